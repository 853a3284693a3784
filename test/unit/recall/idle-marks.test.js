const assert = require('node:assert/strict');
const { withoutIdleMarks } = require('../../../src/recall/idle-marks.ts');
const { engineFor, note, sourceFile } = require('../../support/core');

async function marks(text, path, reasons) {
  const { tip } = note(text, 'ruby/note');
  const context = { ...engineFor([tip]).options, file: sourceFile(path, '') };
  const found = reasons.map((reason) => ({ tip, reason, worth: 0.8 }));
  return (await withoutIdleMarks(context, found)).filter(({ worth }) => worth !== undefined).length;
}

describe('a mark', () => {
  const clock = '# The clock is local\n\n```rb\nTime.now\n```\n';

  it('stays out of tests', async () => {
    assert.equal(await marks(clock, 'app/clock.rb', ['subject', 'old form']), 2);
    assert.equal(await marks(clock, 'spec/factories/clocks.rb', ['subject', 'old form']), 0);
    assert.equal(await marks(clock, 'features/support/clock.rb', ['subject']), 0);
  });

  it('stays out of seeds and scripts', async () =>
    assert.deepEqual(
      [
        await marks(clock, 'db/seeds.rb', ['old form']),
        await marks(clock, 'lib/tasks/20240102_fill.rake', ['old form']),
      ],
      [0, 0],
    ));

  it('stays out of tasks, unless the note is about them', async () => {
    const inTask = (text) => marks(text, 'lib/tasks/fill.rake', ['old form']);
    assert.deepEqual([await inTask(clock), await inTask('# Run a Rake task twice\n')], [0, 1]);
  });

  it('on speed stays out of code that runs once at the start', async () => {
    const slow = '# Structs are slow\n\n```rb\nStruct.new\n```\n';
    const inConfig = (text) => marks(text, 'config/boot.rb', ['subject']);
    assert.deepEqual([await inConfig(slow), await inConfig(clock), await marks(slow, 'a.rb', ['subject'])], [0, 1, 1]);
  });

  it('on loading many rows stays out of a template', async () => {
    const rows = '# Batches\n\nIt reads all rows into memory.\n';
    assert.deepEqual([await marks(rows, 'a.html.erb', ['old form']), await marks(rows, 'a.rb', ['old form'])], [0, 1]);
  });

  it('stands in a test if the note is about tests, or was attached', async () => {
    assert.equal(await marks('# Any order\n\n```rb\nexpect(a).to eq(b)\n```\n', 'spec/a_spec.rb', ['old form']), 1);
    assert.equal(await marks(clock, 'spec/a_spec.rb', ['about']), 1);
  });
});
