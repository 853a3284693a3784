// Things that must not outlive this process, however it ends.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const cleanups = new Set();

// Newest first, so that a server stops before its folder goes.
process.on('exit', () => [...cleanups].reverse().forEach((cleanup) => cleanup()));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

/** Runs `cleanup` once: at exit, or when the returned function is called. */
function cleanUpAtExit(cleanup) {
  cleanups.add(cleanup);
  return () => {
    if (cleanups.delete(cleanup)) cleanup();
  };
}

function temporaryFolder(purpose, parent = os.tmpdir()) {
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, `til-${purpose}-`)));
  cleanUpAtExit(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

module.exports = { cleanUpAtExit, temporaryFolder };
