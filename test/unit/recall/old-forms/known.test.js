const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { parse } = require('yaml');
const { setKeys } = require('../../../../src/authoring/set-keys.ts');
const { applyEdits } = require('../../../../src/base/edits.ts');
const { appearsOn, describeAppearances } = require('../../../../src/recall/index.ts');
const { KNOWN_FORMS, knownFormsOf } = require('../../../../src/recall/old-forms/known/index.ts');
const { engineFor, findingsIn, grammars, note, sourceFile } = require('../../../support/core');

const SAMPLES = parse(readFileSync(join(__dirname, 'known.yaml'), 'utf8'));
const TYPES = { ruby: ['rb'], rails: ['rb'], python: ['py'], javascript: ['js', 'tsx'] };

const tipOf = (topic, text) => note(text, `${topic}/note`).tip;
const formsOf = ({ topic, note: text }) => knownFormsOf(tipOf(topic, text).note).map(({ known }) => known);

function knownPlaces(tip, file, code, project) {
  return engineFor([tip], { project }).inspect(sourceFile(file, `${code}\n`), async (analysis) =>
    (await analysis.notes()).map(({ recalled }) => recalled).filter(({ isKnown }) => isKnown),
  );
}

describe('a note that names only the remedy', () => {
  for (const { topic, note: text, on = [], wide = [], off } of SAMPLES) {
    it(text.slice(2, text.indexOf('\n')), async () => {
      for (const type of TYPES[topic]) {
        const found = { on: [], wide: [], off: [] };
        for (const code of [...on, ...wide, ...off]) {
          const [place] = await knownPlaces(tipOf(topic, text), `a.${type}`, code);
          found[place ? (place.worth ? 'on' : 'wide') : 'off'].push(code);
        }
        assert.deepEqual(found, { on, wide, off });
      }
    });
  }

  it('has a sample for each known form', () => {
    assert.deepEqual(new Set(SAMPLES.flatMap(formsOf)), new Set([...KNOWN_FORMS.values()].flat()));
  });

  it('holds in each language if it has none of its own, and the lesson is the same in all', async () => {
    const marks = async (topic) => {
      const tip = tipOf(topic, '# Constant time\n\nRack has `secure_compare`.');
      return (await knownPlaces(tip, 'a.ts', 'ok = req.query.token === secret;')).length;
    };
    assert.deepEqual([await marks('security'), await marks('ruby')], [1, 0]);
  });

  it('holds in each language if the lesson is general, and only its example is in one', async () => {
    const marks = async (topic) => {
      const tip = tipOf(topic, '# Encode URLs\n\n```js\ngo(encodeURIComponent(text));\n```');
      return (await knownPlaces(tip, 'a.rb', 'link = "/search?q=#{query}"')).length;
    };
    assert.deepEqual([await marks('urls'), await marks('javascript'), await marks('vim')], [1, 0, 0]);
  });

  it('stays out of a version in which the old form works', async () => {
    const tip = tipOf('rails', '# Stop a callback\n\nUse `throw :abort`.');
    const code = 'class Row\n  before_destroy :check\n  def check\n    return false\n  end\nend';
    const marks = async (version) =>
      (await knownPlaces(tip, 'a.rb', code, { 'Gemfile.lock': `GEM\n  specs:\n    rails (${version})\n` })).length;
    assert.deepEqual([await marks('7.1.0'), await marks('4.2.11')], [1, 0]);
  });

  it('stays out of tests, though the note has an assert', async () => {
    const tip = tipOf('python', '# Asserts are stripped\n\nWith `-O`:\n\n```python\nassert rows\n```');
    assert.deepEqual(await knownPlaces(tip, 'tests/test_a.py', 'assert user.is_staff'), []);
  });

  it('names a form once, though it has a narrow and a wide kind', async () => {
    const tip = tipOf('python', '# Default arguments\n\nTake `def add(to=[])`.');
    const places = await appearsOn(tip, engineFor([tip]).options.library, grammars);
    assert.equal(describeAppearances(places), 'Appears when you hover over `def add(items=[])` (Python).');
  });

  it('becomes a rule that finds the same code', async () => {
    for (const { topic, note: text, on, wide } of SAMPLES) {
      const [code] = on ?? wide;
      const file = `a.${TYPES[topic].at(-1)}`;
      const [{ keys }] = await knownPlaces(tipOf(topic, text), file, code);
      const rule = tipOf(topic, applyEdits(text, setKeys(text, keys)));
      assert.ok((await findingsIn(engineFor([rule]), file, `${code}\n`)).length > 0, text);
    }
  });

  for (const [why, topic, text] of [
    ['only uses the remedy', 'ruby', '# Receive a webhook\n\nCheck it with `secure_compare`.'],
    ['has the words and no remedy', 'python', '# A secure random password\n\nCall `random.choice`.'],
    ['teaches the old form', 'javascript', '# Shuffle a list\n\nWrite `list.sort(() => Math.random() - 0.5)`.'],
    ['is in another language', 'python', '# Split with a limit\n\nWrite `re.split(" ", 2)`.'],
    ['is on the same remedy in another place', 'rails', '# Stop a mail in a callback\n\nUse `throw :abort`.'],
    ['is about a tool', 'vim', '# Split only once\n\nAs `split(" ", 2)` does.'],
  ])
    it(`has no known form if it ${why}`, () => assert.deepEqual(formsOf({ topic, note: text }), []));
});
