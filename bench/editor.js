const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../scripts/lib/run');
const { temporaryFolder } = require('../scripts/lib/temporary');
const { openPage } = require('../test/host/browser');
const { installHost } = require('../test/host/install');
const { startServer } = require('../test/host/server');

/** Runs in-editor.js in a real VS Code that has the source folder open and the notes in `til.folders`. */
async function measureInEditor({ source, notes, file, files }) {
  await installHost();
  const output = path.join(temporaryFolder('bench-editor'), 'result.json');
  const server = await startServer({ settings: { 'til.folders': [notes], 'git.enabled': false, bench: { file, files, output } } });
  const page = await openPage();
  const log = [];
  try {
    await page.exposeFunction('codeAutomationLog', (_, args) => log.push(args.join(' ')));
    await new Promise((resolve, reject) => {
      const url = server.urlFor({ workspace: source, extension: ROOT, tests: path.join(__dirname, 'in-editor.js') });
      page.on('crash', () => reject(new Error('Chromium crashed.')));
      page.exposeFunction('codeAutomationExit', resolve).then(() => page.goto(url)).catch(reject);
    });
    if (!fs.existsSync(output)) throw new Error(`The measurement in VS Code failed:\n${log.slice(-5).join('\n')}`);
    return JSON.parse(fs.readFileSync(output, 'utf8'));
  } finally {
    await page.context().browser().close();
    server.stop();
  }
}

module.exports = { measureInEditor };
