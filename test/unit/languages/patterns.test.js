const assert = require('node:assert/strict');
const { engineFor, findingsIn, fixed, tipWith } = require('../../support/core');

// A pattern, then code in which «» hold what it must match.
const PATTERNS = {
  'a.go': [
    ['pkg.Fn($A)', 'func f() { «pkg.Fn(a)»; x := «pkg.Fn(g(1))»; pkg.Fn(); other.Fn(a) }'],
    ['if $E != nil { $$$ }', 'func f() {\n«if err != nil {\n\ta()\n\treturn\n}»\nif a {}\n}'],
    ['$A, _ := $F($$$)', 'func f() {\n«a, _ := g(1)»\na, b := g()\n}'],
    ['defer $F.Close()', 'func f() {\n«defer a.b.Close()»\n}'],
    ['func $N($$$) error { $$$ }', '«func f(a int, b string) error { return nil }»\nfunc g() {}'],
    ['import $P', '«import "a"»\n'],
    ['type $T struct { $$$ }', '«type A struct {\n\tB int\n}»\ntype C int\n'],
    ['fmt.Sprintf("%d", $N)', 'var a, b = «fmt.Sprintf("%d", n)», fmt.Sprintf("%s", n)\n'],
  ],
  'a.py': [
    ['def $F($A: $T) -> $R: $$$', '«def f(a: int) -> list[str]: pass»\ndef g(a): pass\n'],
    ['$A: $T = []', '«a: list = []»\nb = []\n'],
  ],
  'a.rs': [
    ['$A.unwrap()', 'fn f() { let a = «g(1).unwrap()»; b.unwrap_or(1); }'],
    ['let mut $A = $B', 'fn f() { «let mut a = 1;» let b = 2; }'],
    ['dbg!($$$)', 'fn f() { «dbg!(a, b)»; println!("a"); }'],
    ['fn $F($$$) -> bool { $$$ }', '«pub async fn f(a: u8) -> bool { g(); true }»\nfn h() {}'],
    ['match $A { $$$ }', 'fn f() { «match a { 1 => b, _ => c }» }'],
    ['#[derive($$$)]', '«#[derive(Debug)]»\n#[other(a)]\nstruct A;'],
    ['use $A::*;', '«use a::b::*;»\nuse a::b;'],
    ['f($A)', 'fn g() { «f(/* c */ a)»; f(// c\n); }'],
  ],
  'A.java': [
    ['$A.equals($B)', 'class A { boolean a = «b.equals("c")» || equals(d); }'],
    [
      'catch (Exception $E) { }',
      'class A { void f() { try { g(); } «catch (Exception e) { }» try { g(); } catch (Exception e) { h(); } } }',
    ],
    ['void $F($$$) { $$$ }', 'class A { «public void f(int a) throws B { g(); }» int h() { return 1; } }'],
    ['if ($A) { $$$ }', 'class A { void f() { «if (a) { g(); h(); }» } }'],
    ['@Value($A)', 'class A { «@Value("a")» @Other("a") int b; }'],
    ['class $A extends Thread { $$$ }', '«class A extends Thread { int a; }» class B {}'],
    ['return null', 'class A { B f() { «return null;» } }'],
  ],
  'a.php': [
    ['count($A) == 0', '<?php «count($a->b()) == 0»; count($a) == 1;'],
    ['count($rows)', '<?php «count($rows)»; count($other);'],
    ['$A = $A + 1', '<?php «$a = $a + 1»; $a = $b + 1;'],
    ['$O->$M($_GET[$K])', '<?php «$a->b($_GET["c"])»; $a->b($other["c"]);'],
    ['foreach ($A as $K => $V) { $$$ }', '<?php «foreach (f() as $k => $v) { a(); b(); }»'],
    ['function $F($$$) { $$$ }', '<?php «function f($a, int $b) { return 1; }»'],
    ['$C::find($$$)', '<?php «User::find(1)»; User::all();'],
    ['echo $A', '<p><?php «echo $a;» ?></p> echo $b;'],
  ],
  'a.ex': [
    ['$A |> Enum.map($F) |> Enum.join($$$)', '«a |> Enum.map(&f/1) |> Enum.join(",")»\na |> Enum.join()'],
    ['String.to_atom($S)', '«String.to_atom(p["a"])»\nString.trim(a)'],
    ['def $F($$$) do\n$$$\nend', '«def f(a, b) do\n  a\n  b\nend»\ndefp g(a) do\nend'],
  ],
  'a.css': [
    ['margin: 0px', 'a { «margin: 0px;» margin: 10px; padding: 0px }'],
    ['$P: $V !important', 'a { «color: red !important»} b { color: red }'],
    ['rgba($$$)', 'a { color: «rgba(0, 0, 0, 0.5)»; b: rgb(0 0 0) }'],
    ['$S { outline: none }', '«a:focus { color: red; outline: none; }» b { outline: 0 }'],
    ['@import $A', '«@import "a.css";» a {}'],
    ['$P: $A $A', 'a { «margin: 1px 1px;» margin: 1px 2px; }'],
  ],
  'a.scss': [
    ['top: 0', '@config "a.js";\n@import url(../a.css);\na[b] & { b: "#{f("c")}" #{g(\n1)}; «top: 0;» }'],
    ['color: $red', '@use "a" as b;\n$m: (a: 1, b: 2);\n\na { «color: $red;» color: $blue; // color: $red\n}'],
    ['@include $M', '@mixin m($a: 1) { b: #{$a}px; }\n%p { «@include m(2);» @extend %q; }'],
    ['gap: $A', '@each $a in $b { .c-#{$a} { «gap: $a * 2;» } }\n@if $a == 1 { b { «gap: 0;» } } @else { }'],
  ],
  'a.yml': [
    ['pool: $N', 'a:\n<% if b %>\n  «pool: <%= ENV.fetch("C") { d ? 1 : 2 } %>»\n<% end %>\n'],
    ['image: $I', 'a:\n  «image: b:1»\n  name: image\n'],
    ['uses: $A\nwith: $B', '- «name: a\n  with: {b: c}\n  uses: d»\n- uses: e'],
    ['web:\n  ports: $P', '«web:\n  image: a\n  ports: [1]»\ndb:\n  ports: [2]\n'],
    ['on: "push"', '- «on: "push"»\n- on: "pull"\n'],
  ],
  'a.json': [
    ['"strict": false', '{ "a": { «"strict": false» }, "strict": true }'],
    ['"a": 1', '{ "b": [",]",], «"a": 1», // c\n}'],
    ['"$K": "*"', '{ «"a": "*"», "b": "1" }'],
    ['{ "b": $B, "a": 1 }', '[«{ "a": 1, "c": 2, "b": [] }», { "a": 2, "b": 1 }]'],
    ['"files": [$$$]', '{ «"files": ["a", "b"]», "a": [] }'],
  ],
  'a.toml': [
    ['$K = "*"', '«a = "*"»\nb = "1"\n'],
    ['edition = $E', '[a]\n«edition = "2018"»\nname = "edition"\n'],
    ['$N = { git = $U }', '«a = { rev = "1", git = "b" }»\nc = { path = "d" }\n'],
  ],
  'a.sh': [
    ['exit', 'exec 3<>"/a/$b" || «exit»'],
    ['if $C; then $$$; fi', '«if a\nthen\n  b\n  c\nfi»; «if a; then b; fi»'],
    ['cd $A', '«cd "$dir"»; «cd a/b»; cd'],
    ['echo $rows', '«echo $rows»; echo $other; echo rows'],
    ['rm -rf $DIR/*', '«rm -rf $a/*»; rm -rf /tmp'],
    ['echo "$A"', '«echo "$a and $b"»; echo $a'],
    ['cat $F | grep $$$', '«cat a | grep -v b»; grep b a'],
    ['for $I in $(ls $$$); do $$$; done', '«for f in $(ls a); do b; c; done»'],
    ['local $N=$($$$)', 'f() { «local a=$(b c)»; local d=1; }'],
    ['make $$$', '«CC=cc make all»'],
  ],
};

for (const [file, cases] of Object.entries(PATTERNS)) {
  describe(`a pattern for ${file}`, () => {
    for (const [pattern, drawn] of cases) {
      it(pattern, async () => {
        const engine = engineFor([tipWith({ language: file.split('.')[1], rule: { pattern } })]);
        const found = await findingsIn(engine, file, drawn.replace(/[«»]/g, ''));
        assert.deepEqual(
          found.map(({ matched }) => matched.trim()),
          drawn.match(/(?<=«)[^»]*/g),
        );
      });
    }
  });
}

describe('a fix', () => {
  it("keeps PHP's own variables", async () => {
    const engine = engineFor([tipWith({ language: 'php', rule: { pattern: '$_REQUEST[$K]' }, fix: '$_GET[$K]' })]);
    assert.equal(await fixed(engine, 'a.php', '<?php $a = $_REQUEST["a"];'), '<?php $a = $_GET["a"];');
  });

  it('adds no blank line after the statements of a Go block', async () => {
    const engine = engineFor([
      tipWith({ language: 'go', rule: { pattern: 'for true { $$$B }' }, fix: 'for {\n\t$$$B\n}' }),
    ]);
    const loop = (head) => `func f() {\n\t${head} {\n\t\ta()\n\t\tb()\n\t}\n}\n`;
    assert.equal(await fixed(engine, 'a.go', loop('for true')), loop('for'));
  });

  it('drops no key that the pattern passed over', async () => {
    const engine = engineFor([tipWith({ language: 'json', rule: { pattern: '{ "a": $A }' }, fix: '{ "b": $A }' })]);
    assert.equal(await fixed(engine, 'a.json', '[{ "a": 1 }, { "a": 1, "c": 2 }]'), '[{ "b": 1 }, { "a": 1, "c": 2 }]');
  });
});

describe('two statements', () => {
  for (const [language, pattern] of [
    ['go', 'a()\nb()'],
    ['php', 'a(); b();'],
    ['sh', 'a; b'],
  ]) {
    it(`are no pattern in ${language}`, () =>
      assert.rejects(
        findingsIn(engineFor([tipWith({ language, rule: { pattern } })]), `a.${language}`, ''),
        /must be one statement/,
      ));
  }
});
