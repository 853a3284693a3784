const assert = require('node:assert/strict');
const { engineFor, grammars, sourceFile } = require('../../support/core');
const { lazy } = require('../../../src/base/cache');
const { Analysis } = require('../../../src/engine/analysis');
const { withStoredAnchors } = require('../../../src/engine/store-anchors');
const { SAMPLES, TIPS, mangle, property } = require('./generate');

// As they are shipped: a part of a rule may then be compiled in the middle of a rematch.
const shipped = lazy(async () => engineFor(await Promise.all(TIPS.map((tip) => withStoredAnchors(tip, grammars)))));

const spanOf = ({ start, end }) => `${start}-${end}`;
const plain = async (analysis) =>
  (await analysis.all()).map(({ tip, message, match }) => [
    `${tip.id} ${spanOf(match)} ${spanOf(match.mark)} ${match.node?.kind} ${message}`,
    [...match.captures].map(([name, parts]) => `${name} ${parts.map((part) => `${part.kind} ${spanOf(part)}`)}`),
  ]);

/** Each version's findings, which must be those of a search of the whole tree, and whether earlier work was reused. */
async function type(name, [first, ...versions]) {
  const engine = await shipped();
  let { source } = await engine.analyze(sourceFile(name, first));
  const results = [];
  for (const version of versions) {
    const analysis = await engine.analyze(sourceFile(name, version), source);
    source.dispose();
    ({ source } = analysis);
    const found = await plain(analysis);
    // A half-typed text can have more than one tree, which is the parser's matter: see incremental.test.js.
    const whole = source.layers[0].root?.hasError
      ? await plain(new Analysis(source, analysis.context))
      : await engine.inspect(source.file, plain);
    assert.deepEqual(found, whole, `After an edit to:\n${version}`);
    results.push({ ids: found.map(([text]) => text.split(' ')[0]), isReused: analysis.rematch?.reused > 0 });
  }
  source.dispose();
  return results;
}

const LANGUAGES = {
  'app/models/a.rb': { extension: /\.rb$/, header: /^ *def .*\n/gm, own: 'def edited\n  a\nend' },
  'src/a.tsx': { extension: /\.[jt]sx?$/, header: /^.*(function.*|=> )\{\n/gm, own: 'function edited() {\n  a;\n}' },
  'app/a.py': { extension: /\.py$/, header: /^ *(async )?def .*:\n/gm, own: 'def edited():\n    a' },
};

describe('while one definition is edited, findings equal those of a fresh analysis', () => {
  for (const [name, { extension, header, own }] of Object.entries(LANGUAGES)) {
    const samples = SAMPLES.filter(({ file }) => extension.test(file)).map(({ code }) => code);
    const withDefinition = samples.filter((code) => code.match(header));

    property(`in ${name}`, 40, async (random) => {
      const parts = [random.pick(samples), random.pick(withDefinition), random.pick(withDefinition), own];
      const text = `${parts.join('\n\n')}\n`;
      const { index, 0: opening } = random.pick([...text.matchAll(header)]);
      const [before, after] = [text.slice(0, index + opening.length), text.slice(index + opening.length)];
      const [indent] = /^ */.exec(after);
      // The file's own lines and words are the ones that other definitions depend on.
      const [lines, words] = [text.split('\n'), text.match(/[@:]?\w+[?!]?/g)];
      const edits = [
        () => `${indent}${random.pick(lines).trim()}\n${after}`,
        () => `${indent}${random.pick(words)} = ${random.pick(words)}\n${after}`,
        () => `${indent}${random.pick(words)}(${random.pick(words)})\n${after}`,
        () => `${indent}${mangle(random, random.pick(lines).trim(), ['(', '"', '#', '.', '{', ' do'])}\n${after}`,
        () => after.replace(/.*\n/, `${indent}x\n`),
        () => after,
      ];
      const versions = Array.from({ length: 12 }, () => before + random.pick(edits)());
      const results = await type(name, [text, `${before}${indent}x\n${after}`, ...versions]);
      // So that the property fails unless about four versions of each seed took the short way.
      return results.filter(({ isReused }) => isReused).length / 8;
    });
  }
});

describe('an edit that changes a fact which another definition uses', () => {
  const CASES = [
    {
      name: 'app/models/post.rb',
      id: 'rails/saved-changes',
      code: 'class Post < ApplicationRecord\n  after_save :announce\n\n  def announce\n    …\n  end\n\n  def mail\n    deliver if title_changed?\n  end\nend\n',
      line: 'mail',
      isFoundWithout: false,
    },
    {
      name: 'app/models/post.rb',
      id: 'ruby/safe-navigation-over-try',
      code: 'class Post\n  def prepare\n    …\n  end\n\n  def heading\n    author.try(:name)\n  end\nend\n',
      line: 'def try(name) = name',
      isFoundWithout: true,
    },
    {
      name: 'src/a.ts',
      id: 'javascript/global-regex-test',
      code: 'const WORD = /a/g;\nfunction reset() {\n  …;\n}\n\nfunction has(text: string) {\n  return WORD.test(text);\n}\n',
      line: 'WORD.lastIndex = 0',
      isFoundWithout: true,
    },
    {
      name: 'app/a.py',
      id: 'python/regex-dollar',
      code: 'import re\n\nclass Form:\n    def __init__(self):\n        …\n\n    def is_valid(self, text):\n        return bool(self.slug.match(text))\n',
      line: 'self.slug = re.compile(r"^[a-z]+$")',
      isFoundWithout: false,
    },
  ];
  for (const { name, id, code, line, isFoundWithout } of CASES) {
    it(`decides on ${id}`, async () => {
      const results = await type(
        name,
        ['a', 'ab', 'abc', line, 'abc'].map((typed) => code.replace('…', typed)),
      );
      assert.deepEqual(
        results.map(({ ids }) => ids.includes(id)),
        [isFoundWithout, isFoundWithout, !isFoundWithout, isFoundWithout],
      );
      assert.ok(results[1].isReused);
    });
  }
});
