// The default input: a Rails-like application and a folder of notes, the same on every run.
const path = require('node:path');
const { temporaryFolder } = require('../scripts/lib/temporary');
const { writeFiles } = require('../test/support/write-files');

const SYLLABLES = 'ba ko ri nu sel tor vim pa de lu gra fen mo zi chu wen'.split(' ');

let state = 1;
const below = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
// Short words are common and long ones rare, as in prose.
const word = () => Array.from({ length: 1 + below(2) + below(3) }, () => SYLLABLES[below(SYLLABLES.length)]).join('');
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sentence = () => `${times(8 + below(10), word).join(' ')}.`;

const PLAIN = [
  (a, b, c) => `${a} = ${b}.where(${c}_id: id).order(:position).to_a`,
  (a, b, c) => `return false unless ${a}.present? && ${b}.include?(${c})`,
  (a, b, c) => `@${a} ||= ${b}.map { |item| item.${c} || 0 }`,
  (a, b, c) => `if ${a}.nil?\n      errors.add(:${b}, "needs #{${c}}")\n    end`,
  () => `# ${sentence()}`,
];
const HINTED = [(a, b) => `${a}.try(:${b})`, (a, b) => `notify if ${a} && ${a}.${b}`];

function method() {
  const line = (shapes) => shapes[below(shapes.length)](word(), word(), word());
  return `  def ${word()}_${word()}(${word()}_id)\n${times(3 + below(5), () => `    ${line(below(60) === 0 ? HINTED : PLAIN)}\n`).join('')}  end\n`;
}

const model = (name, methods) => `class ${name} < ApplicationRecord\n${times(methods, method).join('\n')}end\n`;

function note() {
  const api = `${word()}_${word()}`;
  const prose = () => times(3, sentence).join(' ');
  return `# Use ${api} for ${word()} ${word()}\n\n${prose()} Call \`${api}\`.\n\n\`\`\`ruby\nrecords.${api}(${word()}: 1)\n\`\`\`\n\n${prose()}\n`;
}

function generateSource() {
  const models = times(350, (index) => [
    `${index % 3 ? 'app/models' : 'lib'}/model_${index}.rb`,
    model(`Model${index}`, 4 + below(24)),
  ]);
  return writeFiles(path.join(temporaryFolder('bench'), 'source'), {
    ...Object.fromEntries(models),
    'app/models/issue.rb': model('Issue', 215),
  });
}

function generateNotes() {
  return writeFiles(
    temporaryFolder('bench-notes'),
    Object.fromEntries(times(1_871, (index) => [`${word()[0]}/note-${index}.md`, note()])),
  );
}

function generateTypeScript() {
  const definition = () => {
    const [a, b, c] = times(3, word);
    return `export async function ${a}_${b}(rows: Row[]): Promise<string[]> {\n  const found = rows.filter((row) => row.${b} && row.${c}.length > 0);\n  await save(found, { ${c}: true });\n  return found.map((row) => row.${a}.replace('-', ' ')).sort();\n}\n`;
  };
  return writeFiles(temporaryFolder('bench-typescript'), { 'src/rows.ts': times(200, definition).join('\n') });
}

function generatePython() {
  const definition = () => {
    const [a, b, c] = times(3, word);
    return `    def ${a}_${b}(self, rows, limit=None):\n        found = [row for row in rows if row.${b}_id]\n        self.${c}_log.info("found %s", len(found))\n        return sorted(found)[:limit]\n`;
  };
  return writeFiles(temporaryFolder('bench-python'), {
    'app/rows.py': `class Rows:\n${times(200, definition).join('\n')}`,
  });
}

module.exports = { generateNotes, generatePython, generateSource, generateTypeScript };
