const fs = require('node:fs');
const path = require('node:path');
const { reporters } = require('mocha');
const { loadOptions } = require('mocha/lib/cli/options');
const { runNode } = require('./run-node');
const { temporaryFolder } = require('./temporary');

/** Runs Mocha in Node on `files`, or on the files that `args` names. */
async function runNodeSuite({ files, timeout }, args, print) {
  const tally = path.join(temporaryFolder('tally'), 'tally.json');
  const reporter = ['--reporter', require.resolve('./tally-reporter'), '--reporter-option', `output=${tally}`];
  const spec = loadOptions(args)._.length > 0 ? [] : [files];
  const options = [...reporter, '--timeout', String(timeout), ...(reporters.Base.useColors ? ['--color'] : [])];
  const succeeded = await runNode([require.resolve('mocha/bin/mocha.js'), ...spec, ...options, ...args], print);
  if (!fs.existsSync(tally)) throw new Error('Mocha stopped without a result.');
  const { passes, failures } = JSON.parse(fs.readFileSync(tally, 'utf8'));
  return { passes, failures, succeeded };
}

module.exports = { runNodeSuite };
