const { buildVsix } = require('./lib/build');
const { installDependencies } = require('./lib/dependencies');
const { ROOT, runScript } = require('./lib/run');

runScript(async () => {
  await installDependencies();
  await buildVsix(ROOT);
});
