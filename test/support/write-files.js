const fs = require('node:fs');
const path = require('node:path');

/** Writes `files`, which maps relative paths to their content, below `folder`. Returns the folder. */
function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

module.exports = { writeFiles };
