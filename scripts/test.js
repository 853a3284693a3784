// npm test [-- unit|truth|integration|web|ui|shipping [Mocha's arguments]]
const os = require('node:os');
const { installHost } = require('../test/host/install');
const { build } = require('./lib/build');
const { installDependencies } = require('./lib/dependencies');
const { runInLanes } = require('./lib/lanes');
const { installAdvice, planSuites } = require('./lib/needs');
const { runScript } = require('./lib/run');
const { summarise } = require('./lib/summary');
const { provideNeeds, thisSystem } = require('./lib/system-packages');

// The runners are required late because they need the packages that this script installs.
const inNode = (suite) => (args, print) => require('./lib/node-suite').runNodeSuite(suite, args, print);
const inExtensionHost = (inBrowser) => (args, print) =>
  require('./lib/integration-suite').runIntegrationSuite(args, inBrowser, print);

// The long ones come first, so that both lanes end at about the same time.
const SUITES = {
  unit: { run: inNode({ files: 'test/unit/**/*.test.js', timeout: 60_000 }) },
  ui: { run: inNode({ files: 'test/ui/*.test.js', timeout: 300_000 }), needsVSCode: true },
  shipping: { run: inNode({ files: 'test/shipping/*.test.js', timeout: 600_000 }) },
  integration: { run: inExtensionHost(false), needsVSCode: true },
  web: { run: inExtensionHost(true), needsVSCode: true },
  truth: { run: inNode({ files: 'test/truth/truth.test.js', timeout: 60_000 }) },
};

/** A suite that breaks, or runs nothing, counts as one failure. */
async function countSuite(suite, args, print) {
  try {
    const { passes, failures, succeeded } = await SUITES[suite].run(args, print);
    if (passes + failures === 0) throw new Error('No test ran.');
    return { passes, failures: succeeded ? failures : Math.max(failures, 1) };
  } catch (error) {
    print(`The ${suite} suite failed. ${error.message}\n`);
    return { passes: 0, failures: 1 };
  }
}

async function runSuite({ suite, ignore }, args, print) {
  print(`\n== ${suite} ==\n`);
  const start = Date.now();
  let output = '';
  const counts = await countSuite(suite, [...args, ...ignore.flatMap((file) => ['--ignore', file])], (text) => {
    output += text;
    print(text);
  });
  return { suite, ...counts, output, seconds: Math.round((Date.now() - start) / 1000) };
}

runScript(async () => {
  const [chosen, ...mochaArgs] = process.argv.slice(2);
  if (chosen !== undefined && !Object.hasOwn(SUITES, chosen)) {
    throw new Error(`Usage: npm test [-- ${Object.keys(SUITES).join('|')} [Mocha's arguments]]`);
  }
  const names = chosen ? [chosen] : Object.keys(SUITES);

  const missing = await provideNeeds(names);
  const { runnable, notRun } = planSuites(names, missing);
  await installDependencies();
  if (runnable.some(({ suite }) => SUITES[suite].needsVSCode)) await installHost();
  // The only build into dist/. A suite that packages the project does so in a copy.
  if (runnable.length > 0) build();

  const jobs = runnable.map((planned) => (print) => runSuite(planned, mochaArgs, print));
  const results = await runInLanes(jobs, Math.min(2, os.availableParallelism()));
  const advice = installAdvice(missing, thisSystem());
  const { text, exitCode } = summarise({ results, notRun, advice, env: process.env });
  process.stdout.write(text, () => process.exit(exitCode));
});
