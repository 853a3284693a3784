// npm run screenshots: retakes docs/images/ from the packaged extension in a real VS Code, and draws the icon.
const fs = require('node:fs');
const path = require('node:path');
const { openPage } = require('../test/host/browser');
const { openTerminal, TERMINAL_SETTINGS } = require('../test/support/terminal');
const { copySample, openVSCode, packagedVsix, until } = require('../test/support/vscode');
const { writeFiles } = require('../test/support/write-files');
const { ROOT, runScript } = require('./lib/run');

const WINDOW = { width: 1000, height: 580 };

const NOTES = {
  'app/models/reminder.rb': `class Reminder
  def self.send_all
    Order.where(paid: false).each do |order|
      OrderMailer.reminder(order).deliver_later
    end
  end
end
`,
  '.til/rails/find-each.md': `# Walk a big table with \`find_each\`

Instead of \`each\`, which loads every row into memory at once:

\`\`\`ruby
User.where(active: true).each { |user| remind(user) }
\`\`\`

use \`find_each\`, which loads 1,000 at a time:

\`\`\`ruby
User.where(active: true).find_each { |user| remind(user) }
\`\`\`
`,
  '.til/git/push-needs-a-commit.md': `# A branch does not exist until its first commit

\`\`\`console
$ git push origin trunk
error: src refspec trunk does not match any
\`\`\`

Commit first, with \`--allow-empty\` if there is nothing yet.
`,
};

/** A hover gets a quarter of the editor's height, so the window is tall and the picture ends below the hover. */
async function wholeHover(editor, file, text) {
  await editor.page.setViewportSize({ ...WINDOW, height: 2000 });
  await editor.openFile(file);
  await editor.page.getByRole('button', { name: /in this file/ }).waitFor();
  const hover = await editor.hover(text, 'Read tip');
  await hover.locator('.monaco-tokenized-source').first().waitFor();
  const { y, height } = await hover.boundingBox();
  return { x: 0, y: 0, width: WINDOW.width, height: y + height + 30 };
}

/** Each may give the part of the window to take. */
const SCENES = {
  async bug(editor) {
    await editor.runCommand('View: Toggle Primary Side Bar Visibility');
    return wholeHover(editor, 'app/models/refund.rb', 'update(');
  },
  note: (editor) => wholeHover(editor, 'app/models/reminder.rb', 'each'),
  async actions({ locate, openFile, page }) {
    await page.setViewportSize(WINDOW);
    await openFile('app/models/order.rb');
    await page.mouse.move(0, 0);
    await page.locator('.monaco-hover:visible').waitFor({ state: 'hidden' });
    const { x, y } = await locate('case');
    await page.mouse.click(x, y);
    await page.mouse.move(0, 0);
    await page.keyboard.press('ControlOrMeta+.');
    await page.locator('.action-widget').getByText('Mute').waitFor();
  },
  async search({ page, runCommand }) {
    await page.keyboard.press('Escape');
    await runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').fill('add an index concurently');
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: 'rails/concurrent-index' }).waitFor();
    await page.locator('.quick-input-progress.active').waitFor({ state: 'hidden' });
  },
  async reader({ page, readTip, webview }) {
    await page.setViewportSize({ width: 1400, height: 700 });
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: /TIL hints/ }).click();
    await readTip('lookup case', 'ruby/hash-over-case');
    await webview().locator('figure.after').first().waitFor();
    await page.getByRole('treeitem', { name: /rails/ }).waitFor();
  },
  async terminal(editor) {
    await editor.page.setViewportSize(WINDOW);
    await editor.runCommand('View: Close Editors in Other Groups');
    const terminal = await openTerminal(editor);
    await terminal.run('git init -q -b main; git remote add origin ../shop.git; git() { sleep 1; command git "$@"; }');
    await terminal.run('clear', '$');
    await terminal.type('git push origin main');
    await editor.page.getByRole('button', { name: /^A note on this error/ }).waitFor();
  },
};

async function drawIcon() {
  const page = await openPage({ width: 256, height: 256 });
  await page.setContent(`<body style="margin: 0">${fs.readFileSync(path.join(ROOT, 'media/icon.svg'), 'utf8')}`);
  await page.screenshot({ path: path.join(ROOT, 'media/icon.png'), omitBackground: true });
  await page.context().browser().close();
}

runScript(async () => {
  const editor = await openVSCode({
    workspace: writeFiles(copySample(), NOTES),
    vsix: await packagedVsix(),
    settings: TERMINAL_SETTINGS,
    viewport: WINDOW,
  });
  try {
    await editor.openFile('app/models/order.rb');
    await until('the labels', async () => (await editor.labels()).length > 0);
    for (const [name, arrange] of Object.entries(SCENES)) {
      const clip = await arrange(editor);
      await editor.page.screenshot({ path: path.join(ROOT, `docs/images/${name}.png`), clip, animations: 'disabled' });
    }
    await drawIcon();
  } finally {
    await editor.close();
  }
});
