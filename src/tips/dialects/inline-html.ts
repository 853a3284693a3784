import type { MarkdownIt, Token } from 'markdown-it';

const TAG = /^<(\/?)([a-z][a-z\d]*)((?:\s[^<>]*)?)\/?>$/i;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
const FOR_LOOKS =
  /^(align|valign|border|class|color|colspan|rowspan|face|height|href|id|name|open|rel|size|style|target|title|width)$/;
const PAIRED = /^(a|b|strong|i|em|u|ins|s|del|mark|sub|sup|small|kbd|font|span|center|div|ul|ol|li)$/;
const ONLY_TEXT = /^(a|font|center|div)$/;

export interface PlainTag {
  readonly name: string;
  readonly isClosing: boolean;
  readonly address?: string;
}

/** Undefined for a tag with an attribute that does more than set its looks: that one is an example of code. */
export function readPlainTag(html: string): PlainTag | undefined {
  const [, slash, name, written = ''] = TAG.exec(html) ?? [];
  const attributes = [...written.matchAll(ATTRIBUTE)].map(([, key = '', ...value]) => ({
    key: key.toLowerCase(),
    value: value.join('').trim(),
  }));
  if (name === undefined || !attributes.every(({ key }) => FOR_LOOKS.test(key))) return undefined;
  const address = attributes.find(({ key }) => key === 'href')?.value;
  return { name: name.toLowerCase(), isClosing: slash === '/', address };
}

// A link that would run something stays as it is written.
const OTHER_SCHEME = /^(?!https?:|mailto:)[a-z][a-z\d+.-]+:/i;

/** Turns pairs such as `<b>…</b>` and `<a href>…</a>` into Markdown's own tokens, with no attribute but the address. */
export function inlineHtml(parser: MarkdownIt): void {
  parser.core.ruler.after('inline', 'inline_html', ({ tokens }) => {
    for (const { children } of tokens) if (children) pairTags(parser, children);
  });
}

function pairTags(parser: MarkdownIt, tokens: readonly Token[]): void {
  const unclosed = new Map<string, { token: Token; address?: string }[]>();
  for (const token of tokens) {
    const tag = token.type === 'html_inline' ? readPlainTag(token.content) : undefined;
    if (tag?.name === 'br') Object.assign(token, { type: 'hardbreak', tag: 'br', content: '' });
    if (!tag || !PAIRED.test(tag.name)) continue;
    const openings = unclosed.get(tag.name) ?? [];
    unclosed.set(tag.name, openings);
    if (!tag.isClosing) openings.push({ token, address: tag.address });
    const opening = tag.isClosing ? openings.pop() : undefined;
    if (!opening || OTHER_SCHEME.test(opening.address ?? '')) continue;
    const address = tag.name === 'a' ? linkAddress(parser, opening.address) : undefined;
    const shown = address ? 'a' : tag.name.replace(ONLY_TEXT, 'span');
    const type = address ? 'link' : shown;
    Object.assign(opening.token, { type: `${type}_open`, tag: shown, nesting: 1, content: '' });
    Object.assign(token, { type: `${type}_close`, tag: shown, nesting: -1, content: '' });
    if (address) opening.token.attrSet('href', address);
  }
}

/** Checked as the address of a Markdown link is. */
export function linkAddress(parser: MarkdownIt, written = ''): string | undefined {
  const address = parser.normalizeLink(parser.utils.unescapeAll(written));
  return address !== '' && parser.validateLink(address) ? address : undefined;
}
