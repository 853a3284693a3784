// A note is text wherever it is shown, whatever it holds.
const assert = require('node:assert/strict');
const { KEYS } = require('../support/keys');
const { copySample, openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

const COMMAND = 'command:til.openPlayground';
const MARKUP = `$(bug) <img src=x onerror=alert(1)> [go](${COMMAND}) ![i](https://images.invalid/i.png)`;
const TITLE = `Zany '";}*{display:none}\\'\f\x1b\u202e ${MARKUP}`;
const ID = 'a) 100%25 %zz #?&[b](c $(bug) <i>';
const FRONT_MATTER = {
  title: TITLE,
  language: 'ruby',
  tags: ['$(bug)<i>x</i>'],
  severity: 'info',
  rule: { pattern: 'zany($A)' },
  message: `Says ${MARKUP}`,
  fix: 'tame($A, "$(bug) [go](command:x)")',
  caveat: `) ${MARKUP}`,
};
const BODY = `Summary quokka ![i](https://images.invalid/i.png) ${MARKUP} <script>document.title = 'ran'</script> <${COMMAND}>

## learn

<button class="learn" id="learn" data-action="gotIt">Forged</button><style>footer { display: none }</style>

<a href="${COMMAND}">raw</a> [script](javascript:alert(1)) [file](vscode://file/etc/hosts) [lost](<$(bug) lost.md>)

\`\`\`\`ruby"><i> fine
\`\`\`
</code></pre>${MARKUP}
\`\`\`\`

\`\`\`\`ruby before
zany(1) # \`\`\` ${MARKUP}
\`\`\`\`
`;

const noteWith = (keys, body = '') => `---\n${JSON.stringify(keys)}\n---\n${body}`;

describe('hostile text in a note', () => {
  let editor;
  let page;

  before(async () => {
    const workspace = writeFiles(copySample(), {
      'a.rb': 'zany(1)\n\n\nspans(1)\n',
      '$(bug) <i>.rb': 'zany("$(bug) <img src=x>")\n',
      [`.til/${ID}.md`]: noteWith(FRONT_MATTER, BODY),
      // With nothing between them, the backticks of two code spans would pair up differently.
      '.til/spans.md': noteWith(
        { language: 'ruby', rule: { pattern: 'spans($A)' } },
        `# Spans\n\nTwo \`a\`<!-- -->\`\` \` ${MARKUP} \`\`\n`,
      ),
      '.til/broken.md': `---\nrule: { "${MARKUP}": 1 }\nlanguage: ruby\n---\n`,
    });
    editor = await openVSCode({
      workspace,
      viewport: { width: 1600, height: 1000 },
      settings: { 'workbench.hover.delay': 100 },
    });
    ({ page } = editor);
  });
  beforeEach(async () => {
    await page.keyboard.press('Escape');
    await editor.runCommand('View: Close All Editors');
    await editor.openFile('a.rb');
  });
  after(() => editor?.close());

  const shownText = async (locator) => (await locator.textContent()).replaceAll('\u200b', '').replaceAll('\u00a0', ' ');
  const pickRow = (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first();
  const treeRow = (view, text) =>
    page.getByRole('tree', { name: view }).getByRole('treeitem').filter({ hasText: text }).first();
  const heading = () => editor.webview().getByRole('heading', { name: /^Zany/ });
  const readerShowsNote = () => heading().waitFor();

  /** The markup is there to be read, and has become no icon, image or link. */
  async function assertIsText(locator, expected = MARKUP) {
    await until(`"${expected}" as text`, async () => (await shownText(locator)).includes(expected));
    const made = locator.locator(
      'img, script, .codicon-bug, a[href*="openPlayground"], a[data-href*="openPlayground"], a:text-is("go")',
    );
    assert.deepEqual(await made.evaluateAll((elements) => elements.map(({ outerHTML }) => outerHTML)), []);
  }

  it('stays inside the style that draws the end-of-line label', async () => {
    const { text } = await until('the label', async () => (await editor.labels()).find(({ line }) => line === 1));
    assert.ok(text.startsWith(`TIL: Zany '";}*{display:none}\\' \ufffd\ufffd $(bug) <img`), text);
  });

  it('is text in the hover, whose own links still carry its id', async () => {
    const hover = await editor.hover('zany', 'Read tip');
    await assertIsText(hover);
    assert.deepEqual(await hover.locator('.markdown-hover a').allTextContents(), [
      'Read tip',
      'Apply unsafe fix',
      'Got it',
    ]);
    await hover.getByText('Read tip').click();
    await readerShowsNote();
  });

  it('cannot leave a code span in the hover', async () => {
    await assertIsText(await editor.hover('spans', 'Read tip'));
  });

  it('is text in the Problems panel, whose link carries its id', async () => {
    await editor.runCommand('Problems: Focus on Problems View');
    const problem = page.locator('.markers-panel .monaco-list-row', { hasText: 'Says' });
    await assertIsText(problem);
    await problem.locator('a.monaco-link').dispatchEvent('click');
    await readerShowsNote();
    await editor.runCommand('View: Toggle Panel Visibility');
  });

  it('is text in the quick fix menu and the mute picker', async () => {
    await until('the label', async () => (await editor.labels()).length > 0);
    await page.keyboard.press(KEYS.fileStart);
    await editor.openActions('Read tip');
    for (const title of ['Change to', 'Read tip'])
      await assertIsText(page.locator('.action-widget .monaco-list-row', { hasText: title }));
    await page.keyboard.press('Escape');
    await editor.chooseAction('Mute this tip');
    await assertIsText(pickRow('tagged'), '$(bug)<i>x</i>');
  });

  it('is text in search results and their tooltips', async () => {
    await editor.runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').fill('zany');
    await assertIsText(pickRow('Zany'));
    await assertIsText(
      await editor.tooltipOf(pickRow('Zany').locator('.label-description'), '100%'),
      '[b](c $(bug) <i>',
    );
    await page.getByPlaceholder('Search tips').fill('spans');
    await assertIsText(
      await editor.tooltipOf(pickRow('Spans').locator('.quick-input-list-label-meta .label-name'), 'Two'),
      `[go](${COMMAND})`,
    );
  });

  it('is text in the reader, and leaves its buttons alone', async () => {
    await editor.readTip('zany', '100%');
    await readerShowsNote();
    const reader = editor.webview();
    await assertIsText(reader.locator('header'));
    await assertIsText(reader.locator('main'), `<a href="${COMMAND}">raw</a>`);
    await assertIsText(reader.locator('footer'), ID);
    assert.deepEqual(
      await reader
        .locator('a')
        .evaluateAll((links) =>
          links.map((link) => link.getAttribute('href')).filter((href) => !/^(#|https:)/.test(href)),
        ),
      [],
    );
    assert.deepEqual(await reader.locator('#learn').evaluateAll((all) => all.map(({ tagName }) => tagName)), ['H2']);
    assert.equal(await reader.getByRole('button', { name: 'Forged' }).count(), 0);

    await reader.getByRole('link', { name: 'lost' }).click();
    await assertIsText(page.locator('.statusbar-item', { hasText: 'No note or file' }), '$(bug)');
    await reader.getByRole('button', { name: 'Got it' }).click();
    await reader.getByRole('button', { name: 'Learned: undo' }).waitFor();
    await editor.runCommand('TIL: Review Learned and Muted Tips');
    await assertIsText(pickRow('learned'));
    await page.keyboard.press('Escape');
    await reader.getByRole('button', { name: 'Learned: undo' }).click();
    await reader.getByRole('button', { name: 'Got it' }).waitFor();
  });

  it('is text in a notification', async () => {
    await editor.openFile('.til/broken.md');
    await page.locator('.codelens-decoration a', { hasText: 'Run examples' }).click();
    await assertIsText(page.locator('.notification-toast', { hasText: 'Line 2' }));
    await editor.runCommand('Notifications: Clear All Notifications');
  });

  it('is text in the side bar and its tooltips', async () => {
    await editor.runCommand('TIL: Find Matches in Workspace');
    await assertIsText(treeRow('Library', 'bug'), '$(bug)<i>x</i>');
    await editor.unfold(treeRow('Library', 'bug'));
    for (const view of ['This File', 'Workspace Matches', 'Library']) await assertIsText(treeRow(view, 'Zany'));
    await assertIsText(await editor.tooltipOf(treeRow('Library', 'Zany').locator('.label-name'), 'quokka'));
    await editor.unfold(treeRow('Workspace Matches', 'Zany'));
    await assertIsText(treeRow('Workspace Matches', '<i>.rb'), 'zany("$(bug) <img src=x>")$(bug) <i>.rb:1');
    await editor.openRow(treeRow('Library', 'Zany'), heading());
  });
});
