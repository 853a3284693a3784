import { sharedMarkdown } from '../tips/markdown';
import { codeSpan, escapeMarkdown } from './markdown-text';

/** Keeps code and emphasis. Links and images become their text: the reader is the place to follow them. */
export function harmlessInline(markdown: string): string {
  return (
    (sharedMarkdown().parseInline(markdown, {})[0]?.children ?? [])
      .map((token) => {
        if (token.type === 'code_inline') return codeSpan(token.content);
        if (token.tag === 'em' || token.tag === 'strong') return token.markup;
        if (/^<(!--|img\s|\/?kbd\b)/.test(token.content) && token.type === 'html_inline') return '';
        return token.tag === 'br' ? ' ' : escapeMarkdown(token.content);
      })
      // The backticks of two code spans that touch would pair up differently, and let code out as Markdown.
      .reduce((text, part) => `${text}${text.endsWith('`') && part.startsWith('`') ? '\u200b' : ''}${part}`, '')
  );
}
