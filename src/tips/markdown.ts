import type { MarkdownIt as Parser, StateBlock, StateCore, StateInline, Token } from 'markdown-it';
import { inTurn } from '../base/regex-parts';
import { lazy } from '../base/cache';
import type * as Dialects from './dialects';
import { cutOf, maskCode, withCuts } from './dialects/prose';
import { newMarkdownIt } from './markdown-it';

const HIGHLIGHT_OPEN = /^(?:\{%-?|\{\{[<%])\s*(?:highlight|codeblock)\s+(?:lang:)?"?([\w+#.-]*)/;
const HIGHLIGHT_CLOSE = /^(?:\{%-?\s*end|\{\{[<%]\s*\/\s*)(?:highlight|codeblock)\b/;
const RAW_TAG = /\{%-?\s*(?:end)?raw\s*-?%\}/g;
const WIKILINK = /(!?)\[\[([^[\]|\n]{1,300}?)(?:\\?\|([^[\]\n]{1,300}))?\]\]/y;
const ALIAS_BAR = /\[\[[^[\]|\\\n\0]{1,300}\|(?=[^[\]\n]{1,300}\]\])/g;
const LINK_FROM_SITE_ROOT = /\]\(\s*(?:\{\{\s*site\.(?:base)?url\s*\}\})*/;
const LINK_TAG_OPEN = /\{%-?\s*(?:post_url|link)|\{\{[<%]\s*(?:rel)?ref|\{\{/;
const LINK_TAG_REST = /\s+["']?([^\s"'{}]{1,300})(?:[\s"'][^{}\n]{0,300})?\}\}?/;
const LINK_TAG = inTurn([LINK_TAG_OPEN, LINK_TAG_REST]);
const SITE_LINK = inTurn([LINK_FROM_SITE_ROOT, new RegExp(`(?:${LINK_TAG.source})?`)], 'g');

/** Markdown as notes are really written: with Jekyll's and Hugo's code blocks and links, wikilinks, and the dialects. */
export function noteMarkdown(): Parser {
  const parser = newMarkdownIt({ html: true });
  parser.block.ruler.before('fence', 'site_tags', siteTags, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
  parser.inline.ruler.before('link', 'wikilink', wikilink);
  parser.core.ruler.before('inline', 'site_links', ({ tokens }) => {
    for (const token of tokens)
      if (token.type === 'inline' && token.content.includes('{'))
        token.content = token.content.replace(SITE_LINK, ']($1');
  });
  parser.core.ruler.before('block', 'wikilinks_in_tables', keepAliasesInCells);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a scan with no notes must not load the plugins
  const { PLUGINS } = require('./dialects') as typeof Dialects;
  for (const plugin of PLUGINS) parser.use(plugin);
  return parser;
}

export const sharedMarkdown = lazy(noteMarkdown);

/** The bar of `[[note|alias]]` would end a table's cell. A wikilink reads the same with it escaped. */
function keepAliasesInCells(state: StateCore): void {
  if (state.src.search(ALIAS_BAR) < 0) return;
  const bars = [...maskCode(state.src).matchAll(ALIAS_BAR)];
  state.src = withCuts(
    state.src,
    bars.map((match) => cutOf(match, match[0].replace('|', '\\|'))),
  );
}

function siteTags(state: StateBlock, first: number, end: number, isProbe: boolean): boolean {
  if (state.src[(state.bMarks[first] ?? 0) + (state.tShift[first] ?? 0)] !== '{') return false;
  const lineAt = (line: number): string =>
    state.src.slice(state.bMarks[line], state.eMarks[line]).replace(RAW_TAG, '').trim();
  const language = HIGHLIGHT_OPEN.exec(lineAt(first))?.[1];
  if (language === undefined && lineAt(first) !== '') return false;
  if (isProbe) return true;
  let last = first;
  if (language !== undefined) {
    while (last < end && !HIGHLIGHT_CLOSE.test(lineAt(last))) last++;
    const fence = state.push('fence', 'code', 0);
    fence.info = language;
    fence.content = state
      .getLines(first + 1, last, state.sCount[first] ?? 0, true)
      .replace(new RegExp(`${RAW_TAG.source}\n?`, 'g'), '');
    fence.map = [first, last + 1];
  }
  state.line = Math.min(last + 1, end);
  return true;
}

function wikilink(state: StateInline, isProbe: boolean): boolean {
  WIKILINK.lastIndex = state.pos;
  const [whole, bang, target = '', label] = WIKILINK.exec(state.src) ?? [];
  if (whole === undefined || state.pos + whole.length > state.posMax || state.src[state.pos + whole.length] === '(')
    return false;
  state.pos += whole.length;
  if (isProbe) return true;
  // Encoded whole, so that a name with a colon is not taken for a URL.
  const address = target.trim().replace(/[%:?]/g, encodeURIComponent);
  if (bang && isImage(target)) {
    Object.assign(state.push('image', 'img', 0), { attrs: [['src', address]], content: target, children: [] });
  } else {
    state.push('link_open', 'a', 1).attrSet('href', address);
    state.push('text', '', 0).content = label ?? target;
    state.push('link_close', 'a', -1);
  }
  return true;
}

export function isImage(name: string): boolean {
  return /\.(png|jpe?g|gif|webp|avif|svg|bmp)$/i.test(name);
}

/** The words of a heading or paragraph, with only its code spans still marked. */
export function plainText(inline: Token | undefined): string {
  const parts = (inline?.children ?? []).map(({ type, content }) => {
    if (type === 'code_inline') return `\`${content}\``;
    if (type === 'image' || (type === 'html_inline' && /^<(!--|img\s)/i.test(content))) return '';
    return type.endsWith('break') ? ' ' : content;
  });
  return parts.join('').trim();
}
