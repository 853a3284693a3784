const assert = require('node:assert/strict');
const { pause } = require('../../../src/base/pacer');

describe('the pacer', () => {
  it('resumes paused jobs in order, and lets other work run between any two', async () => {
    const order = [];
    const job = async (name) => {
      await pause();
      order.push(name);
    };
    let isDone = false;
    const other = () => {
      order.push('other');
      if (!isDone) setImmediate(other);
    };
    setImmediate(other);
    await Promise.all(['a', 'b', 'c'].map(job));
    isDone = true;
    assert.match(order.join(' '), /a( other)+ b( other)+ c/);
  });
});
