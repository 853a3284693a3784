const assert = require('node:assert/strict');
const { KEYS } = require('../support/keys');
const { askUntil, copySample, openVSCode, until } = require('../support/vscode');
const { writeFiles } = require('../support/write-files');

describe('the search picker', () => {
  let editor;
  let page;
  const input = () => page.getByPlaceholder('Search tips');
  const row = (index, hasText) =>
    page.locator(`.quick-input-list .monaco-list-row[data-index="${index}"]`, { hasText });

  async function search(query) {
    await editor.runCommand('TIL: Search Tips');
    await input().fill(query);
  }

  before(async () => {
    const fillers = Array.from({ length: 400 }, (_, index) => [`.til/bulk/${index}.md`, `# Filler ${index}\n`]);
    const workspace = writeFiles(copySample(), {
      ...Object.fromEntries(fillers),
      'a.rb': 'total ||= herd.count_stripes\n',
      '.til/zoo/zebra.md':
        '# Zebras\n\nThey are **wild** [horses](https://example.com).\n\n```ruby\nherd.count_stripes(:black)\n```\n',
      '.til/zoo/stripes.md': '# Pinstripes\n\nA suit has stripes.\n',
      '.til/zoo/tiger.md':
        '---\ntags: [stripes]\n---\n# Tiger, with one stripe\n\nStripes, stripes and more stripes.\n',
    });
    editor = await openVSCode({ workspace });
    ({ page } = editor);
  });
  afterEach(() => page.keyboard.press('Escape'));
  after(() => editor?.close());

  it('shows a plain summary, or the line that matches', async () => {
    await search('#zoo zebra');
    await row(0, 'They are wild horses.').waitFor();
    await input().fill('countStripes');
    await row(0, 'herd.count_stripes(:black)').waitFor();
    await page.locator('.quick-input-progress.active').waitFor({ state: 'hidden' });
  });

  it('keeps its own order, though a later title contains the query', async () => {
    await search('stripes');
    await row(0, 'zoo/tiger').waitFor();
    await row(1, 'Pinstripes').waitFor();
  });

  it('highlights the best match of a new query, not the row that was chosen for the last', async () => {
    const focused = page.locator('.quick-input-list .monaco-list-row.focused');
    await search('#zoo stripes');
    await row(0, 'zoo/tiger').and(focused).waitFor();
    await page.keyboard.press('ArrowDown');
    await row(1, 'Pinstripes').and(focused).waitFor();
    await input().fill('stripes');
    await row(0, 'zoo/tiger').and(focused).waitFor();
    await row(1, 'Pinstripes').waitFor();
  });

  it('takes in a new note while it is open', async () => {
    await search('okapi');
    await row(0, 'No tip matches').waitFor();
    // In a new window, the watcher starts a moment after it is asked for.
    await askUntil('the new note', (soon) => {
      writeFiles(editor.workspace, { '.til/zoo/okapi.md': '# Okapi\n' });
      return row(0, 'zoo/okapi').waitFor(soon);
    });
  });

  it('starts from the operator or word at the cursor, or from the selection', async () => {
    await editor.openFile('a.rb');
    const startsFrom = async (keys, query, id) => {
      for (const key of keys) await page.keyboard.press(key);
      await editor.runCommand('TIL: Search Tips for Selection');
      await row(0, id).waitFor();
      assert.equal(await input().inputValue(), query);
      await page.keyboard.press('Escape');
      await until('the editor’s focus', () => page.locator('.monaco-editor.focused').count());
    };
    await startsFrom([KEYS.fileStart, ...Array(7).fill('ArrowRight')], '||=', 'ruby/or-assign');
    await startsFrom(['End'], 'count_stripes', 'zoo/zebra');
    await startsFrom(Array(18).fill('Shift+ArrowLeft'), 'herd.count_stripes', 'zoo/zebra');
  });
});
