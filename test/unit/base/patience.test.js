const assert = require('node:assert/strict');
const { ifSoon } = require('../../../src/base/patience.ts');

describe('waiting for a while', () => {
  it('gives the result or the failure, and nothing for work that does not end', async () => {
    assert.equal(await ifSoon(Promise.resolve(1), 60_000), 1);
    await assert.rejects(ifSoon(Promise.reject(new Error('no')), 60_000), /no/);
    assert.equal(await ifSoon(new Promise(() => {}), 1), undefined);
  });
});
