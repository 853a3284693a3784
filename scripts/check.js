// The check for everyday work: the types, and the unit tests that need no build and no tool but Node.
const { installDependencies } = require('./lib/dependencies');
const { runInLanes } = require('./lib/lanes');
const { runScript } = require('./lib/run');
const { runNode } = require('./lib/run-node');

const LEFT_OUT = [
  'cli/**',
  'properties/**',
  'languages/shell/commands.test.js',
  'tips/sections.test.js',
  'checks/cases.test.js',
  'recall/errors/errors.test.js',
  'match/{differential,leads,limits}.test.js',
];

runScript(async () => {
  await installDependencies();
  const ignore = LEFT_OUT.flatMap((files) => ['--ignore', `test/unit/${files}`]);
  const commands = [
    [require.resolve('typescript/bin/tsc')],
    [require.resolve('mocha/bin/mocha.js'), 'test/unit/**/*.test.js', '--reporter', 'dot', ...ignore],
  ];
  const succeeded = await runInLanes(
    commands.map((args) => (print) => runNode(args, print)),
    2,
  );
  process.exitCode = succeeded.every(Boolean) ? 0 : 1;
});
