// Runs the integration suite in desktop VS Code, which is downloaded into .vscode-test/ on first use.
const { build } = require('./lib/build');
const { installDependencies } = require('./lib/dependencies');
const { ROOT, runScript } = require('./lib/run');
const { sampleWorkspaceFile } = require('./lib/sample');
const { temporaryFolder } = require('./lib/temporary');

runScript(async () => {
  await installDependencies();
  build();
  const { runTests } = require('@vscode/test-electron');
  const { bundleIntegrationSuite } = require('./lib/integration-bundle');
  await runTests({
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: bundleIntegrationSuite(process.argv.slice(2)),
    launchArgs: [sampleWorkspaceFile(), '--disable-extensions', `--user-data-dir=${temporaryFolder('profile')}`],
  });
});
