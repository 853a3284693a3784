// npm runs this before it packs the project or installs it from git, and after an install in the checkout.
const fs = require('node:fs');
const path = require('node:path');
const { installDependencies } = require('./lib/dependencies');
const { ROOT, run, runScript } = require('./lib/run');

runScript(async () => {
  // `npm pack` installs nothing. After `npm install`, a second install would pull the packages from under the first.
  if (!fs.existsSync(path.join(ROOT, 'node_modules', 'esbuild'))) await installDependencies();
  run(process.execPath, ['esbuild.js', '--production']);
});
