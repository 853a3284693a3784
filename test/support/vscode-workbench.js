// What a person does in VS Code with mouse and keys.
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { KEYS } = require('./keys');
const { centreOfText, drawnLabels, drawnText, watchForPick } = require('./vscode-page');

const PATIENCE_MS = 60_000;
const FIRST_WAIT_MS = 2_000;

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

/**
 * For what VS Code answers only once, such as a menu: repeats `ask` until none of its steps times out.
 * Each turn waits longer, so that a slow answer is not cut off for ever.
 */
function askUntil(description, ask) {
  let turn = 0;
  return until(description, async () => {
    try {
      return (await ask({ timeout: FIRST_WAIT_MS * ++turn })) ?? true;
    } catch (error) {
      if (error.name === 'TimeoutError') return false;
      throw error;
    }
  });
}

function driveWorkbench(page) {
  const activeGroup = page.locator('.editor-group-container.active');
  const viewLines = activeGroup.locator('.editor-instance .view-lines').first();
  const quickInput = page.locator('.quick-input-widget');

  const quickRows = quickInput.locator('.monaco-list-row');
  const actionRows = page.locator('.action-widget .monaco-list-row');

  async function ask(query, soon) {
    if (await quickInput.isVisible()) await page.keyboard.press('Escape');
    await page.keyboard.press('F1');
    await quickInput.locator('.quick-input-box input').fill(query, soon);
  }

  // The list is not refreshed when an extension's commands arrive late, and it closes when anything takes the focus.
  // Only the page knows whether a click arrived, and a command must not run twice.
  async function pick(query, label) {
    const name = quickRows.locator('.label-name').getByText(label, { exact: true }).first();
    const watch = await page.evaluateHandle(watchForPick, label);
    const wasPicked = () => watch.evaluate(({ picked }) => picked);
    await askUntil(`"${label}" in the quick pick`, async (soon) => {
      if (await wasPicked()) return true;
      await ask(query, soon);
      await name.click(soon);
      return wasPicked();
    });
  }

  async function goTo(line, column) {
    await askUntil(`line ${line} in the quick pick`, async (soon) => {
      await ask(`:${line}:${column}`, soon);
      await quickRows.filter({ hasText: `line ${line}` }).click(soon);
    });
    await page.locator('.statusbar-item', { hasText: `Ln ${line}, Col ${column}` }).waitFor();
    await activeGroup.locator('.monaco-editor.focused').waitFor();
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
    await askUntil(`a hover on "${text}"`, async (soon) => {
      await page.mouse.move(0, 0);
      await widget.waitFor({ state: 'hidden' });
      const { x, y } = await locate(text);
      // Monaco does not ask twice in a row about one column, so the mouse passes over its neighbours.
      for (const offset of [-12, 12, 0]) await page.mouse.move(x + offset, y);
      await loaded.waitFor(soon);
    });
    return widget;
  }

  const editorText = () => viewLines.evaluate(drawnText);

  const runCommand = (title) => pick(`>${title}`, title);

  /** Searches for `query`, and opens the tip with this id in the reader. */
  async function readTip(query, id) {
    await runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').fill(query);
    await quickRows.filter({ hasText: id }).first().click();
  }

  /** Waits until the extension has read the tip that `title` finds. */
  async function waitForTip(title) {
    await runCommand('TIL: Search Tips');
    await page.getByPlaceholder('Search tips').fill(title);
    await quickRows.filter({ hasText: title, hasNotText: 'No tip matches' }).first().waitFor();
    await page.keyboard.press('Escape');
  }

  /** Opens the quick fix menu at the cursor, once it has this entry. An open menu takes in no more entries. */
  async function openActions(title) {
    await askUntil(`"${title}" in the menu`, async (soon) => {
      if (await actionRows.first().isVisible()) await page.keyboard.press('Escape');
      await page.keyboard.press(KEYS.quickFix);
      await actionRows.filter({ hasText: title }).first().waitFor(soon);
    });
  }

  /** Runs an entry of the quick fix menu at the cursor, by keyboard. */
  async function chooseAction(title) {
    await openActions(title);
    await until(`the focus on "${title}"`, async () => {
      const isFocused = (await actionRows.and(page.locator('.focused')).textContent()).includes(title);
      await page.keyboard.press(isFocused ? 'Enter' : 'ArrowDown');
      return isFocused;
    });
  }

  // A click on a row is lost if its tree is redrawn just then, as it is when a count or a match arrives.
  const openRow = (row, shown) =>
    askUntil(`${shown} after a click on ${row}`, async (soon) => {
      await row.click();
      await shown.waitFor(soon);
    });

  const fold = (row, isOpen) =>
    askUntil(`${row} to be ${isOpen ? 'open' : 'closed'}`, async (soon) => {
      const done = row.and(page.locator(`[aria-expanded="${isOpen}"]`));
      await row.waitFor();
      if (!(await done.isVisible())) await row.click();
      await done.waitFor(soon);
    });

  /** A tooltip is asked for once per visit. */
  async function tooltipOf(target, containing) {
    const tooltip = page.locator('.workbench-hover', { hasText: containing });
    await askUntil(`the tooltip of ${target}`, async (soon) => {
      await page.mouse.move(0, 0);
      await target.hover();
      await tooltip.waitFor(soon);
    });
    return tooltip;
  }

  return {
    openRow,
    unfold: (row) => fold(row, true),
    fold: (row) => fold(row, false),
    tooltipOf,
    chooseAction,
    goTo,
    openActions,
    waitForTip,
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

module.exports = { PATIENCE_MS, askUntil, driveWorkbench, until };
