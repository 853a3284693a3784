const assert = require('node:assert/strict');
const { below, join, nameOf, parentOf } = require('../../../src/base/paths.ts');

describe('paths', () => {
  const CASES = [
    [join, ['/a/', './b//c'], '/a/b/c'],
    [join, ['/a/b', '../c'], '/a/c'],
    [join, ['/a', '../..'], '/'],
    [join, ['C:/a', '../../b'], 'C:/b'],
    [join, ['file:///a', '../../b'], 'file:///b'],
    [parentOf, ['/a/b'], '/a'],
    [parentOf, ['/a'], '/'],
    [parentOf, ['/'], undefined],
    [parentOf, ['C:/a'], 'C:/'],
    [parentOf, ['C:/'], undefined],
    [parentOf, ['//server/'], undefined],
    [parentOf, ['vscode-remote://box/a'], 'vscode-remote://box/'],
    [parentOf, ['vscode-remote://box/'], undefined],
    [join, ['C:/a', '..'], 'C:/'],
    [join, ['//server/share/a', '../../b'], '//server/share/b'],
    [parentOf, ['//server/share/a'], '//server/share/'],
    [parentOf, ['//server/share/'], undefined],
    [below, ['C:/', 'C:/a'], 'a'],
    [nameOf, ['/a/b.rb'], 'b.rb'],
    [below, ['/a', '/a/b/c'], 'b/c'],
    [below, ['/', '/a'], 'a'],
    [below, ['/a', '/ab/c'], undefined],
  ];
  for (const [run, given, expected] of CASES)
    it(`${run.name}(${given.join(', ')}) is ${expected}`, () => assert.equal(run(...given), expected));
});
