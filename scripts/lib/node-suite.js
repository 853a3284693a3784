const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { loadOptions } = require('mocha/lib/cli/options');
const { ROOT } = require('./run');
const { temporaryFolder } = require('./temporary');

/** Runs Mocha in Node on `files`, or on the files that `args` names. */
function runNodeSuite({ files, timeout }, args) {
  const tally = path.join(temporaryFolder('tally'), 'tally.json');
  const reporter = ['--reporter', require.resolve('./tally-reporter'), '--reporter-option', `output=${tally}`];
  const spec = loadOptions(args)._.length > 0 ? [] : [files];
  const mocha = [require.resolve('mocha/bin/mocha.js'), ...spec, ...reporter, '--timeout', String(timeout), ...args];
  const { status } = spawnSync(process.execPath, mocha, { cwd: ROOT, stdio: 'inherit' });
  if (!fs.existsSync(tally)) throw new Error('Mocha stopped without a result.');
  const { passes, failures } = JSON.parse(fs.readFileSync(tally, 'utf8'));
  return { passes, failures, succeeded: status === 0 };
}

module.exports = { runNodeSuite };
