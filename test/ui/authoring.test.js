const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { KEYS } = require('../support/keys');
const { copySample, openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

describe('writing a tip with mouse and keys', () => {
  let editor;
  after(() => editor?.close());

  it('goes from a selection to a saved tip to a hint in another file, with no reload', async () => {
    const workspace = writeFiles(copySample(), {
      'billing.rb': 'def settle(invoice)\n  invoice.update_column(:paid, true)\nend\n',
      'shipping.rb': '@parcel.update_column(:sent, true)\n',
      'my-notes/first.md': '# First\n',
      '.vscode/settings.json': JSON.stringify({ 'til.folders': ['my-notes'] }),
    });
    editor = await openVSCode({ workspace, settings: { 'files.autoSave': 'off' } });
    const { page } = editor;
    const { keyboard, mouse } = page;
    const lens = (text) => page.locator('.codelens-decoration a:visible', { hasText: text });
    const suggestion = (text) => page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: text });

    await editor.openFile('billing.rb');
    const { x, y } = await editor.locate('update_column');
    await mouse.click(x, y, { clickCount: 3 });
    await editor.runCommand('TIL: New Tip from Selection');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Team' }).click();
    await lens('1 example passes').waitFor();
    await editor.waitForText('pattern: $INVOICE.update_column($NAME, true)');
    await keyboard.type('This skips the callbacks');

    await keyboard.press(KEYS.fileStart);
    await keyboard.press(KEYS.lineBelow);
    await keyboard.type('sev');
    await keyboard.press(KEYS.suggest);
    await suggestion('How loud the hint is').waitFor();
    await keyboard.press('Enter');
    await page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'warning' }).click();
    await editor.waitForText('severity: warning');

    await lens('1 example passes').waitFor();
    await lens('Find in workspace').click();
    await page.locator('.peekview-widget', { hasText: 'shipping.rb' }).waitFor();
    await lens('2 matches in 2 files').waitFor();
    await page
      .locator('.peekview-widget')
      .getByRole('button', { name: /^Close/ })
      .click();

    await keyboard.press(KEYS.save);
    const file = path.join(workspace, '.til/ruby/update-column.md');
    await until('the tip to be saved', () => fs.readFileSync(file, 'utf8').includes('severity: warning'));
    assert.match(fs.readFileSync(file, 'utf8'), /^# This skips the callbacks$/m);

    await editor.openFile('shipping.rb');
    await page.locator('.squiggly-warning').first().waitFor();
    await editor.hover('update_column', 'This skips the callbacks');
  });
});
