const assert = require('node:assert/strict');
const { isLongIndex } = require('../../../src/tips/readme.ts');

describe('a long table of contents', () => {
  const links = (length) => Array.from({ length }, (_, index) => `- [Note ${index}](git/note-${index}.md)\n`).join('');
  const block = '\n```sh\nls\n```\n';
  const CASES = [
    ['is known by its lines', `# TIL\n\n${links(400)}`, true],
    ['may have one block of code', links(400) + block, true],
    ['is parsed if it has more', links(400) + block + block, false],
    ['is parsed if it has much prose', links(400) + 'A sentence of a note.\n'.repeat(100), false],
    ['is parsed if it is short', links(20), false],
  ];
  for (const [title, text, expected] of CASES) it(title, () => assert.equal(isLongIndex(text), expected));
});
