// Gives the library one shape, whether it is required as CommonJS or as a bundled ES module.
export { default as MarkdownIt } from 'markdown-it';
