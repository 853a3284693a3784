const assert = require('node:assert/strict');
const { engineFor, findingsIn, fixed, tipWith } = require('../../support/core');

const argumentOf = (rule) => ({ rule: { pattern: 'use($A)' }, constraints: { A: rule } });
const call = (rule) => ({ rule: { pattern: 'go($$$)', ...rule } });
const guard = (holds) => call({ guardedBy: { regex: '^ok$', holds } });

// A trigger, then for each language code in which «» hold what it must match.
const FACTS = {
  'calls a global': [
    { rule: { calls: ['open', 'Time.now', 'Net::HTTP.get'] } },
    {
      rb: '«open(a)»; b.open(a); «::Time.now»; «Net::HTTP.get(a)»; Other::Time.now',
      js: '«open(a)»; «window.open(a)»; b.open(a); (open) => open(a)',
      py: '«open(a)»\nb.open(a)\ndef f(open): open(a)\nclass A:\n  def open(self): «open(a)»',
    },
    {
      rb: 'class A\n  delegate :open, to: :b\n  def f = open(a)\nend',
      js: 'import open from "opener"; open(a)',
      py: 'from gzip import open\nopen(a)',
    },
  ],
  'calls an import': [
    { rule: { calls: 'lib.run' } },
    {
      js: 'import x, { run } from "lib"; «run()»; «x.run()»; y.run()',
      ts: 'import * as x from "node:lib"; const y = x; «y.run<A>()»',
      py: 'import lib as x\nfrom lib import run\n«x.run()»\n«run()»\ny.run()',
    },
    { js: 'const { run } = require("lib"); «run()»', py: 'lib = make()\nlib.run()' },
  ],
  'calls a method': [
    { rule: { calls: '.save' } },
    {
      rb: '«a.save»; «save(1)»; «a&.save»',
      js: '«a.save()»; save(); class A { save() { this.save(); } }',
      py: '«a.b.save()»\nsave()',
    },
    { rb: 'def save(a); end; save(1); «b.save»' },
  ],
  'is a local': [
    argumentOf({ bound: 'local' }),
    {
      rb: 'use(a); a = 1; «use(a)»; b { c = 1; «use(a)» }; use(c); d { |a| use(a) }; def f = use(a)',
      js: '{ let a; «use(a)»; } use(a); for (const b of c) «use(b)»; { var d; } «use(d)»',
      py: 'def f(b):\n  a = 1\n  «use(a)»\n  use(b)\nuse(a)\n[«use(c)» for c in d]\nuse(c)',
    },
  ],
  'is a parameter': [
    argumentOf({ bound: 'parameter' }),
    {
      rb: 'def f(a, b = c, *d, e:) = [«use(a)», «use(b)», use(c), «use(d)», «use(e)»]',
      ts: '({ a, b: c = d }: T, ...e) => [«use(a)», use(b), «use(c)», use(d), «use(e)»]',
      py: 'def f(a: T, b=c, *d, e: int = 1): [«use(a)», «use(b)», use(c), «use(d)», «use(e)», use(T)]',
    },
  ],
  'is defined': [
    argumentOf({ bound: 'defined' }),
    {
      rb: 'class A\n  B = 1\n  attr_reader :a\n  attribute :b\n  enum kind: { c: 0 }\n  delegate :d, to: :e, prefix: true\n  def f = [«use(a)», «use(b?)», «use(c?)», use(d), use(e), «use(:f)», «use(B)», «use(A)», use(a?)]\nend',
      ts: 'function f() {} class A { g() { «use(this.g)»; use(g); } } «use(f)»; «use(A)»',
      py: 'class A:\n  def g(self): [«use(self.g)», use(g), «use(A)»]',
    },
  ],
  'has only strings for values': [
    argumentOf({ value: { kind: 'string' } }),
    {
      rb: 'A = "a".freeze; b = c ? A : "b"; «use(b)»; d = "d"; d += e; use(d); f = g || "f"; use(f); h = if i then "h" else "j" end; «use(h)»',
      js: 'let a; a = "a"; «use((a))»; let b = "b"; b = c; use(b); let d = "d"; [d] = e; use(d); (f = "f") => use(f)',
      py: 'a = "a" if b else "c"\n«use(a)»\nd = "d"\ndef f():\n  global d\n  d = 1\nuse(d)',
    },
    {
      rb: 'class A\n  def f = «use(@a)»\n  def g = @a ||= "a"\nend',
      ts: 'class A { a = "a"; b = "b"; f(b) { this.b = b; «use(this.a)»; use(this.b); } }',
      py: 'class A:\n  a = "a"\n  def f(self, b):\n    self.b = b\n    «use(self.a)»\n    use(self.b)',
    },
    { rb: 'a = b; b = a; use(a)', js: 'var a = b, b = a; use(a)' },
  ],
  'may be a string': [
    argumentOf({ mayBe: { kind: 'string' } }),
    {
      rb: 'a = b || "a"; «use(a)»; use(b)',
      js: 'let a = b; if (c) a = "a"; «use(a)»; use(b)',
      py: 'with "a" as b: «use(b)»\nuse(c)',
    },
  ],
  'is constant': [
    argumentOf({ constant: true }),
    {
      rb: 'a = 1; «use("#{a}")»; use("#{b}"); «use(A::LIMIT)»; «use([:a, -1])»; use(User)',
      js: 'const a = 1; «use(`${a}`)»; use(`${b}`); «use({ c: MAX + 1 })»; use({ b })',
      py: 'a = 1\n«use(f"{a}")»\nuse(f"{b}")\n«use(m.MAX)»',
    },
  ],
  'is discarded': [
    call({ result: 'discarded' }),
    {
      rb: 'def f\n  «go(1)»\n  «go(2)» if go(3)\n  a.each { «go(4)» }\n  a.map { go(5) }\n  transaction { «go(6)» }\n  b = transaction { go(7) }\n  go(8) or «go(9)»\n  go(10)\nensure\n  «go(11)»\nend',
      erb: '<% «go(1)» %><%= go(2) %>',
      js: '«go(1)»; go(2) && «go(3)»; void go(4); () => go(5); await go(6); if (go(7));',
      py: '«go(1)»\na = go(2)\nawait go(3)\n«go(4)» if go(5) else b',
    },
  ],
  'is returned': [
    call({ result: 'returned' }),
    {
      rb: 'def f\n  return «go(1)» if a\n  go(2)\n  if b then «go(3)» end\nrescue\n  «go(4)»\nend',
      js: '() => (a ? «go(1)» : [go(2)])',
      py: 'def f():\n  go(1)\n  return «go(2)»',
    },
  ],
  'reaches a test': [
    call({ reaches: { inside: { pattern: '$_.ok' } } }),
    {
      rb: 'def f\n  a = «go(1)»\n  b = a\n  b.ok\n  c = go(2)\n  c.no\nend\ndef g = c.ok',
      js: 'async () => { const a = await «go(1)»; a.ok; «go(2)».then((b) => b.ok); go(3).then((b) => b.no); }',
      py: 'with «go(1)» as a: a.ok\nb = go(2)',
    },
  ],
  escapes: [
    call({ escapes: true }),
    {
      rb: 'def f\n  a = «go(1)»\n  keep(a)\n  b = go(2)\n  b.c if b\n  @d = «go(3)»\n  «go(4)»\nend',
      js: '() => { const a = go(1); if (!a) a.b(); const { c } = «go(2)»; const d = «go(3)»; return { d }; }',
      py: 'def f():\n  a = go(1)\n  a[0]\n  self.b = «go(2)»',
    },
  ],
  'is guarded by a test that held': [
    guard(true),
    {
      rb: 'def f\n  go(1) unless ok\n  ok && a && «go(2)»\n  go(3) if ok || a\n  ok ? «go(4)» : go(5)\n  return unless ok\n  a { «go(6)» }\nend\ndef g\n  ok or raise\n  «go(7)»\nend',
      js: 'function f() { if (ok) «go(1)»; else go(2); if (!ok) log(); go(3); if (!ok || a) { throw b; } «go(4)»; }',
      py: 'if a: go(1)\nelif ok: «go(2)»\nelse: go(3)\n[«go(4)» for a in b if ok]\nassert ok\n«go(5)»',
    },
  ],
  'is guarded by a test that failed': [
    guard(false),
    {
      rb: 'if ok then go(1) elsif a then «go(2)» else «go(3)» end',
      js: 'ok || «go(1)»; ok && a ? b : go(2)',
      py: 'go(1) if ok else «go(2)»\nif a: pass\nelif ok: pass\nelse: «go(3)»',
    },
  ],
  'is guarded either way': [
    guard(undefined),
    { rb: 'go(1); «go(2)» if a(ok); case ok when 1 then «go(3)» end', js: 'switch (ok) { case 1: «go(1)»; } go(2)' },
  ],
  'has a scope': [
    call({ scope: { regex: 'utc' } }),
    {
      rb: 'def f = a { «go(utc)» }\ndef g = go(1)',
      js: '() => [utc, «go(1)», () => go(2)]',
      py: 'def f(utc): «go(1)»\ndef g(): go(2)',
    },
  ],
  'has earlier code': [
    { rule: { pattern: 'go($A)', earlier: { pattern: 'set($A)' } } },
    { rb: 'def f\n  go(a)\n  set(a) if b\n  «go(a)»\n  go(b)\nend\ngo(a)', js: 'set(a); «go(a)»; () => go(a)' },
  ],
  'has later code': [{ rule: { pattern: 'go($A)', later: { pattern: 'set($A)' } } }, { py: '«go(a)»\nset(a)\ngo(a)' }],
  'has a definition': [
    argumentOf({ definition: { regex: 'inner' } }),
    {
      rb: '«use(:f)»; use(:g); def f = inner; def g = 1',
      js: 'const f = useCallback(() => inner); function g() {} «use(f)»; use(g); «use(() => inner)»',
      py: 'def f(): inner\n«use(f)»\nuse(g)',
    },
  ],
  'is called from somewhere': [
    call({ calledFrom: { inside: { pattern: 'hook($$$)', stopBy: 'end' } } }),
    {
      rb: 'class A\n  hook :f\n  def f = g(1)\n  def g(a) = [«go(1)», f]\n  def h = go(2)\nend\nclass B\n  def f = go(3)\nend',
      js: 'const f = () => «go(1)»; function g() { go(2); } hook(f)',
      py: 'class A:\n  def f(self): «go(1)»\n  def g(self): hook(self.f, go(2))',
    },
    { rb: 'class A\n  def f = «go(1)»\n  def g = go(2)\n  def h = hook(send(:f), can?(:g))\nend' },
  ],
};

describe('a rule that asks whether code', () => {
  for (const [title, [keys, ...groups]] of Object.entries(FACTS)) {
    for (const [extension, drawn] of groups.flatMap(Object.entries)) {
      it(`${title}: ${extension} ${JSON.stringify(drawn.slice(0, 40))}`, async () => {
        const found = await findingsIn(
          engineFor([tipWith({ language: extension, ...keys })]),
          `a.${extension}`,
          drawn.replace(/[«»]/g, ''),
        );
        assert.deepEqual(
          found.map(({ matched }) => matched),
          drawn.match(/(?<=«)[^»]*/g) ?? [],
        );
      });
    }
  }
});

describe('a fact key', () => {
  it('captures for the fix', async () => {
    const engine = engineFor([tipWith({ ...argumentOf({ value: { pattern: 'wrap($B)' } }), fix: 'other($B)' })]);
    assert.equal(await fixed(engine, 'a.rb', 'a = wrap(1)\nuse(a)'), 'a = wrap(1)\nother(1)');
  });

  it('is an error in a language without facts', () =>
    assert.rejects(
      findingsIn(engineFor([tipWith({ language: 'go', rule: { calls: 'open' } })]), 'a.go', 'open()'),
      /`calls` needs facts.* in go/,
    ));

  it('is an error with a value that it does not know', () =>
    assert.throws(
      () => tipWith({ rule: { kind: 'call', result: 'unused' } }),
      /`result` must be one of discarded, returned, used/,
    ));
});
