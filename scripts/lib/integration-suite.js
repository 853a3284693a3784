const { format, stripVTControlCharacters } = require('node:util');
const { openPage } = require('../../test/host/browser');
const { startServer } = require('../../test/host/server');
const { bundleIntegrationSuite } = require('./integration-bundle');
const { ROOT } = require('./run');
const { sampleWorkspaceFile } = require('./sample');

const LONGEST_SILENCE_MS = 120_000;

// The suite shares one log with VS Code, which reports its start-up and two native modules that we do not build.
const WORKBENCH_CHATTER = [
  /^(Resolv(ing|ed) connection token|Creating a socket|Creation of workbench contribution|\[Service Worker\]|ChatSessionStore:)/,
  /^(Ignoring fetching|Updating) additional builtin extensions/,
  /^Cannot find module '\.\/build\/Release\/watchdog'/,
  /^Error: Could not locate the bindings file.*spdlog/s,
];

/** Opens `url`, prints what the suite logs, and resolves when VS Code reports its exit code. */
async function followSuite(page, url, print) {
  const tally = { passes: 0, failures: 0 };
  let watchdog;
  const exitCode = new Promise((resolve, reject) => {
    watchdog = setTimeout(() => reject(new Error('VS Code stopped reporting.')), LONGEST_SILENCE_MS);
    page.on('crash', () => reject(new Error('Chromium crashed.')));
    const log = (_level, args) => {
      watchdog.refresh();
      const line = format(...args);
      const [, count, outcome] = /^ {2}(\d+) (passing|failing)\b/.exec(stripVTControlCharacters(line)) ?? [];
      if (outcome) tally[outcome === 'passing' ? 'passes' : 'failures'] = Number(count);
      if (!WORKBENCH_CHATTER.some((pattern) => pattern.test(line))) print(`${line}\n`);
    };
    Promise.all([page.exposeFunction('codeAutomationLog', log), page.exposeFunction('codeAutomationExit', resolve)])
      .then(() => page.goto(url))
      .catch(reject);
  });
  const code = await exitCode.finally(() => clearTimeout(watchdog));
  return { ...tally, succeeded: code === 0 };
}

/** Runs test/integration/ in code-server: in its Node extension host or, with `inBrowser`, in the web worker one. */
async function runIntegrationSuite(args, inBrowser, print) {
  const tests = bundleIntegrationSuite(args, inBrowser);
  const workspace = sampleWorkspaceFile();
  const server = await startServer();
  const page = await openPage();
  try {
    return await followSuite(page, server.urlFor({ workspace, extension: ROOT, tests, inBrowser }), print);
  } finally {
    await page.context().browser().close();
    server.stop();
  }
}

module.exports = { runIntegrationSuite };
