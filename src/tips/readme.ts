import type { Token } from 'markdown-it';
import { namesCollection } from './heading-kinds';
import { hasCode, isMostlyLinks, measure, outlineOf, type Branch } from './outline';
import type { Section } from './sections';
import type { Skipped } from './skipped';

// What project generators write.
const GENERATED_HEADING = /^(project setup|build setup|available scripts|deploying to the web)$/i;
const GENERATED_TEXT =
  /^\W*This (directory is not required|(is a )?.{0,60}project (was )?(bootstrapped|generated) with)/;
const ABOUT_A_PROJECT = /^(licen[cs]e|contributing)$/i;
const LINK_ITEM = /^\s*(?:[-*+]|\d+\.) +\[.{1,300}\]\([^\s()]{1,300}\)\s*$/;
const CODE_LINE = /^(?:\s*(?:```|~~~|\{[%{])| {4}|\t)/;
const MANY_LINKS = 300;

/** A long table of contents shows by its lines. Parsing it would hold the thread longer than any note does. */
export function isLongIndex(text: string): boolean {
  const lines = text.split('\n');
  const others = lines.filter((line) => !LINK_ITEM.test(line));
  const hasAtMostOneBlock = others.filter((line) => CODE_LINE.test(line)).length <= 2;
  return lines.length - others.length >= MANY_LINKS && hasAtMostOneBlock && others.join('').length < text.length / 10;
}

const titlesIn = (branches: readonly Branch[]): string[] =>
  branches.flatMap(({ title, children }) => [title, ...titlesIn(children)]);

export interface Readme {
  readonly tokens: readonly Token[];
  readonly sections: readonly Section[];
  /** Where it lies: in a subfolder, at the top beside other notes, or at the top as the only file. */
  readonly position: 'below' | 'top' | 'alone';
}

/** Undefined for a README that holds notes. */
export function whyNoNote({ tokens, sections, position }: Readme): Skipped['reason'] | undefined {
  const { linked, plain } = measure(tokens);
  if (linked + plain === 0) return 'empty';
  const withCode = sections.filter(({ start, end }) => hasCode(tokens.slice(start, end))).length;
  if (isMostlyLinks(tokens) && withCode < 2) return 'index';
  const titles = titlesIn(outlineOf(tokens));
  const isGenerated =
    titles.some((title) => GENERATED_HEADING.test(title)) || tokens.some(({ content }) => GENERATED_TEXT.test(content));
  if (isGenerated) return 'paperwork';
  if (position === 'top') return withCode > 0 || sections.length > 2 ? undefined : 'paperwork';
  if (sections.length > 0) return undefined;
  const isWelcome = position === 'alone' && namesCollection(titles[0] ?? '') && !hasCode(tokens) && plain < 300;
  return isWelcome || titles.some((title) => ABOUT_A_PROJECT.test(title)) ? 'paperwork' : undefined;
}
