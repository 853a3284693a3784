import type { Token } from 'markdown-it';
import { pause, shouldPause } from '../base/pacer';
import { typedText } from '../recall/commands/session';
import { linkAddress, readPlainTag } from '../tips/dialects/inline-html';
import { readFenceInfo } from '../tips/fence';
import { noteMarkdown } from '../tips/markdown';
import type { Tip } from '../tips/tip';
import { highlight } from './highlight';
import { mapCodeSpans } from './markdown-text';

export interface ImagePolicy {
  readonly allowsRemote: boolean;
  /** A `data:` URI for a local image, if it is there and may be read. */
  readLocal(address: string): Promise<string | undefined>;
}

const ROLE_LABELS = { before: 'Before', after: 'After', fine: 'Fine as it is' };
const WEB_ADDRESS = /^(https?:)?\/\//i;
const HTML_PART = /(<!--[^]*?(?:-->|$)|<\/?[a-z][^<>]*>)/i;
// These pass, without attributes. Any other markup in a note is shown as text.
const HARMLESS_TAG = /^(kbd|br|sub|sup|b|i|u|em|strong|code|mark|del|p|details|summary)$/;
// In a block of HTML these pass too. In a sentence, a lone one is what the sentence is about.
const BLOCK_TAG = /^(h[1-6]|hr|blockquote|pre|[uod]l|li|d[td]|table|thead|tbody|t[rhd]|small)$/;
const WRAPPER_TAG = /^(div|center|span|font|figure|figcaption)$/;

const markdown = noteMarkdown();
markdown.linkify.set({ fuzzyLink: false });
markdown.validateLink = (address) => /^(https?:|mailto:|data:image\/)|^[^:]*([/#?]|$)/i.test(address);

export const escapeHtml = (text: string): string => markdown.utils.escapeHtml(text);

/** Plain text in which only backticks mean anything. */
export function inlineHtml(text: string): string {
  return mapCodeSpans(text, escapeHtml, (code) => `<code>${escapeHtml(code)}</code>`);
}

export async function tipHtml(tip: Tip, images: ImagePolicy): Promise<string> {
  // The first use of linkify compiles expressions for tens of milliseconds, and few notes have a bare address.
  const tokens = markdown.set({ linkify: /(^|\s)https?:\/\//.test(tip.body) }).parse(tip.body, {});
  const lastAfter = tokens.findLastIndex(({ info }) => readFenceInfo(info).role === 'after');
  for (const [index, token] of tokens.entries()) {
    if (shouldPause()) await pause();
    if (token.type === 'heading_open' && !token.attrGet('id'))
      token.attrSet('id', slug(tokens[index + 1]?.content ?? ''));
    if (token.type === 'fence' || token.type === 'code_block')
      setHtml(token, await codeFigure(token, index < lastAfter));
    else for (const part of token.children ?? [token]) await makeHarmless(part, images);
  }
  const tags = tip.tags.map((tag) => `<li>${escapeHtml(tag)}</li>`).join('');
  return `<header><h1>${inlineHtml(tip.title)}</h1><ul class="tags" aria-label="Tags">${tags}</ul></header>
<main>${markdown.renderer.render(tokens, markdown.options, {})}</main>`;
}

function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');
}

function setHtml(token: Token, html: string): void {
  Object.assign(token, { type: 'html_inline', content: html });
}

async function makeHarmless(token: Token, images: ImagePolicy): Promise<void> {
  if (token.type === 'image') {
    setHtml(token, await imageHtml(String(token.attrGet('src')), token.content, images));
  } else if (token.type.startsWith('html_')) {
    const parts = await Promise.all(token.content.split(HTML_PART).map((part) => rawHtml(part, token.block, images)));
    // The end of a wrapper would also end `<details>`, whose Markdown is in the blocks that follow.
    const isWrapped = token.block && !/<\/?details\b/i.test(token.content);
    setHtml(token, isWrapped ? `<div>${parts.join('')}</div>` : parts.join(''));
  } else if (token.type === 'link_open') {
    token.attrs = linkAttributes(String(token.attrGet('href')));
  }
}

function linkAttributes(address: string): [string, string][] {
  if (/^(https?:|mailto:|#)/i.test(address)) return [['href', address]];
  // The page's script hands these to the extension, which looks for the note.
  return [
    ['href', '#'],
    ['data-link', address],
  ];
}

async function rawHtml(part: string, isInBlock: boolean, images: ImagePolicy): Promise<string> {
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 'i').exec(part)?.[2];
  const source = /^<img\s/i.test(part) ? attribute('src') : undefined;
  if (source !== undefined) return imageHtml(source, attribute('alt') ?? '', images);
  if (part.startsWith('<!--')) return '';
  return plainTagHtml(part, isInBlock) ?? escapeHtml(part).replace(/&amp;(?=#?\w{1,30};)/g, '&');
}

function plainTagHtml(part: string, isInBlock: boolean): string | undefined {
  const { name = '', isClosing = false, address } = readPlainTag(part) ?? {};
  const bare = `<${isClosing ? '/' : ''}${name}>`;
  if (HARMLESS_TAG.test(name)) return bare;
  if (!isInBlock) return undefined;
  if (WRAPPER_TAG.test(name)) return '';
  if (name !== 'a') return BLOCK_TAG.test(name) ? bare : undefined;
  const checked = isClosing ? undefined : linkAddress(markdown, address);
  const attributes = checked ? linkAttributes(checked).map(([key, value]) => `${key}="${escapeHtml(value)}"`) : [];
  return checked ? `<a ${attributes.join(' ')}>` : bare;
}

async function imageHtml(address: string, description: string, images: ImagePolicy): Promise<string> {
  const tag = (source: string): string => `<img src="${escapeHtml(source)}" alt="${escapeHtml(description)}">`;
  if (address.startsWith('data:image/')) return tag(address);
  if (WEB_ADDRESS.test(address)) {
    if (images.allowsRemote) return tag(address.replace(WEB_ADDRESS, 'https://'));
    const host = address.replace(WEB_ADDRESS, '').replace(/[/?#].*/s, '');
    return `<span class="no-image">Image on ${escapeHtml(host)} <button type="button" data-action="loadImages">Load this tip’s images</button></span>`;
  }
  const local = await images.readLocal(address);
  return local === undefined ? `<span class="no-image">Image not found: ${escapeHtml(address)}</span>` : tag(local);
}

async function codeFigure({ content, info }: Token, hasAfterBelow: boolean): Promise<string> {
  const { language, role } = readFenceInfo(info);
  // With no `after` to compare it to, the code is not something to change.
  const isLone = role === 'before' && !hasAfterBelow;
  const label = isLone ? 'Example' : role ? ROLE_LABELS[role] : '';
  const code = content.replace(/\n$/, '');
  const typed = typedText({ code, language });
  const what = typed === undefined ? `${label ? `“${label}” ` : ''}code` : 'commands';
  const copied = typed === undefined ? '' : ` data-text="${escapeHtml(typed)}"`;
  return `<figure class="code ${isLone ? '' : (role ?? '')}">
<figcaption><strong>${label}</strong><span>${escapeHtml(language)}</span>
<button type="button" class="copy" aria-label="Copy the ${what}"${copied}>Copy</button></figcaption>
<pre tabindex="0"><code>${(await highlight(code, language)) ?? escapeHtml(code)}</code></pre></figure>`;
}
