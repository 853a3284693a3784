// npm run compare -- BEFORE FOLDER… [--after BUILD] [--tips NOTES] [--list]
// What one build finds in these applications and another does not. A build is a git ref, or the path of a dist/cli.js.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { build } = require('./lib/build');
const { commandAt } = require('./lib/build-ref');
const { compareFindings, describeChanges } = require('./lib/compare-findings');
const { ROOT, runScript } = require('./lib/run');

const USAGE = 'Usage: npm run compare -- BEFORE FOLDER… [--after BUILD] [--tips NOTES] [--list]';
const OPTIONS = {
  after: { type: 'string' },
  tips: { type: 'string', multiple: true, default: [] },
  list: { type: 'boolean' },
};

const fromCaller = (name) => path.resolve(process.env.INIT_CWD ?? '.', name);

const commandOf = (name) => (name.endsWith('.js') ? fromCaller(name) : commandAt(name));

function workTreeCommand() {
  build();
  return path.join(ROOT, 'dist/cli.js');
}

function scan(command, folders, tips) {
  const args = [command, 'scan', '.', '--all', '--format', 'json', ...tips.flatMap((folder) => ['--tips', folder])];
  return folders.flatMap((cwd) =>
    JSON.parse(execFileSync(process.execPath, args, { cwd, maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 2] })).map(
      (item) => ({ ...item, file: path.join(cwd, item.file) }),
    ),
  );
}

runScript(async () => {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [before, ...names] = positionals;
  const folders = names.map(fromCaller);
  const missing = folders.find((folder) => !fs.existsSync(folder));
  if (folders.length === 0 || missing) throw new Error(missing ? `${missing} is not there. ${USAGE}` : USAGE);
  const commands = [commandOf(before), values.after ? commandOf(values.after) : workTreeCommand()];
  const [old, now] = commands.map((command) => scan(command, folders, values.tips.map(fromCaller)));
  console.log(describeChanges(compareFindings(old, now), values.list));
});
