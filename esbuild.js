// Builds dist/: the bundles, the grammars and the built-in tips, read ahead of time. Also the notices of what is bundled.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { noticesFor } = require('./scripts/lib/notices');
const { WASM_FILES } = require('./scripts/wasm-files');

const production = process.argv.includes('--production');
const dist = path.join(__dirname, 'dist');

// web-tree-sitter keeps one WASM instance for the life of its module, and a trap ruins that instance.
// Wrapped in a function, the module can be evaluated again.
const freshTreeSitter = {
  name: 'fresh-tree-sitter',
  setup(build) {
    const file = require.resolve('web-tree-sitter');
    build.onResolve({ filter: /^fresh:web-tree-sitter$/ }, () => ({ path: file, suffix: '?fresh' }));
    build.onLoad({ filter: /web-tree-sitter\.cjs$/ }, () => ({
      contents: `export default function () {
        const module = { exports: {} }, exports = module.exports;
        ${fs.readFileSync(file, 'utf8').replace(/^\/\/# sourceMappingURL.*$/m, '')}
        return module.exports;
      }`,
    }));
  },
};

const common = {
  absWorkingDir: __dirname,
  bundle: true,
  format: 'cjs',
  target: 'es2022',
  // jsonc-parser's `main` is a UMD file whose imports a bundler cannot follow.
  mainFields: ['module', 'main'],
  metafile: true,
  minify: true,
  sourcemap: !production,
  plugins: [freshTreeSitter],
  logLevel: 'warning',
  logOverride: { 'direct-eval': 'silent', 'commonjs-variable-in-esm': 'silent' },
};

// Node reads and compiles a whole file before it runs any of it, so each large library gets a file of its own, which is
// read when its first user loads. The browser's extension host can load only one file.
const LIBRARIES = [
  'markdown-it',
  'yaml',
  'smol-toml',
  'minisearch',
  'fuse.js',
  're2js',
  'markdown-it-cjk-friendly',
  'markdown-it-emoji/lib/data/full.mjs',
  'markdown-it-footnote',
  'markdown-it-mark',
];
const packageOf = (name) => name.split('/')[0];
const librariesApart = {
  name: 'libraries-apart',
  setup(build) {
    build.onResolve({ filter: /^\w[\w./-]+$/ }, ({ path: name }) =>
      LIBRARIES.includes(name) ? { path: `./lib/${packageOf(name)}.js`, external: true } : undefined,
    );
  },
};

const forNode = { platform: 'node', plugins: [freshTreeSitter, librariesApart] };

const BUNDLES = [
  { ...forNode, entryPoints: ['src/editor/extension.ts'], outfile: 'dist/extension.js', external: ['vscode'] },
  {
    ...forNode,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.js',
    banner: { js: '#!/usr/bin/env node' },
    // Languages name their highlighters, which only the reader loads.
    external: ['highlight.js/*'],
  },
  // web-tree-sitter names `fs`, and asks for it only in Node.
  {
    entryPoints: ['src/editor/extension.ts'],
    outfile: 'dist/browser.js',
    platform: 'browser',
    external: ['vscode', 'fs', 'fs/promises'],
  },
  {
    entryPoints: LIBRARIES.map((name) => ({ in: name, out: packageOf(name) })),
    outdir: 'dist/lib',
    platform: 'browser',
  },
];

async function build() {
  fs.mkdirSync(path.join(dist, 'wasm'), { recursive: true });
  for (const [name, file] of Object.entries(WASM_FILES)) {
    fs.copyFileSync(file, path.join(dist, 'wasm', `${name}.wasm`));
  }
  const bundled = Object.values(WASM_FILES);
  for (const bundle of BUNDLES) {
    const { metafile } = await esbuild.build({ ...common, ...bundle });
    bundled.push(...Object.keys(metafile.inputs).map((file) => path.resolve(__dirname, file)));
  }
  fs.writeFileSync(path.join(__dirname, 'THIRD-PARTY-NOTICES.md'), noticesFor(bundled));
  fs.chmodSync(path.join(dist, 'cli.js'), 0o755);
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bundle-tips.js'], { cwd: __dirname, stdio: 'inherit' });
}

build().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
