import type { Example, Tip } from '../tips/tip';
import { codeBlock, codeSpan, escapeMarkdown, harmlessInline, mapCodeSpans } from './markdown-text';

const EXAMPLE_LINES = 10;
const SUMMARY_CHARACTERS = 500;

export function inlineTitle(title: string): string {
  return mapCodeSpans(title, escapeMarkdown, codeSpan);
}

export function hoverSummary(tip: Tip, withTitle: boolean): string {
  const summary = tip.summary.length > SUMMARY_CHARACTERS ? `${tip.summary.slice(0, SUMMARY_CHARACTERS).replace(/\s+\S*$/, '')} …` : tip.summary;
  return [withTitle ? `#### ${inlineTitle(tip.title)}` : '', harmlessInline(summary)].filter(Boolean).join('\n\n');
}

/** The first before and after pair, in the file's language if the tip has one. */
export function hoverExamples({ examples }: Tip, languages: readonly string[]): string {
  const befores = examples.filter(({ role }) => role === 'before');
  const before = befores.find(({ language }) => languages.includes(language)) ?? befores[0];
  if (!before) return '';
  const next = examples.slice(examples.indexOf(before) + 1).find(({ role }) => role !== 'fine');
  return next?.role === 'after' ? `${labelled('Before', before)}\n\n${labelled('After', next)}` : labelled('Example', before);
}

function labelled(label: string, { code, language }: Example): string {
  const lines = code.trimEnd().split('\n');
  const shown = lines.length > EXAMPLE_LINES ? [...lines.slice(0, EXAMPLE_LINES - 1), '…'] : lines;
  return `*${label}*\n${codeBlock(shown.join('\n'), language)}`;
}
