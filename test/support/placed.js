// Where one written note appears on calls.
const { API_PLACER } = require('../../src/recall/places/placer.ts');
const { Source } = require('../../src/syntax/source.ts');
const { engineFor, note, sourceFile } = require('./core');

const written = (title, prose, label, code) => `# ${title}\n\n${prose}\n\n\`\`\`${label}\n${code}\n\`\`\`\n`;

async function placed(text, name, code, { id = 'note', project } = {}) {
  const { options } = engineFor([note(text, id).tip], { project });
  const file = sourceFile(name, code);
  const source = await Source.parse(file, options.grammars);
  try {
    return await API_PLACER.place({ ...options, file }, source, source.layers.at(-1));
  } finally {
    source.dispose();
  }
}

async function lines(text, name, code, options) {
  const placements = await placed(text, name, code, options);
  return [...new Set(placements.map(({ mark }) => code.slice(0, mark.start).split('\n').length))];
}

async function subjects(text, id) {
  const { tip } = note(text, id);
  return (await API_PLACER.appearances(tip, engineFor([tip]).options.library)).map(({ code }) => code);
}

module.exports = { lines, placed, subjects, written };
