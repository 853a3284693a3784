// The core as it ships: bundled, with the built-in tips from dist/. Test tooling would slow it down.
const path = require('node:path');
const esbuild = require('esbuild');
const { ROOT } = require('../scripts/lib/run');

const BUNDLE = path.join(ROOT, '.test-output/bench-core.js');
const MODULES = [
  'cli/node-files',
  'engine/engine',
  'languages',
  'project/project',
  'recall/terminal/output-ends',
  'recall/terminal/run-notes',
  'search/search',
  'syntax/grammars',
  'tips/builtin',
  'tips/library',
  'tips/read-folder',
  'tips/tip',
];

function bundleCore() {
  const contents = MODULES.map((name) => `export * from './src/${name}';`).join('\n');
  esbuild.buildSync({
    stdin: { contents, resolveDir: ROOT },
    outfile: BUNDLE,
    bundle: true,
    platform: 'node',
    external: ['web-tree-sitter'],
  });
}

module.exports = { BUNDLE, bundleCore };
