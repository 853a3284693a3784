import type { Token } from 'markdown-it';
import { lazy } from '../../base/cache';
import type { Span } from '../../base/span';
import { newMarkdownIt } from '../markdown-it';

export interface Cut extends Span {
  /** What takes its place. It has no line break. */
  readonly text?: string;
}

const CODE_SPAN = /(?<![`\\])(`{1,3})(?!`)(?:[^\n]|\n(?!\n)){1,500}?(?<!`)\1(?!`)/g;
const LIQUID_CODE = /^\{[%{][-<%]?\s*(end|\/\s*)?(?:highlight|codeblock)\b/;

const blocks = lazy(newMarkdownIt);
const mdxBlocks = lazy(() => newMarkdownIt().disable('code'));

const masked = (code: string): string => code.replace(/[^\n]/g, '\0');

export function maskCodeSpans(text: string): string {
  return text.replace(CODE_SPAN, masked);
}

/** The text with all its code masked and every offset kept. MDX has no indented code. */
export function maskCode(text: string, isMdx = false): string {
  const parser = isMdx ? mdxBlocks() : blocks();
  const tokens: Token[] = [];
  parser.block.parse(text, parser, {}, tokens);
  const lines = text.split('\n');
  for (const { type, map } of tokens) {
    if (!map || (type !== 'fence' && type !== 'code_block')) continue;
    for (let line = map[0]; line < map[1]; line++) lines[line] = masked(lines[line] ?? '');
  }
  let isInLiquid = false;
  const outsideLiquid = lines.map((line) => {
    const tag = LIQUID_CODE.exec(line);
    if (tag) isInLiquid = tag[1] === undefined;
    return isInLiquid ? masked(line) : line;
  });
  return maskCodeSpans(outsideLiquid.join('\n'));
}

export function cutOf({ index, 0: whole }: RegExpExecArray, text?: string): Cut {
  return { start: index, end: index + whole.length, text };
}

/** `cuts` are in order. Their line breaks stay, so that every line keeps its number. */
export function withCuts(text: string, cuts: readonly Cut[]): string {
  let kept = '';
  let from = 0;
  for (const { start, end, text: replacement = '' } of cuts) {
    kept += text.slice(from, start) + replacement + text.slice(start, end).replace(/[^\n]+/g, '');
    from = end;
  }
  return kept + text.slice(from);
}
