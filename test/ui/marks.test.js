const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { temporaryFolder } = require('../../scripts/lib/temporary');
const { KEYS } = require('../support/keys');
const { openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const NAMES = ['zip_up', 'zip_down', 'zip_left', 'zip_right'];
const noteOn = (name) => [
  `notes/${name}.md`,
  `---\nlanguage: ruby\nabout: ${name}\n---\n# All about ${name}\n\nText.\n`,
];
const OLD_FORM = `# Ask for the presence

Instead of testing a value and then naming it again:

\`\`\`ruby
nickname.present? ? nickname : "anonymous"
\`\`\`

use \`presence\`:

\`\`\`ruby
nickname.presence || "anonymous"
\`\`\`
`;

describe('marks', () => {
  let editor;

  const drawn = () => editor.page.locator('.view-overlays [class*="TextEditorDecorationType"]');
  const marksAre = (count) => until(`${count} marks`, async () => (await drawn().count()) === count);

  before(async () => {
    const folder = writeFiles(temporaryFolder('marks'), {
      ...Object.fromEntries(NAMES.map(noteOn)),
      'notes/presence.md': OLD_FORM,
      'app/one.rb': 'a.zip_up\nb.zip_up\n',
      'app/many.rb': NAMES.map((name) => `a.${name}\n`).join(''),
      'app/both.rb': 'e = e || 1\na.zip_right\n',
      'app/old.rb': 'title.present? ? title : slug\n',
    });
    const settings = { 'til.folders': [path.join(folder, 'notes')] };
    editor = await openVSCode({ workspace: path.join(folder, 'app'), settings });
  });
  after(() => editor?.close());

  // This comes first, as the census is taken once, when the first file is opened.
  it('wait for the census in the side bar, where hints do not', async () => {
    const row = (name) => editor.page.getByRole('tree', { name: 'This File' }).getByRole('treeitem', { name });
    // The census cannot finish reading a pipe until it is closed.
    const pipe = path.join(editor.workspace, 'slow.rb');
    execFileSync('mkfifo', [pipe]);
    const held = fs.openSync(pipe, 'r+');
    try {
      await editor.openFile('both.rb');
      await editor.runCommand('TIL: Focus on This File View');
      await row(/e = e \|\| 1/).waitFor();
      assert.equal(await row(/Your notes/).count(), 0);
    } finally {
      fs.rmSync(pipe);
      fs.closeSync(held);
    }
    await row(/All about zip_right/).waitFor();
  });

  it('are three at most, counted in the status bar and listed open in the side bar', async () => {
    await editor.openFile('many.rb');
    await marksAre(3);
    await editor.page.getByRole('button', { name: '3 marked notes in this file' }).press('Enter');
    const view = editor.page.getByRole('tree', { name: 'This File' });
    await view.getByRole('treeitem', { name: /All about zip_up/ }).waitFor();
  });

  it('are one for each note, which stays while the line below is half typed', async () => {
    await editor.openFile('one.rb');
    await marksAre(1);
    await editor.page.keyboard.press(KEYS.fileEnd);
    for (const key of 'def f(') {
      await editor.page.keyboard.type(key);
      assert.equal(await drawn().count(), 1);
    }
    await editor.runCommand('File: Revert File');
  });

  it('go with “Not about this”, and come back from Review', async () => {
    await editor.openFile('one.rb');
    const hover = await editor.hover('zip_up', 'Your note in notes');
    await hover.getByText('Not about this').click();
    await marksAre(0);
    await editor.runCommand('TIL: Review Learned and Muted Tips');
    await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: 'not about zip_up' }).waitFor();
    for (const key of ['ArrowDown', 'Space', 'Enter']) await editor.page.keyboard.press(key);
    await marksAre(1);
  });

  it('stand on an old form, which becomes a hint once its rule is saved', async () => {
    await editor.openFile('old.rb');
    const hover = await editor.hover('present?', 'replaces');
    await hover.locator('.monaco-tokenized-source', { hasText: 'nickname.presence' }).waitFor();
    await marksAre(1);
    await hover.getByText('Make this a rule').click();
    await editor.waitForText('rule:');
    await editor.runCommand('File: Save');
    await editor.openFile('old.rb');
    await editor.page.getByRole('button', { name: '1 TIL hint in this file' }).waitFor();
  });
});
