import type { MarkdownIt as Parser } from 'markdown-it';
import type * as Library from './markdown-library';

/** The library is read on first use: the built-in tips' hints need none of it. */
export function newMarkdownIt(options: { html?: boolean } = {}): Parser {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its users cannot wait for an import
  const { MarkdownIt } = require('./markdown-library') as typeof Library;
  return new MarkdownIt(options);
}
