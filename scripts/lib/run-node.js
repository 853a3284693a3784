const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { ROOT } = require('./run');
const { cleanUpAtExit } = require('./temporary');

/** Runs Node at the project's root, hands its output to `print`, and tells whether it succeeded. */
async function runNode(args, print) {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = cleanUpAtExit(() => child.kill());
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print);
  const [status] = await once(child, 'close').finally(stop);
  return status === 0;
}

module.exports = { runNode };
