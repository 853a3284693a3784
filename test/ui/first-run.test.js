const assert = require('node:assert/strict');
const { openVSCode, packagedVsix } = require('../support/vscode');

/** Runs in the page: the WCAG contrast of an element's text, or of its `::after`, on what is behind it. */
function contrastOf(element, pseudo) {
  const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
  const over = ([red, green, blue, alpha = 1], behind) =>
    [red, green, blue].map((value, index) => value * alpha + behind[index] * (1 - alpha));
  const page = getComputedStyle(element)
    .getPropertyValue('--vscode-editor-background')
    .match(/\w\w/g)
    .map((hex) => parseInt(hex, 16));
  const figure = element.closest('figure');
  const background = figure ? over(channels(getComputedStyle(figure).backgroundColor), page) : page;
  const luminance = (colour) =>
    colour
      .map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4)
      .reduce((sum, value, index) => sum + value * [0.2126, 0.7152, 0.0722][index], 0.05);
  const [text, behind] = [over(channels(getComputedStyle(element, pseudo).color), background), background].map(
    luminance,
  );
  return Math.max(text / behind, behind / text);
}

describe('a new user', () => {
  let editor;
  let page;

  before(async () => {
    editor = await openVSCode({ vsix: await packagedVsix(), viewport: { width: 1700, height: 900 } });
    ({ page } = editor);
  });
  after(() => editor?.close());

  it('goes from the walkthrough to the playground and a fix, with no notification and no network', async () => {
    const requests = [];
    page.context().on('request', (request) => requests.push(new URL(request.url()).hostname));
    await editor.runCommand('Welcome: Open Walkthrough...');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Get Started with TIL Inline' }).click();
    await page.getByRole('button', { name: 'Open Playground' }).click();
    await (await editor.hover('try(', 'Read tip')).getByRole('link', { name: /^Apply/ }).click();
    await editor.waitForText('recipient&.city');
    assert.equal(await page.locator('.notification-toast').count(), 0);
    // A webview's own files are asked for under this name, and a service worker answers.
    assert.deepEqual(
      requests.filter((host) => host && host !== '127.0.0.1' && !host.endsWith('.vscode-cdn.net')),
      [],
    );
  });

  for (const [theme, cssClass] of [
    ['Light Modern', 'vs'],
    ['Dark High Contrast', 'hc-black'],
    ['Light High Contrast', 'hc-light'],
    ['Dark Modern', 'vs-dark'],
  ]) {
    it(`can read the labels and the reader in ${theme}`, async () => {
      await editor.runCommand('View: Close Editors in Other Groups');
      await editor.openFile('app/models/order.rb');
      await editor.runCommand('Preferences: Color Theme');
      await page.getByPlaceholder(/^Select Color Theme/).fill(theme);
      await page.locator('.quick-input-list .monaco-list-row', { hasText: theme }).first().click();
      await page.locator(`.monaco-workbench.${cssClass}`).waitFor();
      const label = page.locator('.view-line [class*="ced-"]').first();
      assert.ok((await label.evaluate(contrastOf, '::after')) >= 4.5, 'the label');

      await editor.readTip('lookup case', 'ruby/hash-over-case');
      for (const selector of ['h1', 'main p', 'figcaption strong', '.hljs-keyword', '.hljs-symbol', '.hljs-number']) {
        const contrast = await editor.webview().locator(selector).first().evaluate(contrastOf);
        assert.ok(contrast >= 4, `${selector} has a contrast of ${contrast}`);
      }
    });
  }
});
