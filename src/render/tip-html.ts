import MarkdownIt, { type Token } from 'markdown-it';
import { readFenceInfo } from '../tips/fence';
import type { Tip } from '../tips/tip';
import { highlight } from './highlight';
import { mapCodeSpans } from './markdown-text';

const ROLE_LABELS = { before: 'Before', after: 'After', fine: 'Fine as it is' };

// Raw HTML is off, so markup in a note is shown as text.
const markdown = new MarkdownIt({ html: false, linkify: true });
markdown.linkify.set({ fuzzyLink: false });
markdown.validateLink = (url) => /^(https?:|mailto:|#)/i.test(url);

export const escapeHtml = (text: string): string => markdown.utils.escapeHtml(text);

function codeFigure(tokens: Token[], index: number): string {
  const { content, info } = tokens[index] as Token;
  const { language, role } = readFenceInfo(info);
  const nextRole = tokens.slice(index + 1).map((token) => readFenceInfo(token.info).role).find((other) => other && other !== 'fine');
  // With no `after` to compare it to, the code is not something to change.
  const isPaired = role !== 'before' || nextRole === 'after';
  const label = role && isPaired ? ROLE_LABELS[role] : role ? 'Example' : '';
  const code = content.replace(/\n$/, '');
  return `<figure class="code ${role && isPaired ? role : ''}">
<figcaption><strong>${label}</strong><span>${escapeHtml(language)}</span>
<button type="button" class="copy" aria-label="Copy the ${label ? `“${label}” ` : ''}code">Copy</button></figcaption>
<pre tabindex="0"><code>${highlight(code, language) ?? escapeHtml(code)}</code></pre></figure>`;
}

markdown.renderer.rules.fence = codeFigure;
markdown.renderer.rules.code_block = codeFigure;

export function tipHtml(tip: Tip): string {
  const title = mapCodeSpans(tip.title, escapeHtml, (code) => `<code>${escapeHtml(code)}</code>`);
  const tags = tip.tags.map((tag) => `<li>${escapeHtml(tag)}</li>`).join('');
  return `<header><h1>${title}</h1><ul class="tags" aria-label="Tags">${tags}</ul></header>
<main>${markdown.render(tip.body)}</main>
<footer>${escapeHtml(tip.id)}</footer>`;
}
