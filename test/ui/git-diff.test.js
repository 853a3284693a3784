const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { copySample, openVSCode } = require('../support/vscode');

describe('a diff against git', () => {
  let editor;
  after(() => editor?.close());

  it('has hints on the working copy only', async () => {
    const workspace = copySample();
    const git = (...args) => execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: workspace, stdio: 'pipe' });
    git('init', '--initial-branch=main');
    git('add', '.');
    git('commit', '-m', 'Start');
    fs.appendFileSync(path.join(workspace, 'app/models/order.rb'), '# changed\n');

    editor = await openVSCode({ workspace, viewport: { width: 1700, height: 900 } });
    await editor.openFile('app/models/order.rb');
    await editor.page.locator('.statusbar-item', { hasText: 'main*' }).waitFor();
    await editor.runCommand('Git: Open Changes');
    const side = (name) => editor.page.locator(`.monaco-diff-editor .editor.${name}`);
    await side('original').getByText('customer_name').waitFor();
    await side('modified').locator('.squiggly-hint').first().waitFor();
    assert.equal(await side('original').locator('.squiggly-hint').count(), 0);
  });
});
