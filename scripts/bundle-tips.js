// Reads tips/ into dist/tips.json. Run by esbuild.js, under tsx.
const fs = require('node:fs');
const path = require('node:path');
const { nodeFiles, toCorePath } = require('../src/cli/node-files.ts');
const { withStoredAnchors } = require('../src/engine/store-anchors.ts');
const { Grammars } = require('../src/syntax/grammars.ts');
const { readFolder } = require('../src/tips/read-folder.ts');
const { WASM_FILES } = require('./wasm-files');

// They only place a trigger's mistakes, and the build has none.
const withoutKeyLines = (key, value) => (key === 'keyLines' ? undefined : value);

async function bundleTips() {
  const { tips, problems } = await readFolder(nodeFiles, toCorePath(path.join(__dirname, '../tips')), 'builtin');
  for (const { file, line, message } of problems) console.error(`${file}:${line}: ${message}`);
  if (problems.length > 0) process.exitCode = 1;
  const grammars = new Grammars({
    freshBinding: () => require('web-tree-sitter'),
    readWasm: (name) => fs.promises.readFile(WASM_FILES[name]),
  });
  const portable = [];
  for (const tip of tips)
    portable.push({ ...(await withStoredAnchors(tip, grammars)), file: undefined, root: undefined });
  fs.writeFileSync(path.join(__dirname, '../dist/tips.json'), JSON.stringify(portable, withoutKeyLines));
}

bundleTips().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
