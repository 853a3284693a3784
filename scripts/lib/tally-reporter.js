// Mocha's usual output, plus the counts in a file for scripts/test.js to add up.
const fs = require('node:fs');
const { reporters } = require('mocha');

module.exports = class TallyReporter extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    runner.once('end', () => fs.writeFileSync(options.reporterOption.output, JSON.stringify(runner.stats)));
  }
};
