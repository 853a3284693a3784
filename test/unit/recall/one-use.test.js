const assert = require('node:assert/strict');
const { lines, subjects, written } = require('../../support/placed');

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
    'the direction in its title': [
      written('Rank In Descending Order', 'Use `sort_by`.', 'ruby', 'rows.sort_by { |row| -row.size }'),
      'a.rb',
      'a.sort_by { |b| b.size }\na.sort_by { |b| -b.age }',
    ],
    'the module that it includes': [
      written('Hash A Password', 'Use `Password`.', 'ruby', 'include Salty\nPassword.create(a)'),
      'a.rb',
      'Sweet::Password.create(a)\nSalty::Password.create(a)',
    ],
    'keys, and no lone string': [
      written('Hash Slicing', 'Use `Hash#slice`.', 'ruby', 'row.slice(:a, :b)'),
      'a.rb',
      'a.slice "b"\na.slice("b", "c")',
    ],
    'a variable, where it sets something dynamically': [
      written('Name Components Dynamically', 'Set `displayName`.', 'js', 'Row.displayName = label;'),
      'a.js',
      'Card.displayName = "Card";\nCard.displayName = kind;',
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
