// The floor for a scan: start Node, and parse each file once.
const fs = require('node:fs');
const { Language, Parser } = require('web-tree-sitter');
const { WASM_FILES } = require('../scripts/wasm-files');

Parser.init().then(async () => {
  const parser = new Parser().setLanguage(await Language.load(fs.readFileSync(WASM_FILES.ruby)));
  for (const file of process.argv.slice(2)) parser.parse(fs.readFileSync(file, 'utf8')).delete();
});
