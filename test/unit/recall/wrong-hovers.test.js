const assert = require('node:assert/strict');
const { worthOfWarning } = require('../../../src/recall/worth.ts');
const { engineFor, note, sourceFile } = require('../../support/core');
const { lines, placed, subjects, written } = require('../../support/placed');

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

  it('needs it in the file itself, if the note pairs it with another’s API', async () => {
    const code = 'from enum import StrEnum\nfrom pydantic import BaseModel\nclass Size(StrEnum):\n  pass';
    const text = written('Combine StrEnum With Pydantic', 'Start from `StrEnum`.', 'python', code);
    const options = { project: { 'requirements.txt': 'pydantic==2.8\n' } };
    const use = 'from enum import StrEnum\nclass Shade(StrEnum):\n  pass\n';
    assert.deepEqual(await lines(text, 'a.py', use, options), []);
    assert.deepEqual(await lines(text, 'a.py', `import pydantic\n${use}`, options), [3]);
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
      'Math.random().toString(36);\nMath.floor(Math.random() * 2);',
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

  it('is no subject: a class beside the method that does the work', async () => {
    const code = 'due = new Date(a);\npaid = new Date(a);\ndue.getTime() === paid.getTime();';
    const prose = 'Turn each `Date` into a number with [`getTime()`](https://example.com/Date/getTime).';
    const text = written('Tell The Equality Of Two Date Objects', prose, 'js', code);
    assert.deepEqual(await subjects(text), ['getTime']);
  });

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
