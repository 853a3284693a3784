import type { Token } from 'markdown-it';
import { abbreviate } from '../base/lines';
import { headingOf } from './title';

/** A heading with all that is below it. */
export interface Branch {
  readonly title: string;
  readonly depth: number;
  /** The heading's lines in the body: from the first, up to but not including the last. */
  readonly lines: readonly [number, number];
  /** The index of the heading's first token. */
  readonly start: number;
  /** The index after its last token. */
  end: number;
  readonly children: Branch[];
}

export const HEADING_TOKENS = 3;
const LONGEST_HEADING = 200;

/** The outermost headings. Those in lists and quotes do not count. */
export function outlineOf(tokens: readonly Token[]): Branch[] {
  const outermost: Branch[] = [];
  const open: Branch[] = [];
  for (const [start, { type, tag, level }] of tokens.entries()) {
    const heading = type === 'heading_open' && level === 0 && headingOf(tokens.slice(start, start + HEADING_TOKENS));
    if (!heading) continue;
    const depth = Number(tag.slice(1));
    for (let last = open.at(-1); last && last.depth >= depth; last = open.at(-1)) {
      last.end = start;
      open.pop();
    }
    const title = abbreviate(heading.title, LONGEST_HEADING);
    const branch = { title, depth, lines: heading.lines, start, end: tokens.length, children: [] };
    (open.at(-1)?.children ?? outermost).push(branch);
    open.push(branch);
  }
  return outermost;
}

export function hasCode(tokens: readonly Token[]): boolean {
  return tokens.some(({ type }) => type === 'fence' || type === 'code_block');
}

/** How many characters, headings aside, are in links and how many are not. */
export function measure(tokens: readonly Token[]): { linked: number; plain: number } {
  const sizes = { linked: 0, plain: 0 };
  for (const [index, { type, content, children }] of tokens.entries()) {
    if (type !== 'inline') sizes.plain += content.startsWith('<!--') ? 0 : content.length;
    else if (tokens[index - 1]?.type !== 'heading_open') {
      let isInLink = false;
      for (const child of children ?? []) {
        if (child.type.startsWith('link_')) isInLink = child.type === 'link_open';
        else if (child.type === 'html_inline') isInLink = /^<a\s/i.test(child.content);
        else sizes[isInLink ? 'linked' : 'plain'] += child.content.trim().length;
      }
    }
  }
  return sizes;
}

export function isMostlyLinks(tokens: readonly Token[]): boolean {
  const { linked, plain } = measure(tokens);
  return linked > plain * (hasCode(tokens) ? 4 : 1);
}
