// Opens a real VS Code in Chromium, for UI tests and screenshots.
const path = require('node:path');
const { buildVsix } = require('../../scripts/lib/build');
const { ROOT } = require('../../scripts/lib/run');
const { copySample } = require('../../scripts/lib/sample');
const { temporaryFolder } = require('../../scripts/lib/temporary');
const { openPage } = require('../host/browser');
const { installHost } = require('../host/install');
const { startServer } = require('../host/server');
const { PATIENCE_MS, askUntil, driveWorkbench, until } = require('./vscode-workbench');

const START_UP_MS = 120_000;

const THEMES = {
  dark: { name: 'Default Dark Modern', cssClass: 'vs-dark' },
  light: { name: 'Default Light Modern', cssClass: 'vs' },
  'high-contrast': { name: 'Default High Contrast', cssClass: 'hc-black' },
  'high-contrast-light': { name: 'Default High Contrast Light', cssClass: 'hc-light' },
};

// What is drawn is the file's text and nothing else, and it holds still.
const STEADY_SETTINGS = {
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'editor.scrollBeyondLastLine': false,
  'editor.stickyScroll.enabled': false,
  'workbench.reduceMotion': 'on',
};

/**
 * `workspace` is edited in place; the default is a fresh copy of sample/.
 * Given a `vsix`, VS Code installs it; otherwise it runs the checkout's dist/ in development mode.
 */
async function openVSCode({ workspace = copySample(), vsix, settings, theme = 'dark', trusted, viewport } = {}) {
  if (!THEMES[theme]) throw new Error(`The theme must be one of: ${Object.keys(THEMES).join(', ')}.`);
  await installHost();
  const server = await startServer({
    vsix,
    trusted,
    settings: { ...STEADY_SETTINGS, 'workbench.colorTheme': THEMES[theme].name, ...settings },
  });
  let page;
  const close = async () => {
    await page?.context().browser().close();
    server.stop();
  };
  try {
    page = await openPage(viewport);
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(server.urlFor({ workspace: path.resolve(workspace), extension: vsix ? undefined : ROOT }));
    await page.locator('.explorer-folders-view').waitFor({ timeout: START_UP_MS });
    await page.locator(`.monaco-workbench.${THEMES[theme].cssClass}`).waitFor({ timeout: START_UP_MS });
    return { page, workspace, close, ...driveWorkbench(page) };
  } catch (error) {
    const shown = await page?.evaluate('document.body.innerText').catch(() => undefined);
    await close();
    throw new Error(`VS Code did not open. ${error.message}\nThe page shows: ${shown}`, { cause: error });
  }
}

let vsixOfThisRun;

/** Resolves to the path of a VSIX, built on first use. */
function packagedVsix() {
  vsixOfThisRun ??= buildVsix(temporaryFolder('vsix'));
  return vsixOfThisRun;
}

module.exports = { askUntil, copySample, openVSCode, packagedVsix, until };
