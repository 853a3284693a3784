const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { temporaryFolder } = require('../../scripts/lib/temporary');
const { openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const tipNamed = (title) => `---\nlanguage: ruby\nrule: { pattern: blimp($A) }\n---\n# ${title}\n`;

describe('two workspace folders whose tips share an id', () => {
  let editor;
  let folder;

  before(async () => {
    folder = writeFiles(temporaryFolder('workspace'), {
      'both.code-workspace': JSON.stringify({ folders: [{ path: 'one' }, { path: 'two' }] }),
      'one/.til/same.md': tipNamed('First blimp'),
      'one/a.rb': 'blimp(1)\n',
      'two/.til/same.md': tipNamed('Second blimp'),
      'two/b.rb': 'blimp(2)\n',
      'two/.vscode/settings.json': JSON.stringify({ 'til.severity': { '#zeppelins': 'off' } }),
      'notes/inner/twice.md': '# Listed twice\n',
    });
    const settings = { 'til.folders': [path.join(folder, 'notes'), path.join(folder, 'notes/inner')] };
    editor = await openVSCode({
      workspace: path.join(folder, 'both.code-workspace'),
      settings,
      viewport: { width: 1400, height: 1200 },
    });
    // Rows move while the folders arrive, and a click would land on another.
    await editor.runCommand('TIL: Focus on Library View');
    for (const name of ['First blimp', 'Second blimp', 'Yours: notes', 'Yours: inner']) {
      await rows('Library', name).waitFor();
    }
  });
  after(() => editor?.close());

  const rows = (view, text) =>
    editor.page.getByRole('tree', { name: view }).getByRole('treeitem').filter({ hasText: text });

  it('open each from its own row in the library', async () => {
    for (const name of ['Second blimp', 'First blimp'])
      await editor.openRow(rows('Library', name), editor.webview().getByRole('heading', { name }));
  });

  it('list a note under each of two nested tips folders', async () => {
    for (const group of ['Yours: notes', /^inner/, 'Yours: inner']) await editor.unfold(rows('Library', group));
    await until('both rows', async () => (await rows('Library', 'Listed twice').count()) === 2);
  });

  it('keep their matches apart', async () => {
    await editor.runCommand('TIL: Find Matches in Workspace');
    for (const title of ['First blimp', 'Second blimp']) await rows('Workspace Matches', title).waitFor();
  });

  it('bring back a tip that one folder’s settings mute', async () => {
    await editor.runCommand('TIL: Review Learned and Muted Tips');
    await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: 'off in two' }).waitFor();
    for (const key of ['ArrowDown', 'Space', 'Enter']) await editor.page.keyboard.press(key);
    const settings = () => fs.readFileSync(path.join(folder, 'two/.vscode/settings.json'), 'utf8');
    await until('the setting to go', () => /^\{[^]*\}/.test(settings()) && !settings().includes('zeppelins'));
    assert.deepEqual(JSON.parse(settings()), {});
  });
});
