const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../scripts/lib/run');
const { temporaryFolder } = require('../scripts/lib/temporary');
const { openPage } = require('../test/host/browser');
const { installHost } = require('../test/host/install');
const { startServer } = require('../test/host/server');
const { writeFiles } = require('../test/support/write-files');

/** The extension without its activation event, which fires as the window opens: the measurement starts it itself. */
function dormantCopy() {
  const copy = temporaryFolder('bench-extension');
  for (const folder of ['dist', 'media'])
    fs.cpSync(path.join(ROOT, folder), path.join(copy, folder), { recursive: true });
  fs.writeFileSync(
    path.join(copy, 'package.json'),
    JSON.stringify({ ...require('../package.json'), activationEvents: [] }),
  );
  for (const file of ['in-editor.js', 'host-meters.js', 'statistics.js'])
    fs.copyFileSync(path.join(__dirname, file), path.join(copy, file));
  return copy;
}

/** The terminal is read only if some note has a command or an error. */
const commandNote = () =>
  writeFiles(temporaryFolder('bench-command'), { 'log.md': '---\ncommand: git log --oneline\n---\n# A short log\n' });

/**
 * Runs in-editor.js in a real VS Code that has the source folder open and the notes in `til.folders`. `profile` names a
 * file for a CPU profile of the start. `restSeconds` is how long V8 is given to return the pages that it has freed.
 */
async function measureInEditor({ source, notes, file, files }, { profile, restSeconds = 30, floods = true } = {}) {
  await installHost();
  const output = path.join(temporaryFolder('bench-editor'), 'result.json');
  const server = await startServer({
    settings: {
      'til.folders': [notes, commandNote()],
      'git.enabled': false,
      bench: { file, files, output, profile, restSeconds, floods },
    },
  });
  const extension = dormantCopy();
  const page = await openPage();
  const log = [];
  try {
    await page.exposeFunction('codeAutomationLog', (_, args) => log.push(args.join(' ')));
    await new Promise((resolve, reject) => {
      const url = server.urlFor({ workspace: source, extension, tests: path.join(extension, 'in-editor.js') });
      page.on('crash', () => reject(new Error('Chromium crashed.')));
      page
        .exposeFunction('codeAutomationExit', resolve)
        .then(() => page.goto(url))
        .catch(reject);
    });
    if (!fs.existsSync(output)) throw new Error(`The measurement in VS Code failed:\n${log.at(-1)}`);
    return JSON.parse(fs.readFileSync(output, 'utf8'));
  } finally {
    await page.context().browser().close();
    server.stop();
  }
}

module.exports = { measureInEditor };
