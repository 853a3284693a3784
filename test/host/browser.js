// A headless Chromium that cannot leave this machine.
const { findOnPath } = require('../../scripts/lib/run');

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--no-proxy-server',
  // Unlike intercepting requests, this also covers workers, and leaves alone the service worker that feeds webviews.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

function findChromium() {
  return process.env.CHROME_PATH ?? ['chromium', 'chromium-browser', 'google-chrome'].map(findOnPath).find(Boolean);
}

/** A page in a browser of its own; `page.context().browser().close()` ends both. */
async function openPage(viewport = { width: 1280, height: 800 }) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROME_PATH.');
  // Required late, so that the scripts can look for Chromium before anything is installed.
  const { chromium } = require('playwright-core');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  return context.newPage();
}

module.exports = { findChromium, openPage };
