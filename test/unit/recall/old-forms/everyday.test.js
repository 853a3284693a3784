const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { parse } = require('yaml');
const { engineFor, note, sourceFile } = require('../../../support/core');

const TYPES = { ruby: 'rb', rails: 'rb', python: 'py', django: 'py', flask: 'py', sqlalchemy: 'py', pandas: 'py' };

function appearsOn(code, { topic, type = TYPES[topic] ?? 'ts', note: text }) {
  return engineFor([note(text, `${topic}/note`).tip]).inspect(sourceFile(`a.${type}`, `${code}\n`), async (analysis) =>
    (await analysis.notes()).some(({ recalled }) => recalled.reason === 'old form'),
  );
}

describe('old forms in everyday notes', () => {
  for (const sample of parse(readFileSync(join(__dirname, 'everyday.yaml'), 'utf8'))) {
    it(sample.note.slice(2, sample.note.indexOf('\n')), async () => {
      if (sample.on) assert.ok(await appearsOn(sample.on, sample), `missing on ${sample.on}`);
      assert.ok(!(await appearsOn(sample.off, sample)), `wrongly on ${sample.off}`);
    });
  }
});
