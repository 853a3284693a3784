// Labels, the status bar, the side bar and the menus, in the real interface.
const assert = require('node:assert/strict');
const { KEYS } = require('../support/keys');
const { copySample, openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const CODE = 'def one\n  a.try(:b)\nend\n\ndef two\n  c.try(:d)\nend\n\ndef three\n  e = e || 1\nend\n';

describe('what a user sees', () => {
  let editor;
  let page;

  before(async () => {
    editor = await openVSCode({
      workspace: writeFiles(copySample(), { 'a.rb': CODE }),
      viewport: { width: 1400, height: 1000 },
    });
    ({ page } = editor);
  });
  beforeEach(async () => {
    await editor.openFile('a.rb');
    await until('the hints', async () => (await editor.labels()).length > 0);
  });
  after(() => editor?.close());

  const labelsAre = (lines) =>
    until(
      `labels on lines ${lines}`,
      async () => String((await editor.labels()).map(({ line }) => line)) === String(lines),
    );
  const row = (view, text) =>
    page.getByRole('tree', { name: view }).getByRole('treeitem').filter({ hasText: text }).first();
  const quickPick = (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text });

  it('shows no notification at the start', async () => {
    await labelsAre([2, 10]);
    assert.equal(await page.locator('.notification-toast').count(), 0);
  });

  it('labels each tip’s first match, and holds still while that line is typed on', async () => {
    await labelsAre([2, 10]);
    assert.match((await editor.labels())[0].text, /^TIL: Use &\./);
    await editor.goTo(2, 12);
    await page.keyboard.type(' + [1, ]');
    await page.keyboard.press('Enter');
    await editor.waitForText('[1, ]\n  ');
    assert.deepEqual(
      (await editor.labels()).map(({ line }) => line),
      [2, 11],
    );
    // Half-typed code hides the first match. Its label must not hop to the second.
    await page.keyboard.type('= =');
    await labelsAre([11]);
    await editor.runCommand('File: Revert File');
    await labelsAre([2, 10]);
  });

  it('labels the current line, or none, as til.inline says', async () => {
    const set = (value) =>
      writeFiles(editor.workspace, { '.vscode/settings.json': JSON.stringify({ 'til.inline': value }) });
    set('currentLine');
    await editor.goTo(6, 1);
    await labelsAre([6]);
    set('off');
    await labelsAre([]);
    set('first');
    await labelsAre([2, 10]);
  });

  it('counts hints in the status bar, which opens the side bar, whose rows jump', async () => {
    // The item moves when its neighbours change, so a click can miss it. A key cannot.
    await page.getByRole('button', { name: '3 TIL hints in this file' }).press('Enter');
    const selected = page.locator('.statusbar-item', { hasText: 'Ln 6, Col 8 (3 selected)' });
    await editor.openRow(row('This File', 'c.try(:d)'), selected);
  });

  it('learns a tip in the reader, marks it in the library, and brings it back by keyboard', async () => {
    await editor.runCommand('TIL: Focus on Library View');
    await editor.unfold(row('Library', /^ruby/));
    // Find only looks at the rows that have arrived.
    await page.getByRole('tree', { name: 'Library' }).getByRole('treeitem', { level: 3 }).first().waitFor();
    await page.keyboard.press(KEYS.findInTree);
    await page.keyboard.type('only mean');
    const gotIt = editor.webview().getByRole('button', { name: 'Got it' });
    await editor.openRow(row('Library', 'only mean'), gotIt);
    await gotIt.press('Enter');
    await editor.webview().getByRole('button', { name: 'Learned: undo' }).waitFor();
    await row('Library', /only mean.*learned/).waitFor();
    await editor.runCommand('View: Close All Editors');

    await page.reload();
    await editor.openFile('a.rb');
    await labelsAre([10]);
    await editor.runCommand('TIL: Review Learned and Muted Tips');
    await quickPick('learned').waitFor();
    for (const key of ['ArrowDown', 'Space', 'Enter']) await page.keyboard.press(key);
    await labelsAre([2, 10]);
  });

  it('mutes a tip from the quick fix menu, by keyboard', async () => {
    await editor.goTo(10, 10);
    await editor.chooseAction('Mute this tip');
    await quickPick('Turn it off').first().waitFor();
    await page.keyboard.press('Enter');
    await labelsAre([2]);
  });

  it('previews a fix in several places, and applies it only when told to', async () => {
    for (const answer of ['Escape', 'Enter']) {
      assert.doesNotMatch(await editor.editorText(), /&\./);
      await editor.goTo(2, 6);
      await editor.chooseAction('Preview fixing all');
      await page.locator('.monaco-diff-editor .editor.modified').getByText('&').first().waitFor();
      await quickPick('Apply').waitFor();
      await page.keyboard.press(answer);
      await page.locator('.tab', { hasText: 'fix preview' }).waitFor({ state: 'detached' });
    }
    await editor.waitForText('c&.d');
    await editor.runCommand('File: Revert File');
  });

  it('finds matches in the workspace', async () => {
    await editor.runCommand('TIL: Find Matches in Workspace');
    await editor.unfold(row('Workspace Matches', 'filter(Boolean)'));
    await editor.openRow(
      row('Workspace Matches', 'address.js:2'),
      page.locator('.tab.active', { hasText: 'address.js' }),
    );
    await editor.waitForText('formatAddress');
  });

  it('opens a random tip', async () => {
    await editor.runCommand('TIL: Random Tip');
    await editor.webview().getByRole('button', { name: 'Got it' }).waitFor();
  });
});
