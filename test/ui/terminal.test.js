const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { temporaryFolder } = require('../../scripts/lib/temporary');
const { openTerminal, TERMINAL_SETTINGS } = require('../support/terminal');
const { askUntil, openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const NOTES = {
  '.til/git/no-commits.md': `# A new branch has no log $(bug)

\`\`\`console
$ git log
fatal: your current branch 'trunk' does not have any commits yet
$ git commit --allow-empty -m Start
\`\`\`
`,
  '.til/git/ignored.md': '---\ncommand: git status --ignored\n---\n# See what git ignores\n',
  '.til/json/comma.md': '---\nerror: Trailing comma\n---\n# JSON takes no last comma\n\nUse JSONC.\n',
};

async function open(files) {
  const editor = await openVSCode({
    workspace: writeFiles(temporaryFolder('terminal'), files),
    settings: TERMINAL_SETTINGS,
  });
  await editor.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.openFile('data.json');
  return editor;
}

describe('the terminal', () => {
  let editor;
  let terminal;
  const item = (name = /^A note on this/) => editor.page.getByRole('button', { name });

  async function bringBackNote() {
    await terminal.run('git log');
    await item(/^A note on this error/).waitFor();
  }

  before(async () => {
    editor = await open({ ...NOTES, 'data.json': '{ "apples": 1, }\n' });
    await editor.waitForTip('See what git ignores');
    terminal = await openTerminal(editor);
    await terminal.run('git init -q');
  });
  after(() => editor?.close());

  it('brings back the note on an error, and leaves the focus where it is', async () => {
    await terminal.run('git log');
    await item(/^A note on this error: A new branch has no log/).waitFor();
    assert.equal(await terminal.hasFocus(), true);
    assert.equal(await item().locator('.codicon-bug').count(), 0);
    assert.equal(await editor.page.locator('.notification-toast').count(), 0);
  });

  it('opens it from the status bar, where Copy takes the commands alone', async () => {
    await bringBackNote();
    await item().press('Enter');
    await editor.webview().getByRole('button', { name: 'Copy the commands' }).click();
    const copied = () => editor.page.evaluate('navigator.clipboard.readText()');
    await until('the commands', async () => (await copied()) === 'git log\ngit commit --allow-empty -m Start');
  });

  it('drops it at the next command', async () => {
    await bringBackNote();
    await terminal.run('ls');
    await item().waitFor({ state: 'hidden' });
  });

  it('shows a command’s note once a day until “Got it”, and an error’s each time', async () => {
    await terminal.run('git status --ignored');
    await item('A note on this command: See what git ignores').waitFor();
    await terminal.run('git status --ignored');
    await item().waitFor({ state: 'hidden' });
    await bringBackNote();
    await editor.runCommand('TIL: Focus on From the Terminal View');
    // Shown again, the command's note would have been listed after each run, and the order tells.
    await terminal.run('git status --ignored');
    await item().waitFor({ state: 'hidden' });
    await terminal.run('true');
    const rows = editor.page.getByRole('tree', { name: 'From the Terminal' }).getByRole('treeitem');
    await rows.nth(1).waitFor();
    assert.match((await rows.allTextContents()).join('|'), /^A new branch.*error\|See what git ignores.*command$/);

    const row = rows.filter({ hasText: 'See what git ignores' });
    // A click is lost if the tree is redrawn just then.
    let wasClicked = false;
    await askUntil('the row to go', async (soon) => {
      if (wasClicked && !(await row.isVisible())) return;
      await row.hover(soon);
      await row.getByRole('button', { name: 'Got It' }).click(soon);
      wasClicked = true;
      await row.waitFor({ state: 'hidden', ...soon });
    });
  });

  it('finds the error at the end of a long output', async () => {
    await terminal.run('true');
    await item().waitFor({ state: 'hidden' });
    await terminal.run('seq 300000; git log');
    await item(/^A note on this error/).waitFor();
  });

  it('offers a note on another extension’s diagnostic, in its hover and its menu', async () => {
    await editor.runCommand('View: Close All Editors');
    await editor.openFile('data.json');
    await editor.page.locator('.squiggly-error, .squiggly-warning').first().waitFor();
    await editor.runCommand('Go to Next Problem (Error, Warning, Info)');
    await editor.page.keyboard.press('Escape');
    await editor.runCommand('Show or Focus Hover');
    await editor.page.locator('.monaco-hover', { hasText: 'Your team’s note quotes this error' }).waitFor();
    await editor.page.keyboard.press('Escape');
    await editor.chooseAction('Read tip: JSON takes no last comma');
    await editor.webview().getByText('Use JSONC.').waitFor();
  });

  it('is off with til.terminal', async () => {
    await bringBackNote();
    writeFiles(editor.workspace, { '.vscode/settings.json': '{ "til.terminal": false }' });
    await item().waitFor({ state: 'hidden' });
    await terminal.run('git log');
    await editor.runCommand('TIL: New Note from Last Command');
    await editor.page.getByText('The setting til.terminal is off').first().waitFor();
    assert.equal(await item().count(), 0);
  });
});

describe('a first note from the last command', () => {
  let editor;
  after(() => editor?.close());

  it('is an unsaved draft without secrets, which its error finds once it is saved', async () => {
    editor = await open({ 'data.json': '{}\n', 'deploy.sh': 'echo "error: region $1 is closed for repairs"; exit 1' });
    await editor.waitForTip('squiggly');
    const terminal = await openTerminal(editor);
    await terminal.run('API_TOKEN=hunter2 sh deploy.sh eu-1');
    await editor.page.evaluate('navigator.clipboard.writeText("mine")');
    await editor.runCommand('TIL: New Note from Last Command');
    await editor.waitForText('API_TOKEN=<secret> sh deploy.sh');
    assert.equal(await editor.page.evaluate('navigator.clipboard.readText()'), 'mine');
    assert.equal(fs.existsSync(path.join(editor.workspace, '.til')), false);
    await editor.page.keyboard.type('Wait for the region');
    await editor.runCommand('File: Save');
    await editor.page.locator('.monaco-editor.focused[data-uri^="vscode-remote:"][data-uri$=".md"]').waitFor();
    await editor.readTip('Wait for the region', 'region-eu-1-is-closed');
    await terminal.run('sh deploy.sh us-2');
    await editor.page.getByRole('button', { name: 'A note on this error: Wait for the region' }).waitFor();
  });
});
