// npm runs this before it packs the project or installs it from git, and after an install in the checkout.
const fs = require('node:fs');
const path = require('node:path');
const { name } = require('../package.json');
const { installDependencies } = require('./lib/dependencies');
const { ROOT, run, runScript } = require('./lib/run');

/**
 * To prepare a git dependency, npm runs `npm install` in a temporary clone. Under `-g` that install is global too, so
 * it puts a link to the clone where the package is about to be unpacked, and the command vanishes with the clone.
 */
function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix } = process.env;
  if (!isInClone || !prefix) return;
  const installed = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!fs.existsSync(installed) || fs.realpathSync(installed) !== fs.realpathSync(ROOT)) return;
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}

runScript(async () => {
  // `npm pack` installs nothing. After `npm install`, a second install would pull the packages from under the first.
  if (!fs.existsSync(path.join(ROOT, 'node_modules', 'esbuild'))) await installDependencies();
  run(process.execPath, ['esbuild.js', '--production']);
  undoLinkToClone();
});
