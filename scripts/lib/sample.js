const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./run');
const { temporaryFolder } = require('./temporary');

/** A copy of sample/ to edit freely. With no `parent`, it lasts as long as this process. */
function copySample(parent = temporaryFolder('workspace')) {
  const copy = path.join(parent, 'sample');
  fs.cpSync(path.join(ROOT, 'sample'), copy, { recursive: true });
  return copy;
}

module.exports = { copySample };
