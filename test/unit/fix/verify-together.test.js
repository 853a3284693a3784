const assert = require('node:assert/strict');
const { soundTogether } = require('../../../src/fix/verify-together.ts');
const { isSound } = require('../../../src/fix/verify.ts');
const { Source } = require('../../../src/syntax/source.ts');
const { grammars, sourceFile } = require('../../support/core');

describe('verifying fixes together', () => {
  // Each fix replaces the first text by the second, which must be a unit. Then the texts that are accepted.
  const CASES = [
    [
      'accepts fixes that grow and shrink',
      'aaa(1)\nb(2)\nc(3)\n',
      { 'aaa(1)': 'x', 'b(2)': 'yy.z(2)', 'c(3)': 'w' },
      ['x', 'yy.z(2)', 'w'],
    ],
    [
      'leaves out one that drops a comment',
      'a\nb( # c\n1)\nd\n',
      { a: 'xxx', 'b( # c\n1)': 'y', d: 'z' },
      ['xxx', 'z'],
    ],
    ['accepts a comment that stays', 'a\nb # c\n', { a: 'xxxxxxxx', b: 'y' }, ['xxxxxxxx', 'y']],
    ['leaves out one that changes nothing', 'a\nb\nc\n', { a: 'x', b: 'b', c: 'z' }, ['x', 'z']],
    ['leaves out the second on a line', 'a + b\nc\n', { a: 'x', b: 'y', c: 'z' }, ['x', 'z']],
    ['accepts none if one regroups', 'a * 2\nb\n', { a: 'x + y', b: 'z' }, []],
    ['accepts none if one adds an error', 'a\nb\n', { a: 'x', b: 'y)' }, []],
    ['accepts no brackets that close each other', 'a\nb\n', { a: '(x', b: 'y)' }, []],
    ['accepts no quotes that close each other', 'a\nb\nc\n', { a: '"x', b: 'y)', c: 'z"' }, []],
    ['accepts none in a file with an error', 'a\nb\n\n\n)', { a: 'x', b: 'y' }, []],
  ];
  for (const [name, code, replacements, expected] of CASES) {
    it(name, async () => {
      const source = await Source.parse(sourceFile('a.rb', code), grammars);
      const proposals = Object.entries(replacements).map(([old, text]) => {
        const start = code.indexOf(old);
        return {
          title: text,
          edits: [{ start, end: start + old.length, text }],
          units: [{ start, end: start + text.length }],
        };
      });
      const sound = soundTogether(source, proposals);
      assert.deepEqual(
        sound.map(({ title }) => title),
        expected,
      );
      for (const { edits, units } of sound) assert.ok(isSound(source, edits, units));
      source.dispose();
    });
  }
});
