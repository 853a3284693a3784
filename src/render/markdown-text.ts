import type { Token } from 'markdown-it';
import { sharedMarkdown } from '../tips/markdown';

// Markdown for VS Code to draw, built so that nothing in a tip can become an image, markup or a command link.

export function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

function ticksFor(code: string, least: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function codeSpan(code: string): string {
  const ticks = ticksFor(code, 1);
  return `${ticks} ${code.replace(/\s+/g, ' ')} ${ticks}`;
}

export function codeBlock(code: string, language: string): string {
  const ticks = ticksFor(code, 3);
  return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${code}\n${ticks}`;
}

function inlineTokens(markdown: string): Token[] {
  return sharedMarkdown().parseInline(markdown, {})[0]?.children ?? [];
}

/** Keeps code and emphasis. Links and images become their text: the reader is the place to follow them. */
export function harmlessInline(markdown: string): string {
  return inlineTokens(markdown)
    .map((token) => {
      if (token.type === 'code_inline') return codeSpan(token.content);
      if (token.tag === 'em' || token.tag === 'strong') return token.markup;
      if (/^<(!--|\/?(kbd|br)\b)/.test(token.content) && token.type === 'html_inline') return '';
      return token.tag === 'br' ? ' ' : escapeMarkdown(token.content);
    })
    .join('');
}

/** A title or message is plain text in which only backticks mean anything. */
export function mapCodeSpans(text: string, onText: (text: string) => string, onCode: (code: string) => string): string {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? onCode(part) : onText(part))).join('');
}

export function withoutBackticks(text: string): string {
  return mapCodeSpans(text, String, String);
}
