import type { Token } from 'markdown-it';
import { sharedMarkdown } from '../tips/markdown';
import { codeSpan, escapeMarkdown } from './markdown-text';

/**
 * Keeps code and emphasis. Links and images become their text: the reader is the place to follow them.
 * `definitions` is what parsing the whole note gathered, for links such as `[docs]`.
 */
export function harmlessInline(markdown: string, definitions = {}): string {
  return (
    (sharedMarkdown().parseInline(markdown, definitions)[0]?.children ?? [])
      .map((token, index, tokens) => {
        if (token.type === 'code_inline') return codeSpan(token.content);
        if (token.tag === 'em' || token.tag === 'strong') return emphasisSign(token, tokens[index - token.nesting]);
        if (/^<(!--|img\s|\/?kbd\b)/.test(token.content) && token.type === 'html_inline') return '';
        return token.tag === 'br' ? ' ' : escapeMarkdown(token.content);
      })
      // The backticks of two code spans that touch would pair up differently, and let code out as Markdown.
      .reduce((text, part) => `${text}${text.endsWith('`') && part.startsWith('`') ? '\u200b' : ''}${part}`, '')
  );
}

/** VS Code shows the asterisks of `**(closure)**는`, unless a zero-width space parts them from the punctuation. */
function emphasisSign({ markup, nesting }: Token, outside: Token | undefined): string {
  const touchesWord = outside?.type === 'text' && /[^\s\p{P}]/u.test(outside.content.at(nesting > 0 ? -1 : 0) ?? '');
  if (!touchesWord) return markup;
  return nesting > 0 ? `${markup}\u200b` : `\u200b${markup}`;
}
