// A headless Chromium that cannot leave this machine.
const fs = require('node:fs');
const path = require('node:path');
const { findOnPath } = require('../../scripts/lib/run');

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--no-proxy-server',
  // Unlike intercepting requests, this also covers workers, and leaves alone the service worker that feeds webviews.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Where installers put Chrome without adding it to PATH. */
function usualPlaces(platform, env) {
  if (platform === 'darwin') {
    const apps = ['Google Chrome', 'Chromium'].map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
    return apps.flatMap((app) => [`/${app}`, `${env.HOME}/${app}`]);
  }
  if (platform !== 'win32') return [];
  const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  return ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
    folders.map((folder) => path.win32.join(folder, program)),
  );
}

function findChromium({ platform, env } = process, exists = fs.existsSync, onPath = findOnPath) {
  if (env.CHROME_PATH) return env.CHROME_PATH;
  const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return (
    commands.map((command) => onPath(command)).find(Boolean) ?? usualPlaces(platform, env).find((file) => exists(file))
  );
}

/** A page in a browser of its own; `page.context().browser().close()` ends both. */
async function openPage(viewport = { width: 1280, height: 800 }) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chrome was not found. Install it or Chromium, or set CHROME_PATH.');
  // Required late, so that the scripts can look for Chromium before anything is installed.
  const { chromium } = require('playwright-core');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  return context.newPage();
}

module.exports = { findChromium, openPage };
