const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..', '..');
const isWindows = process.platform === 'win32';

/** Runs a command in the foreground, by default at the project's root, and throws if it fails. */
function run(command, args, options = {}) {
  // On Windows npm and code are batch files, which only a shell can start.
  const shell = isWindows && !path.isAbsolute(command);
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, signal, error } = spawnSync(command, quoted, { cwd: ROOT, stdio: 'inherit', shell, ...options });
  if (status !== 0) {
    throw new Error(`\`${[command, ...args].join(' ')}\` failed: ${error?.message ?? signal ?? `exit code ${status}`}`);
  }
}

function findOnPath(command) {
  const suffixes = isWindows ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => suffixes.map((suffix) => path.resolve(folder, command + suffix)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Runs a script's body, and reports a failure as a message instead of a stack trace. */
async function runScript(main) {
  try {
    await main();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

module.exports = { ROOT, findOnPath, run, runScript };
