const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { PAGE, tipsTable } = require('../../scripts/tips-table');
const { checkTip } = require('../../src/tips/check.ts');
const { NOTE_KEYS, TRIGGER_KEYS } = require('../../src/tips/keys.ts');
const { ROOT, grammars, note } = require('../support/core');

const page = (name) => fs.readFileSync(path.join(ROOT, 'docs', name), 'utf8');

describe('the docs', () => {
  it('list the tips as they are (npm run docs)', async () => {
    assert.equal(fs.readFileSync(PAGE, 'utf8'), await tipsTable());
  });

  it('explain every key of a tip', () => {
    assert.deepEqual([...NOTE_KEYS, ...TRIGGER_KEYS].filter((key) => !page('tip-format.md').includes(`\`${key}\``)), []);
  });

  it('show a tip that passes its own examples', async () => {
    const { tip, problems } = note(/````markdown\n([^]*?)````/.exec(page('tip-format.md'))[1]);
    assert.equal(tip.triggers.length, 1);
    assert.deepEqual([...problems, ...(await checkTip(tip, grammars))], []);
  });
});
