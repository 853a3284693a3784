const assert = require('node:assert/strict');
const { typedText } = require('../../../../src/recall/commands/session.ts');

describe('what is copied from a block', () => {
  const CASES = [
    ['console', '$ ls -l \\\n>   /tmp\ntotal 0\nme@host:~$ pwd\n/home', 'ls -l \\\n  /tmp\npwd'],
    ['shellscript', '# a remark\n❯ cat <<END\n$ not a prompt\nEND\nout', 'cat <<END\n$ not a prompt\nEND'],
    ['console', '# apt update\nDone', 'apt update'],
    ['', '>>> if a:\n...     b()\n3', 'if a:\n    b()'],
    ['ruby', 'irb(main):001> 1 + 1\n=> 2', '1 + 1'],
    ['shellscript', '# a remark\nls\n$HOME/bin/go', undefined],
    ['php', '$ a = 1;', undefined],
  ];
  for (const [language, code, copied] of CASES)
    it(JSON.stringify(code), () => assert.equal(typedText({ language, code }), copied));
});
