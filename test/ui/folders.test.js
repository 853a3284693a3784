const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { askUntil, copySample, openVSCode } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

describe('tips folders', () => {
  let editor;
  let page;
  let outside;
  const row = (hasText) => page.locator('.sidebar .monaco-list-row', { hasText }).first();

  before(async () => {
    const workspace = copySample();
    outside = writeFiles(copySample(), {
      'linked/first.md': '# First linked note\n',
      'mixed/count.md': '---\nabout: tally\nlanguage: ruby\n---\n# Count\n',
      'mixed/undo.md': '# Undo\n',
      'linked/wish.md': '# A wish\n\nWe had it. We wish that the\nwalrus would come\nback. It will not.\n',
      'mixed/old.adoc': '= Old\n',
      'mixed/blank.md': '',
    });
    fs.symlinkSync(path.join(outside, 'linked'), path.join(workspace, 'linked'));
    const settings = { 'til.folders': ['linked', '~/no-such-til'] };
    editor = await openVSCode({ workspace, settings });
    ({ page } = editor);
    await page.locator('.activitybar').getByRole('tab', { name: /TIL/ }).click();
  });
  after(() => editor?.close());

  it('says what to do about a folder that the remote machine lacks', async () => {
    const text = await row('cannot be read').textContent();
    assert.match(text, /this window is remote, and \S+no-such-til is not on the remote machine\. Copy or clone/);
  });

  it('follows a folder that is a link', async () => {
    await editor.unfold(row('Yours: linked'));
    await row('First linked note').waitFor();
    // A new watcher starts a moment after it is asked for.
    await askUntil('the new note', (soon) => {
      writeFiles(outside, { 'linked/second.md': '# Another linked note\n' });
      return row('Another linked note').waitFor(soon);
    });
    await editor.fold(row('Yours: linked'));
  });

  it('says what an added folder gave and left out', async () => {
    await editor.runCommand('TIL: Add Tips Folder');
    const input = page.locator('.quick-input-box input');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: '..' }).first().waitFor();
    await input.fill(`${outside}/mixed/`);
    await page.locator('.quick-input-widget').getByRole('button', { name: 'Add' }).click();
    const toast = page.locator('.notification-toast', { hasText: 'mixed: 2 notes loaded' });
    assert.match(await toast.textContent(), /1 appears on code or commands\. 2 files skipped: .*\(1 \.adoc\), 1 empty/);
    // This comes first, as the message hides after a while.
    await toast.getByRole('button', { name: 'Show Skipped Files' }).click();
    await page.locator('.quick-input-list .monaco-list-row', { hasText: /blank\.md.*empty/ }).waitFor();
    await page.keyboard.press('Escape');
    await editor.unfold(row('Yours: mixed'));
    await row('1 appears on code or commands').waitFor();
    await editor.unfold(row('Skipped files'));
    await editor.unfold(row('in a format that is not read'));
    await row('old.adoc').waitFor();
  });

  it('shows a whole sentence in search', async () => {
    await editor.runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').fill('walrus');
    await page.locator('.quick-input-list').getByText('We wish that the walrus would come back.').waitFor();
  });
});
