const assert = require('node:assert/strict');
const { appearsOn } = require('../../../src/recall/index.ts');
const { engineFor, grammars, note } = require('../../support/core');
const { lines, subjects, written } = require('../../support/placed');

describe('a note on one value of a call', () => {
  it('needs the string that its title has', async () => {
    const code = 'Crate.objects.order_by("?")[:3]';
    const text = written('Shuffle rows with order_by("?")', 'Ask for `order_by("?")`.', 'python', code);
    assert.deepEqual(await lines(text, 'a.py', 'a.order_by("-size")\nb.order_by(\'?\')\nc.order_by(column)'), [2]);
  });

  it('takes a word in a short title for any string', async () => {
    const text = written('`values_list("size")`', 'Use `values_list`.', 'python', 'crates.values_list("size")');
    assert.deepEqual(await lines(text, 'a.py', 'a.values_list("shade")'), [1]);
  });

  it('needs the piece of an option’s value that it explains', async () => {
    const code = 'owner = models.ForeignKey(Owner, related_name="%(class)s_rows")';
    const text = written('A related_name for each child', 'Django fills in `%(class)s`.', 'python', code);
    const field = (name) => `a = models.ForeignKey(\n  B,\n  related_name="${name}",\n)`;
    assert.deepEqual(await lines(text, 'a.py', field('rows')), []);
    assert.deepEqual(await lines(text, 'a.py', field('all_%(class)s')), [1]);
  });
});

describe('a name on the side of a note', () => {
  it('is no subject as a module on the way to an import', async () => {
    const code = 'from harbour.crates.models import CrateLabel\nCrateLabel(size=1)';
    assert.deepEqual(await subjects(written('Label crates', 'See `crates`.', 'python', code)), ['CrateLabel']);
    const setting = written(
      'Turn on harbour.ext.tides',
      'List `harbour.ext.tides`.',
      'python',
      'a = ["harbour.ext.tides"]',
    );
    assert.deepEqual(await subjects(setting), []);
  });

  it('is no subject as an object that the example never makes', async () => {
    const code = 'spare_crate.labels.set(first_crate.labels.all())';
    assert.deepEqual(
      await subjects(written('Copy what the first one has to a crate', 'Use `set()`.', 'python', code)),
      [],
    );
  });

  it('is no subject as a component that is called one', async () => {
    const text = written(
      'Render optional parts',
      'Then `<OptionalComponent>` shows.',
      'jsx',
      'a && <OptionalComponent />',
    );
    assert.deepEqual(await subjects(text), []);
  });

  it('is no subject as the class of the data', async () => {
    const code = 'import pandas as pd\nframe = pd.DataFrame(rows)\nframe.head(3)';
    assert.deepEqual(await lines(written('Shorten a DataFrame', 'Take its head.', 'python', code), 'a.py', code), []);
  });

  it('is no old form as a function that the example defines', async () => {
    const code = 'def stack(crate_size, /):\n    pass\n\nstack(3)  # ✅\nstack(crate_size=3)  # ❌';
    const { tip } = note(written('Positional parameters', 'A slash ends them.', 'python', code));
    assert.deepEqual(await appearsOn(tip, engineFor([tip]).options.library, grammars), []);
  });

  it('is not named by a longer word, in a title in another script', async () => {
    const code = 'process.on("warning", (event) => {\n  console.warn(event.stack);\n});';
    assert.deepEqual(
      await lines(written('Warning 没有调用栈', '监听事件。', 'js', code), 'a.js', 'console.warn(a);'),
      [],
    );
    const named = written('flatMap 的用法和例子', '使用 `flatMap`。', 'js', 'rows.flatMap(split);');
    assert.deepEqual(await lines(named, 'a.js', 'a.flatMap(b);'), [1]);
  });
});

describe('a namesake of what a note calls', () => {
  it('is an attribute that is assigned', async () => {
    const text = written('Stream rows with `iterator()`', 'Call `iterator()`.', 'python', 'rows.iterator()');
    assert.deepEqual(await lines(text, 'a.py', 'self.iterator = a\nb.iterator()'), [2]);
  });

  it('is another class’s factory', async () => {
    const text = written('Make a small DataFrame', 'Use `from_dict`.', 'python', 'pd.DataFrame.from_dict(rows)');
    assert.deepEqual(await lines(text, 'a.py', 'import pandas\nConfig.from_dict(a)\npd.DataFrame.from_dict(a)'), [3]);
  });

  it('is a method outside the library whose short name the note has', async () => {
    const text = written(
      'Annotate a chart',
      'Call `annotate()`.',
      'python',
      '_, axes = plt.subplots()\naxes.annotate("peak")',
    );
    assert.deepEqual(await lines(text, 'a.py', 'rows.annotate(a)'), []);
    assert.deepEqual(await lines(text, 'a.py', 'import matplotlib\nchart.annotate(a)'), [2]);
  });
});
