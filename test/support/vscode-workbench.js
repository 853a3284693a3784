// What a person does in VS Code with mouse and keys.
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { centreOfText, drawnLabels, drawnText } = require('./vscode-page');

const PATIENCE_MS = 30_000;
const RETRY_MS = 2_000;

/** Repeats `attempt` until it gives something truthy, and returns that. */
async function until(description, attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const result = await attempt();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${description}.`);
    await sleep(50);
  }
}

async function appearsSoon(locator) {
  try {
    await locator.waitFor({ timeout: RETRY_MS });
    return true;
  } catch (error) {
    if (error.name === 'TimeoutError') return false;
    throw error;
  }
}

function driveWorkbench(page) {
  const activeGroup = page.locator('.editor-group-container.active');
  const viewLines = activeGroup.locator('.editor-instance .view-lines').first();
  const quickInput = page.locator('.quick-input-widget');

  // The list is not refreshed when an extension's commands arrive late, so the query is repeated.
  async function pick(query, label) {
    const name = page.locator('.label-name').getByText(label, { exact: true });
    const row = quickInput.locator('.monaco-list-row', { has: name }).first();
    await until(`"${label}" in the quick pick`, async () => {
      if (await quickInput.isVisible()) await page.keyboard.press('Escape');
      await page.keyboard.press('F1');
      if (!(await appearsSoon(quickInput))) return false;
      await quickInput.locator('.quick-input-box input').fill(query);
      return appearsSoon(row);
    });
    await row.locator('.label-name').first().click();
  }

  async function openFile(relativePath) {
    const name = path.basename(relativePath);
    await pick(relativePath, name);
    const uriEnd = encodeURI(`/${relativePath}`);
    await activeGroup.locator(`.monaco-editor.focused[data-uri$="${uriEnd}"] .view-line`).first().waitFor();
  }

  const locate = (text) => until(`"${text}" in the editor`, () => viewLines.evaluate(centreOfText, text));

  // A hover is asked for once per visit, so the mouse comes back until the extension has something to say.
  async function hover(text, containing) {
    const widget = activeGroup.locator('.monaco-hover:visible').first();
    const loaded = widget.filter({ hasText: containing, hasNotText: /^\s*Loading\.\.\.\s*$/ });
    await until(`a hover on "${text}"`, async () => {
      await page.mouse.move(0, 0);
      await widget.waitFor({ state: 'hidden' });
      const { x, y } = await locate(text);
      // Monaco does not ask twice in a row about one column, so the mouse passes over its neighbours.
      for (const offset of [-12, 12, 0]) await page.mouse.move(x + offset, y);
      return appearsSoon(loaded);
    });
    return widget;
  }

  const editorText = () => viewLines.evaluate(drawnText);

  const runCommand = (title) => pick(`>${title}`, title);

  /** Searches for `query`, and opens the tip with this id in the reader. */
  async function readTip(query, id) {
    await runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').fill(query);
    await quickInput.locator('.monaco-list-row', { hasText: id }).first().click();
  }

  /** Runs an entry of the quick fix menu at the cursor, by keyboard. */
  async function chooseAction(title) {
    const rows = page.locator('.action-widget .monaco-list-row');
    await until(`"${title}" in the menu`, async () => {
      await page.keyboard.press('Control+.');
      return appearsSoon(rows.filter({ hasText: title }));
    });
    await until(`the focus on "${title}"`, async () => {
      const isFocused = (await rows.and(page.locator('.focused')).textContent()).includes(title);
      await page.keyboard.press(isFocused ? 'Enter' : 'ArrowDown');
      return isFocused;
    });
  }

  return {
    chooseAction,
    labels: () => viewLines.evaluate(drawnLabels),
    readTip,
    openFile,
    locate,
    hover,
    editorText,
    runCommand,
    waitForText: (text) => until(`"${text}" in the editor`, async () => (await editorText()).includes(text)),
    webview: () => page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame'),
    screenshot: (file) => page.screenshot({ path: file }),
  };
}

module.exports = { driveWorkbench, until };
