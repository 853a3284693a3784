/** Made by a plugin in esbuild.js: each call evaluates web-tree-sitter again. */
declare module 'fresh:web-tree-sitter' {
  export default function freshBinding(): typeof import('web-tree-sitter');
}
