// The packaged VSIX in a clean VS Code, worked with mouse and keys.
const assert = require('node:assert/strict');
const { KEYS } = require('../support/keys');
const { openVSCode, packagedVsix, until } = require('../support/vscode');

const HEADLINE_TIPS = [
  { id: 'ruby/safe-navigation-over-try', file: 'app/models/order.rb', token: 'try', fixed: 'customer&.name' },
  { id: 'ruby/hash-over-case', file: 'app/models/order.rb', token: 'case', fixed: '[status]' },
  { id: 'ruby/squiggly-heredoc', file: 'app/models/order.rb', token: '<<-TEXT', fixed: '<<~TEXT' },
  { id: 'javascript/filter-boolean', file: 'app/javascript/address.js', token: 'filter', fixed: '.filter(Boolean)' },
];

describe('the installed extension', () => {
  let editor;
  let page;

  before(async () => {
    editor = await openVSCode({ vsix: await packagedVsix(), viewport: { width: 1400, height: 1000 } });
    ({ page } = editor);
  });
  after(() => editor?.close());

  async function closeReader(id) {
    await editor.webview().locator('footer', { hasText: id }).waitFor();
    await page
      .locator('.tab', { hasText: 'TIL: ' })
      .getByRole('button', { name: /^Close/ })
      .click();
    await page.locator('.tab', { hasText: 'TIL: ' }).waitFor({ state: 'detached' });
  }

  for (const { id, file, token, fixed } of HEADLINE_TIPS) {
    it(`gives hint, hover, tip link and fix for ${id}`, async () => {
      await editor.openFile(file);
      await page.locator('.squiggly-hint').first().waitFor();
      await (await editor.hover(token, 'Read tip')).getByRole('link', { name: 'Read tip' }).click();
      await closeReader(id);
      await (await editor.hover(token, 'Read tip')).getByRole('link', { name: /^Apply/ }).click();
      await editor.waitForText(fixed);
      await editor.runCommand('File: Revert File');
      await until('the old text', async () => !(await editor.editorText()).includes(fixed));
    });
  }

  it('fixes from the quick fix menu, by keyboard', async () => {
    await editor.openFile('app/models/order.rb');
    const { x, y } = await editor.locate('try');
    await page.mouse.click(x, y);
    await editor.openActions('unsafe');
    await page.locator('.action-widget .monaco-list-row.focused', { hasText: 'unsafe' }).waitFor();
    await page.keyboard.press('Enter');
    await editor.waitForText('customer&.name');
    await page.keyboard.press(KEYS.undo);
    await editor.waitForText('customer.try(:name)');
  });

  it('finds a tip despite a typo, and copies its code from the reader', async () => {
    await editor.runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').waitFor();
    await page.keyboard.type('sqiggly herdoc');
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: 'ruby/squiggly-heredoc' }).waitFor();
    await page.keyboard.press('Enter');

    const after = editor.webview().locator('figure.after').first();
    assert.equal(await after.locator('figcaption strong').textContent(), 'After');
    assert.ok((await after.locator('[class^=hljs-]').count()) > 0, 'the code is highlighted');
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await after.getByRole('button').click();
    const code = await after.locator('code').textContent();
    await until('the clipboard', async () => (await page.evaluate(() => navigator.clipboard.readText())) === code);
    await closeReader('ruby/squiggly-heredoc');
  });

  it('wraps a long line of an example in the reader', async () => {
    await editor.openFile('app/models/order.rb');
    await editor.readTip('sanitize_sql_like', 'rails/like-wildcards');
    const code = editor.webview().locator('figure.after pre', { hasText: 'sanitize_sql_like' }).first();
    assert.equal(await code.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth), 0);
    await closeReader('rails/like-wildcards');
  });

  it('lists the open file’s language first', async () => {
    for (const [file, prefix] of [
      ['app/javascript/address.js', /javascript\/|react\//],
      ['app/models/order.rb', /ruby\/|rails\//],
    ]) {
      await editor.openFile(file);
      await editor.runCommand('TIL: Search Tips');
      await page.locator('.quick-input-list .monaco-list-row[data-index="0"]', { hasText: prefix }).waitFor();
      await page.keyboard.press('Escape');
    }
  });
});
