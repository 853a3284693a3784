const assert = require('node:assert/strict');
const { API_PLACER } = require('../../../src/recall/places/placer.ts');
const { worthOfWarning } = require('../../../src/recall/worth.ts');
const { Source } = require('../../../src/syntax/source.ts');
const { engineFor, note, sourceFile } = require('../../support/core');

const written = (title, prose, label, code) => `# ${title}\n\n${prose}\n\n\`\`\`${label}\n${code}\n\`\`\`\n`;

async function placed(text, name, code, { id = 'note', project } = {}) {
  const { options } = engineFor([note(text, id).tip], { project });
  const file = sourceFile(name, code);
  const source = await Source.parse(file, options.grammars);
  try {
    return await API_PLACER.place({ ...options, file }, source, source.layers.at(-1));
  } finally {
    source.dispose();
  }
}

async function lines(text, name, code, options) {
  const placements = await placed(text, name, code, options);
  return [...new Set(placements.map(({ mark }) => code.slice(0, mark.start).split('\n').length))];
}

async function subjects(text, id) {
  const { tip } = note(text, id);
  return (await API_PLACER.appearances(tip, engineFor([tip]).options.library)).map(({ code }) => code);
}

describe('a note on a library', () => {
  const REDUX = written('Dispatch a Redux action late', 'Call `dispatch`.', 'js', 'shop.dispatch(tick());');
  const manifest = (name) => ({ project: { 'package.json': JSON.stringify({ dependencies: { [name]: '^5.0.0' } }) } });

  it('needs it in the project or in the imports', async () => {
    assert.deepEqual(await lines(REDUX, 'a.js', 'bus.dispatch(a);'), []);
    assert.deepEqual(await lines(REDUX, 'a.js', 'shop.dispatch(a);', manifest('vue')), []);
    assert.deepEqual(await lines(REDUX, 'a.js', 'shop.dispatch(a);', manifest('@reduxjs/toolkit')), [1]);
    assert.deepEqual(await lines(REDUX, 'a.js', 'import "react-redux";\nbus.dispatch(a);'), [2]);
  });

  it('appears on a telling name unless a manifest lacks the library', async () => {
    const text = written(
      'Wrap text with Quillo',
      'Use `softWrap`.',
      'js',
      'import { pen } from "quillo";\npen().softWrap(8);',
    );
    assert.deepEqual(await lines(text, 'a.js', 'a.softWrap(1);'), [1]);
    assert.deepEqual(await lines(text, 'a.js', 'a.softWrap(1);', manifest('vue')), []);
  });

  it('is not about a name that is imported from elsewhere', async () => {
    const text = written('Wait a bit', 'Use `pDelay`.', 'js', 'import { pDelay } from "waits";\npDelay(8);');
    const from = (module) => lines(text, 'a.js', `import { pDelay } from "${module}";\npDelay(1);`);
    assert.deepEqual([await from('waits'), await from('./waits'), await from('other')], [[2], [], []]);
  });
});

describe('a note on a common call', () => {
  it('needs its arguments', async () => {
    const text = written(
      'Split into two fields at most',
      'Give `split` a limit.',
      'rb',
      'a.split(",")\na.split(",", 2)',
    );
    assert.deepEqual(await lines(text, 'a.rb', 'b.split(":")\nb.split(":", 3)'), [2]);
  });

  it('needs its symbol', async () => {
    const text = written(
      'Add errors to the whole record',
      'Give `errors.add` `:base`.',
      'rb',
      'errors.add(:base, "no")',
    );
    assert.deepEqual(await lines(text, 'a.rb', 'errors.add(:size, "a")\nerrors.add(:base, "a")'), [2]);
  });

  it('needs its neighbour', async () => {
    const text = written(
      'Focus a field through useRef',
      'Keep it in `useRef`.',
      'js',
      'const box = useRef();\nbox.current.focus();',
    );
    assert.deepEqual(await lines(text, 'a.js', 'const a = useRef(0);'), []);
    assert.deepEqual(await lines(text, 'a.js', 'const a = useRef();\na.current.focus();'), [1]);
  });

  it('needs nothing if the title is about no more than the call', async () => {
    assert.deepEqual(await lines(written('The useRef hook', 'A box.', 'js', 'useRef(1);'), 'a.js', 'useRef(0);'), [1]);
  });
});

describe('a side mention', () => {
  it('needs the call that the note goes on to', async () => {
    const text = written('Find a class', 'Start with `camelize`.', 'rb', 'word.camelize.safe_constantize');
    assert.deepEqual(await lines(text, 'a.rb', 'a.camelize\na.camelize.safe_constantize'), [2]);
  });

  it('in a note on tests stays in tests', async () => {
    const text = written('Test that mail is queued', 'Stub `deliver_later`.', 'rb', 'letter.deliver_later');
    assert.deepEqual(await lines(text, 'app/a.rb', 'a.deliver_later'), []);
    assert.deepEqual(await lines(text, 'spec/a_spec.rb', 'a.deliver_later'), [1]);
  });
});

describe('no subject comes from', () => {
  const CASES = {
    'a note on an editor': [written('Complete a line', 'Type `ready?`.', 'ruby', 'order.ready?'), 'vim/lines'],
    'an address': [written('Get an avatar', 'Add `.png`.', '', 'https://example.com/me.png')],
    'a device': [written('配置 eth0', '查看 `eth0`。', '', 'ip addr show eth0')],
    'a dotfile': [written('Load the .env file', 'Keep keys in `.env`.', 'json', '{}'), 'javascript/keys'],
    output: [written('Restarting the server', 'Touch the file.', '', '* Restarting...'), 'rails/restart'],
  };
  for (const [name, [text, id]] of Object.entries(CASES))
    it(name, async () => assert.deepEqual(await subjects(text, id), []));
});

describe('the worth of a note', () => {
  it('is none for a sign, of which the title makes no claim', () => {
    assert.equal(worthOfWarning(note('# Quote text with dollars\n').tip, '$$'), undefined);
  });

  const worth = async (title, prose, code = 'a.in_batches(of: 5)') =>
    (await placed(written(title, prose, 'rb', 'rows.in_batches(load: true)'), 'a.rb', code))[0].worth;

  it('is unset if it only describes the call', async () =>
    assert.equal(await worth('Use in_batches', 'Call `in_batches`.'), undefined));

  it('is higher for a warning in the title than in the prose', async () => {
    assert.equal(await worth('An in_batches gotcha', 'Call `in_batches`.'), 0.8);
    assert.equal(await worth('Use in_batches', '`in_batches` silently drops the order.'), 0.6);
  });

  it('is set for a title that states a fact, and not for one that asks or compares', async () => {
    assert.equal(await worth('in_batches ignores the order', 'Call `in_batches`.'), 0.8);
    for (const title of [
      'Check that in_batches is quick',
      'Drafts are left out by in_batches',
      'The order of in_batches calls matters',
      'in_batches vs loading it all',
    ])
      assert.equal(await worth(title, 'Call `in_batches`.', 'a.in_batches(load: true)'), undefined, title);
  });

  it('is unset on the remedy that the title names', async () => {
    for (const title of ['Avoid slow loads with in_batches', 'Prefer in_batches to slow loads'])
      assert.equal(await worth(title, 'Call `in_batches`.', 'a.in_batches(load: true)'), undefined, title);
  });

  it('is unset on an everyday name, which may be another class’s', async () => {
    const code = 'sizes.fetch(:small, 1) do\n  2\nend\n';
    const text = written(
      'Fetch warns about a block',
      'Give `#fetch` a default or a block, as `#fetch` takes one.',
      'ruby',
      code,
    );
    const [{ worth }] = await placed(text, 'a.rb', code, { id: 'ruby/note' });
    assert.equal(worth, undefined);
  });

  it('is unset for a warning about something else', async () =>
    assert.equal(await worth('Use in_batches', 'Call `in_batches`.\n\nBe careful with backups.'), undefined));

  it('is unset for a warning further down', async () =>
    assert.equal(await worth('Use in_batches', 'Call `in_batches`.\n\nBe careful with `in_batches`.'), undefined));

  it('is unset for an option that the call can do without', async () =>
    assert.equal(await worth('Use in_batches', '`in_batches` takes `load`.'), undefined));

  it('is unset on a class of the same name in another namespace', async () => {
    const text = written('A `URI.join` gotcha', 'Call `URI.join`.', 'rb', 'URI.join(root, leaf)');
    const found = await placed(text, 'a.rb', 'URI.join(a, b)\nOther::URI.join(a, b)');
    assert.deepEqual(
      found.map((each) => each.worth),
      [0.8, undefined],
    );
  });
});

describe('a language in about', () => {
  const text = '---\nlanguage: ruby\nabout: [tally, most_common (python)]\n---\n# Count things\n';

  it('holds for that name alone', async () => {
    assert.deepEqual(await lines(text, 'a.py', 'a.tally()\na.most_common()'), [2]);
    assert.deepEqual(await lines(text, 'a.rb', 'a.tally()\na.most_common()'), [1]);
  });

  it('makes the engine cover that language', () => {
    assert.equal(engineFor([note(text).tip]).covers(sourceFile('a.py', '')), true);
  });
});

describe('a note on one use of an API', () => {
  const CASES = {
    'a regular expression': [
      written('Stub Any Host With A Regex', '`stub_request` takes one.', 'ruby', 'stub_request(:get, /feed/)'),
      'a.rb',
      'stub_request(:get, "https://a.test/b")\nstub_request(:get, %r{/b})',
    ],
    'a range': [
      written('Clamp To An Open Range', 'Give it to `clamp`.', 'ruby', 'size.clamp(1..)'),
      'a.rb',
      'a.clamp(0, 9)\na.clamp(..9)',
    ],
    'a block': [
      written('Give A Struct Its Own Methods', 'Pass `Struct` a block.', 'ruby', 'Pair = Struct.new(:a) do\nend'),
      'a.rb',
      'A = Struct.new(:x)\nB = Struct.new(:x) do\nend',
    ],
    'an option': [
      written(
        'Format A Number To Two Digits',
        'Use `NumberFormat`.',
        'js',
        'new Intl.NumberFormat("en", { maximumFractionDigits: 2 });',
      ),
      'a.js',
      `new Intl.NumberFormat("de"); // ${'-'.repeat(400)}\nnew Intl.NumberFormat("de", { maximumFractionDigits: 0 });`,
    ],
    'an option that is a small word': [
      written(
        'Rescue From With A Named Method',
        'Give `rescue_from` a `with`.',
        'ruby',
        'rescue_from Late, with: :retry',
      ),
      'a.rb',
      'rescue_from(Gone) { head :gone }\nrescue_from Gone, with: :gone',
    ],
    'a format': [
      written('Spell Out The Month', 'Use `to_char`.', 'sql', "select to_char(now(), 'Month');"),
      'a.sql',
      "select to_char(a, 'HH24');\nselect to_char(a, 'month');",
    ],
    'a value, and no type': [
      written('Cache By Object With `WeakMap`', 'Make a `WeakMap`.', 'js', 'const seen = new WeakMap(pairs);'),
      'a.ts',
      'let a: WeakMap<object, string>;\na = new WeakMap();',
    ],
  };
  for (const [kind, [text, name, code]] of Object.entries(CASES))
    it(`needs ${kind}`, async () => assert.deepEqual(await lines(text, name, code), [2]));

  it('is not about a plain word beside the code of another language', async () => {
    const text = written('Rebuild Styles On Save', 'Add a `plugin`.', 'ruby', 'plugin :styles');
    assert.deepEqual(await subjects(text), ['plugin']);
    assert.deepEqual(await subjects(`${text}\n\`\`\`sh\nbin/styles --watch\n\`\`\`\n`), []);
  });

  it('is not about what it passes to the method in its title', async () => {
    const text = written(
      'Seed Array#sample',
      '`#sample` takes `SecureRandom`.',
      'ruby',
      '[1, 2].sample(random: SecureRandom)',
    );
    assert.deepEqual(await lines(text, 'a.rb', 'SecureRandom.hex\nlist.sample(random: rng)'), [2]);
  });
});

describe('a call that only looks like the one in the note', () => {
  const CASES = {
    'on a chain of another API': [
      written('Defaults For `fetch`', 'Give `fetch` a default.', 'ruby', 'menu = {}\nmenu.fetch(:soup, 1)'),
      'a.rb',
      'Rails.cache.fetch(:a, 1)\nprices.fetch(:a, 1)',
    ],
    'with a pattern in place of symbols': [
      written('Keep Some Keys', 'Use `slice!`.', 'ruby', 'menu.slice!(:soup, :tea)'),
      'a.rb',
      'url.slice! %r{#.*}\nprices.slice!(*wanted)',
    ],
    'with a number that the note never gives': [
      written('Where A Span Starts', 'Ask for `#begin`.', 'ruby', 'span.begin'),
      'a.rb',
      'found.begin(3)\nhours.begin',
    ],
    'as a matcher': [
      written('`all` Waits', 'The finder `all` waits.', 'ruby', 'rows = all("tr")'),
      'a.rb',
      'expect(rows).to all(be_valid)\nall("td")',
    ],
    'with one argument in place of several': [
      written('Read Text As A Time', 'Use `to_timestamp`.', 'sql', "select to_timestamp('2020', 'YYYY');"),
      'a.sql',
      "select to_timestamp(coalesce(a, b));\nselect to_timestamp(a, 'YYYY');",
    ],
    'without the call that always wraps it': [
      written('Roll Random Dice', '`Math.random()` needs `Math.floor`.', 'js', 'Math.floor(Math.random() * 6);'),
      'a.js',
      `Math.random().toString(36); // ${'-'.repeat(300)}\nMath.floor(Math.random() * 2);`,
    ],
    'far from what the title is about': [
      written('Spot Null Rows', 'Ask `select_values` for `null`.', 'ruby', 'db.select_values("a is null")'),
      'a.rb',
      `db.select_values("a") # ${'-'.repeat(300)}\ndb.select_values("b IS NULL")`,
    ],
  };
  for (const [kind, [text, name, code]] of Object.entries(CASES))
    it(`has no hover ${kind}`, async () => assert.deepEqual(await lines(text, name, code), [2]));
});

describe('a means in an example', () => {
  const CASES = {
    'a numbered placeholder': ['Blocks Bind Tightly', '`method_one` gets it.', 'ruby', 'method_one(1) { 2 }'],
    'a call in a note on a file type': ['The .builder Extension', 'Say `tag_list`.', 'ruby', 'xml.tag_list(1)'],
    'a property read for show': ['Reach The Picked Node', 'Read its `lang`.', 'js', '$0.lang'],
  };
  for (const [kind, parts] of Object.entries(CASES))
    it(`is no subject: ${kind}`, async () => assert.deepEqual(await subjects(written(...parts)), []));

  it('is no subject: a class beside the method in the title', async () => {
    const prose = 'Or [`SecureRandom`](https://example.com/SecureRandom.html).';
    const text = written('How Random Array#sample Is', prose, 'ruby', 'deck.sample(2, SecureRandom)');
    assert.deepEqual(await subjects(text), ['sample']);
  });
});

describe('a name that the note is not about', () => {
  const block = (label, code) => `\n\`\`\`${label}\n${code}\n\`\`\`\n`;
  const CASES = {
    'a gem': [
      written('Lint With tidy_views', 'Add [`tidy_views`](https://github.com/acme/tidy_views).', 'ruby', 'a = 1'),
      [],
    ],
    'a program': [written('Include Views In A db_export', 'Run `db_export`.', 'sql', 'select 1;'), []],
    'a word of a command in backticks': [written('Shell Out', 'Ask `uptime`.', 'ruby', 'load = `uptime now`'), []],
    'a word of a message': [written('Frozen Text', 'Oops.', 'ruby', 'a << b\ncannot modify frozen text here'), []],
    'a word of unlabelled output': [
      written('Stop A Worker', 'Raise.', 'ruby', 'raise Halt') + block('', 'worker stopped\nJobs::Halt'),
      [],
    ],
    'a console’s answer': [
      written('Parse A Phrase To A Moment', 'Gives a `moment`.', 'python', '>>> a + b\nmoment(1, 2)'),
      [],
    ],
    'a heading of a lockfile': [written('Add Platforms', 'See `PLATFORMS`.', 'ruby', 'PLATFORMS\n  ruby'), []],
    'a variable that is never bound': [
      written('Spread On Demand', 'See `isLate`.', 'js', 'a = [...(isLate && b)];'),
      [],
    ],
    'a function in a field': [
      written(
        'Scroll Rows',
        'See `scrollRow`.',
        'js',
        'class A {\n  scrollRow = (a) => a;\n  b = this.scrollRow(1);\n}',
      ),
      [],
    ],
    'an import from the example’s project': [
      written('Swap A Module', 'Say `isOpen()`.', 'js', 'import { isOpen } from "./shop";\nisOpen(1);'),
      [],
    ],
    'the example’s component': [written('Reset By Key', '`Clock` gets a `key`.', 'jsx', '<Clock key={a} />'), []],
    'several weak names': [written('Talk To A Queue', 'Use `dial`, then `knock`.', 'ruby', 'dial(1)\nknock(2)'), []],
    'a means beside the code in the title': [
      written('Set A Lock Timeout', 'Set `lock_timeout`, and try `pg_sleep`.', 'sql', 'select pg_sleep(9);'),
      [],
    ],
    'the shorter name that it passes by': [
      written('Rename An Index', '`rename` or `rename_index`.', 'ruby', 'rename(:a)\nrename_index(:a, :b)'),
      ['rename_index'],
    ],
    'a function that is handed to another': [
      written('Tidy A Record', 'Use `omitBy` and `isNil`.', 'js', 'lib.omitBy(row, lib.isNil);'),
      ['omitBy'],
    ],
  };
  for (const [kind, [text, expected]] of Object.entries(CASES))
    it(`is no subject: ${kind}`, async () => assert.deepEqual(await subjects(text), expected));
});

describe('a note on one use', () => {
  const FAR = '-'.repeat(300);
  const GATE = 'import { Gate } from "gates";\n';
  const CASES = {
    'the prop that it leads up to': [
      written(
        'Hand Extra Values Down Through A Gate',
        '`Gate` takes `view` or `draw`.',
        'jsx',
        `${GATE}<Gate at="a" view={A} />;\n<Gate at="a" draw={b} />;`,
      ),
      'a.jsx',
      '<Gate at="x" view={X} />;\n<Gate at="y" draw={y} />;',
    ],
    'the option that call after call has': [
      written(
        'Take Odd Amounts From Forms With BigDecimal',
        'Give `BigDecimal` the `exception` option.',
        'ruby',
        ['a', 'b', 'c'].map((text) => `BigDecimal("${text}", exception: false)`).join('\n'),
      ),
      'a.rb',
      'BigDecimal(5)\nBigDecimal(text, exception: false)',
    ],
    'no receiver, where it calls from a method of its own': [
      written(
        'Hide A Stored Attribute Behind A Method',
        'It takes `read_attribute`.',
        'ruby',
        'def plate\n  read_attribute(:plate).upcase\nend',
      ),
      'a.rb',
      'van.read_attribute(:plate)\nread_attribute(:make)',
    ],
    'an assignment, where it swaps a function out': [
      written(
        'Keep Console Error Quiet',
        'Swap out `console.error`.',
        'js',
        'const saved = console.error;\nconsole.error = quiet;',
      ),
      'a.js',
      'console.error("a");\nconsole.error = drop;',
    ],
    'the call that it replaces something with': [
      written(
        'Replace A Plain Index With A Unique One',
        'Give `add_index` the `unique` option.',
        'ruby',
        'remove_index :vans, :plate\nadd_index :vans, :plate, unique: true',
      ),
      'a.rb',
      `add_index :a, :b, unique: true # ${FAR}\nremove_index :a, :c; add_index :a, :c, unique: true`,
    ],
    'the kind of data in its title': [
      written(
        'How to sort a dictionary by its keys',
        'Give `sorted` a `key`.',
        'python',
        'sorted(stock.items(), key=lambda item: item[0])',
      ),
      'a.py',
      'sorted(hooks, key=len)\nsorted(counts.items(), key=len)',
    ],
    'what its title makes a claim about, on the line': [
      written(
        'Settings Is A Hash With Indifferent Access',
        'It is a `HashWithIndifferentAccess`.',
        'ruby',
        'a = HashWithIndifferentAccess.new(b)',
      ),
      'a.rb',
      'HashWithIndifferentAccess.new(rows)\nsettings = HashWithIndifferentAccess.new',
    ],
    'the symbol that picks what the call does': [
      written('Rebuild Styles On Save', 'Add the `styles` `plugin`.', 'ruby', 'plugin :styles if local?'),
      'a.rb',
      'plugin :metrics\nplugin :styles',
    ],
    'the constant that it always gives': [
      written('Create An Object Without Any Inherited Keys', 'Use `Object.create`.', 'js', 'Object.create(null);'),
      'a.js',
      'Object.create(base);\nObject.create(null);',
    ],
    'the operator that its title names': [
      written('Summing Prices', 'Use `inject`.', 'ruby', 'prices.inject(0) { |a, b| a + b }'),
      'a.rb',
      'rows.inject({}) { |a, b| a.merge(b) }\nsizes.inject(:+)',
    ],
    'an option that its title hints at': [
      written(
        'part_for leaves out ID',
        'For `part_for`, set `include_id`.',
        'ruby',
        'f.part_for :a, include_id: false',
      ),
      'a.rb',
      'f.part_for :b\nf.part_for :b, include_id: false',
    ],
    'its own class, and none inside of it': [
      written('`Quill::Ink` dries slowly', 'So does `Quill::Ink`.', 'ruby', 'include Quill::Ink'),
      'a.rb',
      'Quill::Ink::Pot.new\ninclude Quill::Ink',
    ],
    'what its title makes a claim about': [
      written('Options Is A Hash With Loose Keys', 'It calls `with_loose_keys`.', 'ruby', 'given.with_loose_keys'),
      'a.rb',
      `a.with_loose_keys #${' '.repeat(400)}\noptions.with_loose_keys`,
    ],
    'a value to be called on, as in the note': [
      written('Stamp A Record', 'Call `#stamp` to stamp it.', 'ruby', 'row = Row.first\nrow.stamp(a)'),
      'a.rb',
      'FileUtils.stamp(a)\nrecord.stamp(a)',
    ],
    'a prop without a value, where the title has the component as its means': [
      written('Leave The Site With Link', '`Link` takes `reloadPage`.', 'jsx', '<Link reloadPage to={a}>b</Link>'),
      'a.jsx',
      `<Link to={a} />;${' '.repeat(400)}\n<Link reloadPage to={a} />`,
    ],
    'the call before it that its title names': [
      written('Map Over Rows With Index', 'Chain `with_index`.', 'ruby', 'rows.map.with_index { |a, i| i }'),
      'a.rb',
      'a.group_by.with_index { b }\na.map.with_index { b }',
    ],
    'the word that its title shortens': [
      written('Find The Day Of Year', 'Use `date_part()`.', 'sql', "select date_part('doy', now());"),
      'a.sql',
      "select date_part('month', a);\nselect date_part('doy', a);",
    ],
    'as many arguments as all of its calls have': [
      written('Fill With Dots', 'Use `String#center`.', 'ruby', 'a.center(9, ".")\nb.center(4, ".")'),
      'a.rb',
      'c.center(8)\nc.center(8, "-")',
    ],
    'the arguments of a macro': [
      written('Tidy Up With after_rollback', 'Add `after_rollback`.', 'ruby', 'after_rollback :tidy'),
      'a.rb',
      'expect(a).to have_run.after_rollback\nafter_rollback :sweep',
    ],
    'the spread that its calls have': [
      written('Turn Rows Into Columns With zip', 'Use `zip()`.', 'python', 'list(zip(*rows))'),
      'a.py',
      'zip(a, b)\nzip(*a)',
    ],
    'the sign that its calls look for': [
      written('Cut Off The Folder', 'Use `lastIndexOf()`.', 'js', "path.lastIndexOf('/');"),
      'a.js',
      'a.lastIndexOf(b);\na.lastIndexOf("/");',
    ],
    'a value in its template': [
      written('Interpolate A Word Into A Pattern', 'Use `RegExp()`.', 'js', 'new RegExp(`^${word}`);'),
      'a.js',
      'new RegExp("^a+$");\nnew RegExp(`^${a}`);',
    ],
    'keys, and no range': [
      written('Hash Slicing', 'Use `Hash#slice`.', 'ruby', 'row.slice(:a, :b)'),
      'a.rb',
      'a.slice((b + 1)...c)\na.slice(*KEYS)',
    ],
    'a value, and no module': [
      written('Skip The Front With Drop', 'Use `#drop`.', 'ruby', 'rows = [1]\nrows.drop(1)'),
      'a.rb',
      'Store::Tasks.drop(name)\nnames.drop(2)',
    ],
    'the member in its title, and not its owner': [
      written(
        'Mind `timespan.total_hours()`',
        'Use `total_hours()`.',
        'python',
        'gap = timespan(days=2)\ngap.total_hours()',
      ),
      'a.py',
      'a = timespan(days=1)\nb = a.total_hours()',
    ],
    'an offset': [
      written('Count From An Offset', 'Give `with_index` one.', 'ruby', 'rows.each.with_index(1) { |a, i| i }'),
      'a.rb',
      'a.each.with_index { b }\na.each.with_index(2) { b }',
    ],
    'a value to interpolate': [
      written('Interpolate A Word Into A Pattern', 'Use `RegExp()`.', 'js', 'new RegExp(word);'),
      'a.js',
      'new RegExp("^a");\nnew RegExp(`^${a}`);',
    ],
    'the format in its title': [
      written('Save Settings As JSON On Disk', 'Use `writeFileSync`.', 'js', 'writeFileSync(a, JSON.stringify(b));'),
      'a.js',
      `writeFileSync(a, "b"); // ${FAR}\nwriteFileSync(a, JSON.stringify(c));`,
    ],
  };
  for (const [kind, [text, name, code]] of Object.entries(CASES))
    it(`needs ${kind}`, async () => assert.deepEqual(await lines(text, name, code), [2]));

  it('stays away from a component if no prop sets the use apart', async () => {
    const text = written('Leave The Site Through A Gate', '`Gate` takes `to`.', 'jsx', `${GATE}<Gate to="//a.test" />`);
    assert.deepEqual(await subjects(text), []);
  });
});

describe('a word that only looks like an API is no subject:', () => {
  const FOLDERS = { 'a program at a zsh prompt': 'ruby', 'a function that another block defines': 'sql' };
  const LONG = 'This took some time to get right, and here is each step that it took. '.repeat(45);
  const CASES = {
    'a file name': written('Sort the keys of package.json', 'Open `package.json`.', 'js', '// package.json\nrun(1);'),
    'the ending of one': written('Shorten an mp4', 'It has to be an `mp4`.', '', 'size = clip.mp4'),
    'a path': written('Find the Python framework', 'It is here:', '', 'x = 1\n/opt/lib/Python.framework/bin'),
    'a program at a zsh prompt': written('Undo with rails', 'Run `rails`.', '', '% rails destroy model\n  a = b'),
    'a word that is never called': written('Install python3', 'Run `python3`.', 'python', 'python3\nprint(1)'),
    'one of several words in a note without code': '# Tidy as you go\n\nI had named them `tmp` and `other_thing`.\n',
    'the variable of a loop': written('Row cells', 'See `row_cells`.', 'python', 'for row_cells in a:\n  f(row_cells)'),
    'a function that another block defines': `${written('Near notes', 'Call `near_notes()`.', 'sql', 'select near_notes(1);')}
~~~python\ndef near_notes(a):\n  pass\n~~~`,
    'a step of a long walk-through': written(
      'My home lab',
      `${LONG}Then \`check_output\`.`,
      'python',
      'check_output(a)',
    ),
    'a word of the title that the prose never has as code': written(
      'Add a benchmark to your nightly job',
      'Like so:',
      'python',
      'suite.benchmark(a)',
    ),
    'several members of a library': written(
      'Check early with quillo today',
      'Like so:',
      'python',
      'Quillo.step(a)\nQuillo.halt(b)',
    ),
  };
  for (const [kind, text] of Object.entries(CASES))
    it(kind, async () => assert.deepEqual(await subjects(text, `${FOLDERS[kind] ?? 'python'}/a`), []));

  it('but a long note keeps what its title names', async () => {
    const text = written('Capture with check_output', `${LONG}Then \`check_output\`.`, 'python', 'check_output(a)');
    assert.deepEqual(await subjects(text), ['check_output']);
  });
});
