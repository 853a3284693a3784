// Opens a copy of sample/ with the extension running.
const crypto = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { installHost } = require('../test/host/install');
const { startServer } = require('../test/host/server');
const { build } = require('./lib/build');
const { installDependencies } = require('./lib/dependencies');
const { canOpenDesktop } = require('./lib/desktop');
const { ROOT, findOnPath, run, runScript } = require('./lib/run');
const { copySample } = require('./lib/sample');

const FIRST_FILE = 'app/models/order.rb';

function openOnDesktop() {
  // The window outlives this script, so its folder has to as well.
  const workspace = copySample(fs.mkdtempSync(path.join(os.tmpdir(), 'til-workspace-')));
  run('code', ['--new-window', `--extensionDevelopmentPath=${ROOT}`, workspace, path.join(workspace, FIRST_FILE)]);
  console.log(`Opened ${workspace} in VS Code.`);
}

async function serveInBrowser() {
  await installHost();
  const workspace = copySample();
  const password = crypto.randomBytes(12).toString('hex');
  const server = await startServer({ password });
  const url = server.urlFor({ workspace, extension: ROOT, file: path.join(workspace, FIRST_FILE) });
  const { port } = new URL(url);
  console.log(`\nOpen:     ${url}\nPassword: ${password}\n`);
  console.log(`From another machine, forward port ${port} first, as with ssh -L ${port}:127.0.0.1:${port}.`);
  console.log('Ctrl+C stops the server and discards your edits.');
  await server.exited;
  throw new Error(`VS Code stopped:\n${server.output()}`);
}

runScript(async () => {
  await installDependencies();
  build();
  if (canOpenDesktop({ code: findOnPath('code'), env: process.env, platform: process.platform })) openOnDesktop();
  else await serveInBrowser();
});
