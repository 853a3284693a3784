const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { askUntil, copySample, openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const NOTES = `# TIL

## Count with \`tally\`

For zebras. See also [pairs](#pairs-with-each_cons).

\`\`\`ruby
names.tally
\`\`\`

## Pairs with \`each_cons\`

For pelicans.

\`\`\`ruby
days.each_cons(2)
\`\`\`
`;

describe('a single file of many notes, outside the workspace', () => {
  let editor;
  let file;
  before(async () => {
    const workspace = writeFiles(copySample(), {
      '../TIL.md': NOTES,
      'a.rb': 'rows.each_slice(2)\n',
      '.vscode/settings.json': JSON.stringify({ 'til.folders': ['../TIL.md'] }),
    });
    file = path.join(workspace, '../TIL.md');
    editor = await openVSCode({ workspace });
  });
  after(() => editor?.close());

  it('is read, linked, watched and edited by section', async () => {
    await editor.readTip('zebras', 'TIL#count-with-tally');
    const reader = editor.webview();
    await reader.getByRole('link', { name: 'pairs' }).click();
    await reader.getByText('For pelicans.').waitFor();
    assert.equal(await reader.getByText('For zebras.').count(), 0);

    // In a new window, the watcher starts a moment after it is asked for.
    await askUntil('the new text', (soon) => {
      fs.writeFileSync(file, NOTES.replace('pelicans', 'herons'));
      return reader.getByText('For herons.').waitFor(soon);
    });
    await reader.getByRole('button', { name: 'Edit' }).click();
    await editor.page.locator('.statusbar-item', { hasText: 'Ln 11, Col 1' }).waitFor();
  });

  it('stays as it is when a section is attached, which opens a copy', async () => {
    const { page } = editor;
    const before = fs.readFileSync(file, 'utf8');
    await editor.openFile('a.rb');
    for (let column = 0; column < 7; column++) await page.keyboard.press('ArrowRight');
    await editor.runCommand('TIL: Attach a Note Here');
    await page.getByPlaceholder('Which of your notes').fill('tally zebras');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'TIL#count-with-tally' }).click();
    await until('the copy', () => page.locator('.view-line', { hasText: /about:\seach_slice/ }).count());
    assert.equal(fs.readFileSync(file, 'utf8'), before);
  });
});
