const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./run');

function commitOf(ref) {
  try {
    const args = ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`];
    return execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).trim();
  } catch {
    throw new Error(`${ref} is not a commit of this clone. A shallow clone needs: git fetch --unshallow`);
  }
}

/** The dist/cli.js of a git ref. Each commit is built once, with the node_modules of that day. */
function commandAt(ref) {
  const commit = commitOf(ref);
  const folder = path.join(ROOT, '.test-output/builds', commit);
  if (!fs.existsSync(folder)) {
    const pending = `${folder}.${process.pid}`;
    fs.mkdirSync(pending, { recursive: true });
    try {
      execFileSync('tar', ['-x', '-C', pending], {
        input: execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: 2 ** 30 }),
      });
      fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(pending, 'node_modules'), 'junction');
      execFileSync(process.execPath, ['esbuild.js'], { cwd: pending, stdio: ['ignore', 2, 2] });
      fs.renameSync(pending, folder);
    } finally {
      fs.rmSync(pending, { recursive: true, force: true });
    }
  }
  return path.join(folder, 'dist/cli.js');
}

module.exports = { commandAt };
