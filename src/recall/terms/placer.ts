// Notes on the property, key, instruction or phrase that they are about.
import { cached, lazy } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import { touches, at, type Span } from '../../base/span';
import type { Language, Region } from '../../syntax/language';
import type { Layer } from '../../syntax/source';
import type { Term, TermName, TermSyntax } from '../../syntax/term-syntax';
import type { Library } from '../../tips/library';
import type { Tip } from '../../tips/tip';
import type { Placement, Placer, RecallContext } from '../placer';
import { dialectsShownIn, isForOtherDialect } from './dialects';
import { stemsOf } from './mentions';
import { mayBeAbout, TERM_LANGUAGES, withoutComments } from './note-code';
import { termSubjectsOf, type TermSubject } from './subjects';
import { worthOf } from './worth';

interface Entry {
  readonly tip: Tip;
  readonly subject: TermSubject;
}
type NotesByName = ReadonlyMap<string, readonly Entry[]>;

// Looking at more notes would hold up the editor, and so many are likely to cover every language.
const MOST_LOOKED_AT = 100;

const REACH = 120;
// The census leaves out long data files, such as translations, in which one piece of syntax can be on every line.
const MOST_ON_SYNTAX = 2;
const STATEMENT_END = /;|\{\s|\s\}/;

const indexes = new WeakMap<ReadonlyMap<string, Tip>, Promise<ReadonlyMap<TermSyntax, NotesByName>>>();
const covered = new WeakMap<Library, ReadonlySet<TermSyntax>>();
const inOwnCode = new WeakMap<Layer, WeakMap<NotesByName, Promise<Placement[]>>>();

export const TERM_PLACER: Placer = {
  covers: (library, { terms }) => terms !== undefined && cached(covered, library, () => syntaxesOf(library)).has(terms),

  /** Only code that is quoted in another language takes a tree to find. */
  async needsTree(context, { language, text }) {
    const quoted = language.quotes?.language;
    const notes = quoted && (await notesFor(context, quoted));
    if (!notes) return false;
    const lowerCase = text.toLowerCase().replace(/\s+/g, ' ');
    return [...notes.keys()].some((name) => lowerCase.includes(quoted.terms?.leadOf?.(name) ?? name));
  },

  async place(context, _, layer, span) {
    const ends = span && [at(span.start), at(span.end)];
    const placements = [...(await placeInOwnCode(context, layer)), ...(await placeInQuotes(context, layer, ends))];
    return ends ? placements.filter(({ mark }) => ends.some((end) => touches(mark, end))) : placements;
  },

  appearances: (tip) =>
    Promise.resolve(
      termSubjectsOf(tip).map((subject) => ({ code: codeOf(subject), languages: [subject.language.id] })),
    ),
};

function syntaxesOf({ tips }: Library): Set<TermSyntax> {
  const notes = tips.flatMap(({ note }) => note ?? []);
  const isLikely = notes.length > MOST_LOOKED_AT;
  const languages = TERM_LANGUAGES.filter((language) => isLikely || notes.some((note) => mayBeAbout(note, language)));
  return new Set(languages.map(({ terms }) => terms));
}

async function placeInOwnCode(context: RecallContext, layer: Layer): Promise<Placement[]> {
  const { language, text } = layer;
  const notes = await notesFor(context, language);
  if (!notes) return [];
  const byNotes = cached(inOwnCode, layer, () => new WeakMap());
  return cached(byNotes, notes, () =>
    placeIn(context, language, notes, { start: 0, text: withoutComments(text, language) }),
  );
}

async function placeInQuotes(context: RecallContext, layer: Layer, ends?: readonly Span[]): Promise<Placement[]> {
  const { quotes } = layer.language;
  const notes = quotes && layer.root && (await notesFor(context, quotes.language));
  if (!notes) return [];
  const placements: Placement[][] = [];
  for (const region of quotes.regions(layer, ends))
    placements.push(await placeIn(context, quotes.language, notes, region));
  return placements.flat();
}

async function placeIn(
  { file }: RecallContext,
  { terms }: Language,
  notes: NotesByName,
  region: Region,
): Promise<Placement[]> {
  const isForFile = ({ subject: { files } }: Entry): boolean => files?.some((kind) => kind.has(file.path)) ?? true;
  if (!terms || ![...notes.values()].some((entries) => entries.some(isForFile))) return [];
  const placements: Placement[] = [];
  const shown = lazy(() => dialectsShownIn(region.text, terms));
  const onSyntax = new Map<Tip, number>();
  for (const term of terms.termsIn(region.text)) {
    if (shouldPause()) await pause();
    for (const { tip, subject } of namesOf(term).flatMap((name) => notes.get(name)?.filter(isForFile) ?? [])) {
      if (!fits(term, subject) || !hasNeighbour(region.text, term, subject)) continue;
      if (tip.note && !subject.isDeclared && isForOtherDialect(tip.note, terms, shown())) continue;
      if (term.isSyntax && !subject.isDeclared) onSyntax.set(tip, (onSyntax.get(tip) ?? 0) + 1);
      if ((onSyntax.get(tip) ?? 0) > MOST_ON_SYNTAX) continue;
      placements.push({
        tip,
        mark: { start: region.start + term.start, end: region.start + term.end },
        subject: codeOf(subject),
        reason: subject.isDeclared ? 'about' : 'subject',
        rank: subject.score,
        sureness: subject.sureness,
        worth: worthOf(tip, subject, term),
      });
    }
  }
  return placements;
}

/** `about` may give a key with the one that holds it, and a function or a selector without its signs. */
function namesOf({ name, parent, standing }: Term): string[] {
  if (standing === 'rival') return [];
  return [
    ...new Set([name, name.replace(/^[:@!]|^.*\.|\(\)$/g, ''), parent === undefined ? name : `${parent}.${name}`]),
  ];
}

function fits(term: Term, { name, value, parent, isOutermost, isDeclared }: TermSubject): boolean {
  return (
    (isDeclared === true || name === term.name) &&
    (value === undefined || value === term.value) &&
    (!isOutermost || term.isOutermost === true) &&
    (parent === undefined || parent === term.parent)
  );
}

function hasNeighbour(code: string, { start, end }: Term, { neighbours, language }: TermSubject): boolean {
  if (!neighbours) return true;
  const [before, after] = [code.slice(Math.max(0, start - REACH), start), code.slice(start, end + REACH)];
  const statement = `${before.split(STATEMENT_END).at(-1) ?? ''}${after.split(STATEMENT_END)[0] ?? ''}`;
  // In lower case, a name such as `weekStart` is one word.
  const near = stemsOf(language.terms.fileKinds ? before + after : statement.toLowerCase());
  return neighbours.some((stem) => near.includes(` ${stem} `));
}

function codeOf({ name, value }: TermName): string {
  return value === undefined ? name : `${name}: ${value}`;
}

async function notesFor({ library, file }: RecallContext, { terms }: Language): Promise<NotesByName | undefined> {
  if (!terms) return undefined;
  const tips = library.forFolder(file.folder);
  const index = await cached(indexes, tips, async () => {
    const bySyntax = new Map<TermSyntax, Map<string, Entry[]>>();
    for (const tip of tips.values()) {
      if (shouldPause()) await pause();
      for (const subject of termSubjectsOf(tip)) {
        const byName = cached(bySyntax, subject.language.terms, () => new Map());
        cached(byName, subject.name, () => []).push({ tip, subject });
      }
    }
    return bySyntax;
  });
  return index.get(terms);
}
