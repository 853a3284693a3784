const assert = require('node:assert/strict');
const { temporaryFolder } = require('../../scripts/lib/temporary');
const { openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const codeOf = (name) => `# ${name}\na.try(:b)\nc = d.to_i || 1\ne.try(:f)\n`;
const NAMES = ['one.rb', 'two.rb', 'three.rb', 'four.rb'];

describe('labels, after an idiom has been shown in three files', () => {
  let editor;

  const labelsAre = (lines) =>
    until(
      `labels on lines ${lines}`,
      async () => String((await editor.labels()).map(({ line }) => line)) === String(lines),
    );
  async function open(name) {
    await editor.openFile(name);
    await editor.waitForText(`# ${name}`);
  }

  before(async () => {
    const files = Object.fromEntries(NAMES.map((name) => [name, codeOf(name)]));
    editor = await openVSCode({ workspace: writeFiles(temporaryFolder('labels'), files) });
    for (const name of NAMES.slice(0, 3)) {
      await open(name);
      await labelsAre([2, 3]);
    }
  });
  after(() => editor?.close());

  it('stay for a pitfall, and for the idiom come back on a changed line', async () => {
    await open('four.rb');
    await labelsAre([3]);
    await editor.hover('try(:b)', 'Read tip');
    await editor.page.keyboard.press('Escape');
    await editor.goTo(4, 10);
    await editor.page.keyboard.type(' # new');
    await labelsAre([3, 4]);
    await editor.runCommand('File: Revert File');
    await labelsAre([3]);
  });

  it('leave the pitfall first in the side bar', async () => {
    await open('four.rb');
    await editor.runCommand('TIL: Focus on This File View');
    const first = editor.page.getByRole('tree', { name: 'This File' }).getByRole('treeitem').first();
    assert.match(await first.innerText(), /to_i/);
  });

  it('are all there in the playground', async () => {
    await editor.runCommand('View: Close All Editors');
    await editor.runCommand('TIL: Open Playground');
    await editor.waitForText('class Parcel');
    await until('four labels', async () => (await editor.labels()).length === 4);
  });
});
