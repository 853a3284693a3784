const path = require('node:path');

const inPackage = (file) => path.join(__dirname, '../node_modules', file);

/** The WASM files that ship, by the name that the core asks for. */
const WASM_FILES = {
  runtime: inPackage('web-tree-sitter/web-tree-sitter.wasm'),
  ruby: inPackage('tree-sitter-ruby/tree-sitter-ruby.wasm'),
  javascript: inPackage('tree-sitter-javascript/tree-sitter-javascript.wasm'),
  typescript: inPackage('tree-sitter-typescript/tree-sitter-typescript.wasm'),
  tsx: inPackage('tree-sitter-typescript/tree-sitter-tsx.wasm'),
  python: inPackage('tree-sitter-python/tree-sitter-python.wasm'),
};

module.exports = { WASM_FILES };
