const assert = require('node:assert/strict');
const { readShownToday } = require('../../../../src/engine/mute/shown-today.ts');

describe('the notes that were shown today', () => {
  const stored = { version: 1, day: '2030-1-31', notes: ['git/a'] };

  it('open from version 1 until the local day ends', () => {
    assert.deepEqual(readShownToday(stored, new Date(2030, 0, 31, 23, 59)), stored);
    assert.deepEqual(readShownToday(stored, new Date(2030, 1, 1)).notes, []);
  });
});
