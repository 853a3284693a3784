// Reads tips/ into dist/tips.json. Run by esbuild.js, under tsx.
const fs = require('node:fs');
const path = require('node:path');
const { nodeFiles, toCorePath } = require('../src/cli/node-files.ts');
const { readFolder } = require('../src/tips/read-folder.ts');

async function bundleTips() {
  const { tips, problems } = await readFolder(nodeFiles, toCorePath(path.join(__dirname, '../tips')), 'builtin');
  for (const { file, line, message } of problems) console.error(`${file}:${line}: ${message}`);
  if (problems.length > 0) process.exitCode = 1;
  const portable = tips.map((tip) => ({ ...tip, file: undefined, root: undefined }));
  fs.writeFileSync(path.join(__dirname, '../dist/tips.json'), JSON.stringify(portable));
}

bundleTips();
