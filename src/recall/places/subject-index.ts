import { cached } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import type { RecallSyntax, Use } from '../../syntax/recall-syntax';
import { DECLARED, type Subject } from '../subjects/clues';
import { packageOf } from '../subjects/libraries';
import type { Library } from '../../tips/library';
import { isCapitals, isConstant, isDistinctive } from '../subjects/vocabulary';
import type { Tip } from '../../tips/tip';
import { chooseSubjects, frequenciesIn, type RankedSubject } from './subjects';

interface Entry {
  readonly tip: Tip;
  readonly subject: RankedSubject;
}

/** The notes about each name. */
export type NotesByName = ReadonlyMap<string, readonly Entry[]>;
export type SubjectIndex = ReadonlyMap<RecallSyntax, NotesByName>;

// A note whose context fits says more about this very call than one about the method at large.
const CONTEXT_BONUS = 3;

const indexes = new WeakMap<ReadonlyMap<string, Tip>, Promise<SubjectIndex>>();

/** Built on first use. */
export function subjectIndex(library: Library, folder: string | undefined): Promise<SubjectIndex> {
  const tips = library.forFolder(folder);
  return cached(indexes, tips, async () => {
    const frequencies = await frequenciesIn(library);
    const index = new Map<RecallSyntax, Map<string, Entry[]>>();
    for (const tip of tips.values()) {
      if (shouldPause()) await pause();
      for (const subject of chooseSubjects(tip, frequencies)) {
        const byName = cached(index, subject.language.recall, () => new Map());
        cached(byName, subject.name, () => []).push({ tip, subject });
      }
    }
    return index;
  });
}

export function notesOn(use: Use, notes: NotesByName): (Entry & { readonly rank: number })[] {
  const rank = ({ subject: { score, receiver, keys, next } }: Entry): number =>
    score + (receiver || keys || next ? CONTEXT_BONUS : 0);
  const fitting = (notes.get(use.name) ?? []).filter(
    ({ subject }) => fits(use, subject) && hasArgumentsOf(use, subject) && !isNamesake(use, subject),
  );
  return fitting.map((entry) => ({ ...entry, rank: rank(entry) }));
}

function hasArgumentsOf(use: Use, { keys, symbols, needsArguments, leastArguments = 0 }: Subject): boolean {
  return (
    (keys === undefined || keys.some((key) => use.keys.includes(key))) &&
    (symbols === undefined || symbols.some((symbol) => use.symbols?.includes(symbol))) &&
    (!needsArguments || use.hasArguments) &&
    (use.argumentCount ?? leastArguments) >= leastArguments
  );
}

/** The file imports the name itself from its own project, or from a package that is not the note's. */
function isNamesake({ importedFrom, receiver }: Use, { packages, ties = [] }: Subject): boolean {
  if (importedFrom === undefined || packages === undefined) return false;
  const own = packageOf(importedFrom);
  // A project's object, such as its store, may well be an instance of the library's class.
  if (receiver !== '') return own === '' && isConstant(receiver);
  const wanted = [...packages, ...ties.flatMap((tie) => tie.packages)];
  return own === '' || (packages.length > 0 && !wanted.some((name) => own.startsWith(name) || name.startsWith(own)));
}

/** A project that defines a telling name, such as `to_param`, overrides the API. A plain word is its own, as is `DATA`. */
export function mayBeProjects(use: Use, { name, receiver, next, keys, score, usualReceivers }: RankedSubject): boolean {
  const isNarrowed = [receiver, next, keys].some(Boolean) || score === DECLARED;
  const isCalledAlike = use.receiver !== '?' && usualReceivers?.includes(use.receiver) === true;
  return !isNarrowed && (isCapitals(name) || (!isCalledAlike && !isDistinctive(name) && !isConstant(name)));
}

function fits(use: Use, subject: Subject): boolean {
  const { receiver, next, isAlwaysAssigned, isNeverAssigned, isUnqualified, isValue } = subject;
  return (
    (receiver === undefined || receiver === use.receiver || receiver === use.impliedReceiver) &&
    (next === undefined || next === use.next) &&
    !(isUnqualified && (use.isQualified === true || use.receiver === '')) &&
    !(isAlwaysAssigned && use.isAssigned === false) &&
    !(isValue && use.isType) &&
    !(isNeverAssigned && use.isAssigned)
  );
}
