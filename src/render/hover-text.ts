import type { Token } from 'markdown-it';
import { lazy } from '../base/cache';
import { languageNamed } from '../languages';
import { readFenceInfo } from '../tips/fence';
import { sharedMarkdown } from '../tips/markdown';
import type { Example, Tip } from '../tips/tip';
import { harmlessInline } from './harmless-inline';
import { codeBlock, inlineTitle } from './markdown-text';
import { whereTheyDiffer } from './where-they-differ';

export interface HoverText {
  readonly summary: string;
  readonly examples: string;
}

const EXAMPLE_LINES = 10;
// About as much code as a hover shows without scrolling.
const PAIR_LINES = 4;
const SUMMARY_CHARACTERS = 500;

export function hoverTitle(tip: Tip): string {
  return `#### ${inlineTitle(tip.title)}`;
}

/** `token` is what is hovered, and `languages` are those of its code. */
export function hoverText(tip: Tip, token = '', languages: readonly string[] = []): HoverText {
  const definitions = {};
  const tokens = lazy(() => sharedMarkdown().parse(tip.body, definitions));
  const { paragraph = tip.summary, example = '' } =
    tip.triggers.length === 0 && token !== '' ? passageOn(tokens(), token) : {};
  const summary =
    paragraph.length > SUMMARY_CHARACTERS
      ? `${paragraph.slice(0, SUMMARY_CHARACTERS).replace(/\s+\S*$/, '')} …`
      : paragraph;
  // Only parsing the note tells what its links refer to.
  if (summary.includes('[')) tokens();
  return { summary: harmlessInline(summary, definitions), examples: firstPair(tip, languages) || example };
}

/** A plain note often opens by setting a scene. The hover shows where it gets to the hovered name. */
function passageOn(tokens: readonly Token[], name: string): { paragraph?: string; example?: string } {
  const mentions = (code: string): boolean => code.toLowerCase().includes(name.toLowerCase());
  const paragraph = tokens.find(
    ({ children }, index) =>
      tokens[index - 1]?.type === 'paragraph_open' &&
      children?.some(({ type, content }) => type === 'code_inline' && mentions(content)),
  );
  const fence = tokens.find(({ type, content }) => type === 'fence' && mentions(content));
  const lines = fence?.content.trimEnd().split('\n') ?? [];
  const skipped = Math.max(0, lines.findIndex(mentions) - EXAMPLE_LINES + 3);
  return {
    paragraph: paragraph?.content,
    example: fence && codeBlock(shortened(lines.slice(skipped)), readFenceInfo(fence.info).language),
  };
}

/** The first before and after pair, in the file's language if the tip has one. */
function firstPair({ examples }: Tip, languages: readonly string[]): string {
  const befores = examples.filter(({ role }) => role === 'before');
  const before = befores.find(({ language }) => languages.includes(language)) ?? befores[0];
  if (!before) return '';
  const next = examples.slice(examples.indexOf(before) + 1).find(({ role }) => role !== 'fine');
  const pair = next?.role === 'after' ? labelledPair(before, next) : [labelled('Example', before, linesIn(before))];
  const isOneBlock = next?.language === before.language;
  return isOneBlock
    ? codeBlock(pair.join('\n'), before.language)
    : pair.map((code, index) => codeBlock(code, (index ? next : before)?.language ?? '')).join('\n');
}

function labelledPair(before: Example, after: Example): string[] {
  const [old, changed] = whereTheyDiffer(linesIn(before), linesIn(after), PAIR_LINES);
  return [labelled('Before', before, old), labelled('After', after, changed)];
}

function linesIn({ code }: Example): string[] {
  return code.trimEnd().split('\n');
}

/** Labelled by a comment, as a paragraph for each label would push the code out of a hover's small window. */
function labelled(label: string, { language }: Example, lines: readonly string[]): string {
  const { opening, closing } = languageNamed(language).comments;
  return `${[opening, label, closing].filter(Boolean).join(' ')}\n${shortened(lines)}`;
}

function shortened(lines: readonly string[]): string {
  return (lines.length > EXAMPLE_LINES ? [...lines.slice(0, EXAMPLE_LINES - 1), '…'] : lines).join('\n');
}
