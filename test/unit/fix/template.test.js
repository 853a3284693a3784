const assert = require('node:assert/strict');
const { engineFor, findingsIn, fixed, tipWith } = require('../../support/core');

function engineWith(rule, fix, keys) {
  return engineFor([
    tipWith({
      language: ['ruby', 'javascript'],
      rule: typeof rule === 'string' ? { pattern: rule } : rule,
      fix,
      ...keys,
    }),
  ]);
}

function gives(title, rule, fix, code, expected, name = 'a.rb') {
  it(title, async () =>
    assert.equal(
      await fixed(engineWith(rule, fix, { language: name === 'a.js' ? 'javascript' : 'ruby' }), name, code),
      expected,
    ),
  );
}

function withholds(title, rule, fix, code, name = 'a.rb') {
  it(title, async () => {
    const findings = await findingsIn(
      engineWith(rule, fix, { language: name === 'a.js' ? 'javascript' : 'ruby' }),
      name,
      code,
    );
    assert.deepEqual(
      findings.map((finding) => finding.fix),
      [undefined],
    );
  });
}

describe('a fix template', () => {
  gives('puts captures in', '$A.map($B).flatten(1)', '$A.flat_map($B)', 'é.map(&:b).flatten 1', 'é.flat_map(&:b)');
  gives('takes captured text literally', 'f($A)', 'g($A)', "f('$& $A')", "g('$& $A')");
  gives('can remove the match', 'debug($A)', '', 'a\ndebug(1)\nb', 'a\n\nb');

  describe('and precedence', () => {
    gives('keeps a capture that stays whole', 'blank($A)', '$A.empty?', 'blank(a.b)', 'a.b.empty?');
    withholds('withholds a fix that splits a capture', 'blank($A)', '$A.empty?', 'blank(a + b)');
    withholds('withholds a fix that its surroundings split', 'sum($A, $B)', '$A + $B', 'sum(a, b) * 2');
    withholds('withholds a fix that a method call splits', '$A.present?', '!$A.blank?', 'a.present?.to_s');
    withholds('withholds a call that swallows what follows', 'f($A)', 'g $A', 'f(1) + 2');
    withholds('withholds `??` that regroups a condition', 'or($A, $B)', '$A ?? $B', 'or(a ? b : c, d)', 'a.js');
  });

  describe('and `$$$`', () => {
    gives('drops the comma before an empty list', 'f($$$A)', 'g(1, $$$A)', 'f()', 'g(1)');
    gives('drops the comma after an empty list', 'f($$$A)', 'g($$$A, 1)', 'f()', 'g(1)');
    gives('drops one comma around an empty list', 'f($$$A)', 'g(1, $$$A, 2)', 'f()', 'g(1, 2)');
    gives('keeps the layout of a list', 'f($$$A)', 'g($$$A)', 'f(1,\n  2)', 'g(1,\n  2)');
    gives('drops a trailing comma', 'f($$$A)', 'g($$$A, 3)', 'f(1, 2,)', 'g(1, 2, 3)');
  });

  describe('and layout', () => {
    const BLOCK = 'if $A\n  run\nend\n';
    gives(
      'indents its lines like the match',
      'run_if($A)',
      BLOCK,
      'def a\n\trun_if(b)\nend\n',
      'def a\n\tif b\n\t  run\n\tend\nend\n',
    );
    gives('ends its lines like the file', 'run_if($A)', BLOCK, 'a\r\nrun_if(b)', 'a\r\nif b\r\n  run\r\nend');
    gives('leaves the lines of a captured string alone', 'f($A)', 'g($A)', '  f("a\r\nb")\r\n', '  g("a\r\nb")\r\n');
  });

  describe('and code that the pattern passed over', () => {
    gives('keeps a trailing block', '$A.collect($B)', '$A.map($B)', 'a.collect(1) { 2 }', 'a.map(1) { 2 }');
    gives('keeps a semicolon', 'var $A = $B', 'let $A = $B', 'var a = 1;', 'let a = 1;', 'a.js');
    gives('does not double a semicolon', 'var $A = $B', 'let $A = $B;', 'var a = 1;', 'let a = 1;', 'a.js');
    gives('keeps a heredoc that follows', 'f($A)', 'g($A)', 'f(<<~X)\n  a\nX\n', 'g(<<~X)\n  a\nX\n');
    withholds('does not drop inner arguments', '$A.reverse.each', '$A.reverse_each', 'a.reverse(1).each');
    withholds(
      'does not drop a block inside a capture of `inside`',
      { pattern: '$A.reverse.each', inside: { pattern: 'p($ALL)', stopBy: 'end' } },
      '$A.reverse_each',
      'p(a.reverse { 1 }.each)',
    );
    withholds(
      'does not drop `async`',
      'function $F() { $$$B }',
      'const $F = () => { $$$B }',
      'async function f() { a(); }',
      'a.js',
    );
    withholds('does not drop a heredoc between arguments', 'f($A, $B)', 'g($A, $B)', 'f(<<~X,\n  a\nX\n  2)\n');
    withholds('does not drop a heredoc in a chain', '$A.strip', '$A.squish', 'f(<<~X)\n  a\nX\n  .strip\n');
  });

  describe('and comments', () => {
    gives('keeps one in a capture', 'f($$$A)', 'g($$$A)', 'f(1, # one\n  2) # two', 'g(1, # one\n  2) # two');
    withholds('does not lose one', 'f($A, $B)', 'g($A, $B)', 'f(1, # one\n  2)');
    withholds('does not let one swallow a bracket', 'f($$$A)', 'g($$$A)', 'f(1 # one\n)');
    withholds('does not let one swallow the rest of the line', 'f($A)', 'g($A) # was f', 'f(1); launch');
  });

  it('shows in its title the part of long code that changes', async () => {
    const code = 'animals.that_live_in_the_zoo.and_are_hungry.sorted_by_name.feed(hay)';
    const [{ fix }] = await findingsIn(engineWith('$A.feed($B)', '$A.feed(fresh($B))'), 'a.rb', code);
    assert.equal(fix.title, 'Change to `…y_name.feed(fresh(hay))`');
  });

  it('is unsafe unless it says otherwise, and says what changes', async () => {
    const fixWith = async (keys) => (await findingsIn(engineWith('f($A)', 'g($A)', keys), 'a.rb', 'f(x)'))[0].fix;
    const edits = [{ start: 0, end: 1, text: 'g' }];
    assert.deepEqual(await fixWith({ caveat: '$A may be nil' }), {
      title: 'Change to `g(x)`',
      safe: false,
      caveat: 'x may be nil',
      edits,
    });
    assert.deepEqual(await fixWith({ safe: true }), {
      title: 'Change to `g(x)`',
      safe: true,
      caveat: undefined,
      edits,
    });
  });
});
