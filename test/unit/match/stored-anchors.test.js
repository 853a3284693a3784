const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const YAML = require('yaml');
const { withStoredAnchors } = require('../../../src/engine/store-anchors.ts');
const { languageNamed } = require('../../../src/languages/index.ts');
const { textTest } = require('../../../src/match/regex.ts');
const { Grammars } = require('../../../src/syntax/grammars.ts');
const {
  ROOT,
  builtinIds,
  builtinTip,
  engineFor,
  findingsIn,
  grammars,
  sourceFile,
  tipWith,
} = require('../../support/core');

const asShipped = async (tip) => JSON.parse(JSON.stringify(await withStoredAnchors(tip, grammars)));

describe('a trigger with stored anchors', () => {
  it('finds what it does without them, in the cases of every built-in tip', async function () {
    this.timeout(300_000);
    let compared = 0;
    for (const tip of builtinIds().map(builtinTip)) {
      const cases = path.join(ROOT, 'test/cases', `${tip.id}.yaml`);
      if (tip.triggers.length === 0 || !fs.existsSync(cases)) continue;
      const shipped = await asShipped(tip);
      const [extension] = languageNamed(tip.triggers[0].languages[0]).extensions;
      for (const { name, code, file = `a.${extension}`, project } of YAML.parse(fs.readFileSync(cases, 'utf8'))) {
        const found = await findingsIn(engineFor([tip], { project }), file, code);
        assert.deepEqual(await findingsIn(engineFor([shipped], { project }), file, code), found, `${tip.id}: ${name}`);
        compared += found.length;
      }
    }
    assert.ok(compared > 500, `only ${compared} findings were compared`);
  });

  it('compiles its later parts after the parser was replaced', async () => {
    const own = new Grammars(grammars.host);
    const tip = await asShipped(
      tipWith({ rule: { pattern: '$A.try($B)', inside: { pattern: 'go($$$)', stopBy: 'end' } } }),
    );
    const engine = engineFor([tip], { grammars: own });
    await engine.inspect(sourceFile('a.rb', 'try'), async (analysis) => {
      await analysis.all();
      analysis.source.layers[0].parsed.grammar.fault(new Error('a trap'));
    });
    assert.equal((await findingsIn(engine, 'a.rb', 'go(a.try(:b))\na.try(:c)')).length, 1);
  });
});

describe('a built-in expression', () => {
  it('answers as RE2 does where JavaScript would not', () => {
    const cases = [
      ['^a\\s', 'a\u00a0'],
      ['a.b', 'a\rb'],
      ['(?i)^ab', 'AB'],
      ['\\Aab\\z', 'ab'],
      ['^[[:alpha:]]+$', 'ab'],
      ['^(\\w+\\.?)+$', `${'a'.repeat(80)}!`],
    ];
    for (const [source, text] of cases)
      assert.equal(textTest(source, { line: 1, isChecked: true })(text), textTest(source, { line: 1 })(text), source);
  });
});
