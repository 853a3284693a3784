// Tells a file of many notes from an article, and finds where each of its notes begins.
import type { Token } from 'markdown-it';
import type { Field } from './field';
import {
  hasDate,
  isDate,
  isStep,
  namesCollection,
  namesPaperwork,
  namesPart,
  namesTopic,
  standsAlone,
} from './heading-kinds';
import { isReadme } from './list-notes';
import { hasCode, HEADING_TOKENS, isMostlyLinks, measure, outlineOf, type Branch } from './outline';
import { listedTitle, type ParsedNote } from './read-tip';
import { nameInId } from './title';

export interface Section extends Pick<Branch, 'title' | 'lines' | 'start' | 'end'> {
  /** The headings that it is filed under, such as a topic or a day. */
  readonly groups: readonly string[];
}

const KEYS_OF_ONE_NOTE = ['rule', 'rules', 'text', 'about', 'command', 'error'];
const NUMBERED_ITEM = /^(?:item|tip|til|q) ?#?\d/i;
const VERSION = /^v?\d+\.[\d.]+$/;
const MORE_THAN_AN_ARTICLE_HAS = 30;
const LONGEST_PREFACE = 300;

const share = (branches: readonly Branch[], test: (branch: Branch) => boolean): number =>
  branches.filter(test).length / branches.length;
const isPart = ({ title }: Branch): boolean => namesPart(title);

export function saysWhereItAppears(fields: Field): boolean {
  return KEYS_OF_ONE_NOTE.some((key) => fields.get(key));
}

/** Empty for a file that is one note. In doubt it is: an article in pieces is worse than a long note. */
export function sectionsOf(id: string, { fields, tokens, heading, unreadable }: ParsedNote): Section[] {
  if (unreadable || saysWhereItAppears(fields)) return [];
  const outline = outlineOf(tokens);
  const [first, ...others] = outline;
  const isTitled = first !== undefined && first.lines[0] === heading?.lines[0] && others.every(isPart);
  const branches = isTitled ? [...first.children, ...others] : outline;
  const title = listedTitle(fields) ?? (isTitled ? first.title : undefined);
  const name = title ?? (isReadme(`${id}.md`) && !id.includes('/') ? 'TIL' : nameInId(id));
  if (!holdsManyNotes(branches, tokens, name, title !== undefined)) return [];

  const sections = branches.flatMap((branch) => notesIn(branch, tokens, []));
  const notes = joinParts(sections).filter(({ start, end }) => isWorthReading(tokens.slice(start, end)));
  const preface = { start: isTitled ? first.start : 0, end: branches[0]?.start ?? 0 };
  const opening = tokens.slice(preface.start, preface.end);
  const isPrefaceNote = hasCode(opening) || (measure(opening).plain > LONGEST_PREFACE && !isReadme(`${id}.md`));
  if (notes.length === 0 || !isPrefaceNote) return notes;
  return [{ ...preface, title: name, lines: isTitled ? first.lines : [0, 0], groups: [] }, ...notes];
}

function holdsManyNotes(all: readonly Branch[], tokens: readonly Token[], name: string, isTitled: boolean): boolean {
  const branches = all.filter(({ title }) => !namesPaperwork(title));
  const notes = branches.filter((branch) => !isPart(branch));
  const [first] = branches;
  if (!first || isPart(first) || share(branches, isPart) > 0.5) return false;
  if (share(notes, ({ title }) => isDate(title)) > 0.5) return true;
  if (namesCollection(name)) return true;
  if (notes.length < 2 || share(notes, ({ title }) => VERSION.test(title)) > 0.5) return false;
  if (share(notes, ({ title }) => hasDate(title) || NUMBERED_ITEM.test(title)) > 0.7) return true;
  if (notes.length >= MORE_THAN_AN_ARTICLE_HAS && share(branches, isPart) < 0.1) return true;

  if (branches.some((branch) => isPart(branch) || isStep(branch.title))) return false;
  const isMostlyCode = share(notes, ({ start, end }) => hasCode(tokens.slice(start, end))) > 0.6;
  const areTitles = share(notes, ({ title }) => standsAlone(title)) > 0.6;
  if (namesTopic(name)) return areTitles || (isMostlyCode && !isTitled);
  // A file name of several words is itself the title of an article.
  return !isTitled && areTitles && notes.length > 2 && (first.depth === 1 || (isMostlyCode && /^\w+$/.test(name)));
}

/** A day or a topic with headings below it only files the notes. */
function notesIn(branch: Branch, tokens: readonly Token[], groups: readonly string[]): Section[] {
  const { title, start, children } = branch;
  const [first] = children;
  if (!first || isPart(first) || isPart(branch)) return [{ ...branch, groups }];
  const isBare = first.start === start + HEADING_TOKENS;
  const isCategory = isBare && !standsAlone(title) && share(children, (child) => standsAlone(child.title)) > 0.5;
  if (!isDate(title) && !namesTopic(title) && !namesCollection(title) && !isCategory) return [{ ...branch, groups }];
  const below = children.flatMap((child) => notesIn(child, tokens, [...groups, title]));
  return isBare ? below : [{ ...branch, end: first.start, groups }, ...below];
}

/** An "Example" belongs to the note before it. A licence or a table of contents belongs to none. */
function joinParts(sections: readonly Section[]): Section[] {
  const joined: Section[] = [];
  for (const section of sections.filter(({ title }) => !namesPaperwork(title))) {
    const last = joined.at(-1);
    if (last?.end === section.start && namesPart(section.title)) last.end = section.end;
    else joined.push({ ...section });
  }
  return joined;
}

/** A heading with nothing below it, or only links to other notes, is not. */
function isWorthReading(tokens: readonly Token[]): boolean {
  const leadsToWeb = (token: Token): boolean => /^https?:/.test(String(token.attrGet('href')));
  const isIndex = isMostlyLinks(tokens) && !tokens.some(({ children }) => children?.some(leadsToWeb));
  return tokens.length > HEADING_TOKENS && !isIndex;
}
