import { cached } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import { DECLARED, LEAST_SCORE, type Candidate, type NoteLanguage, type Subject } from '../subjects/clues';
import { cluesOf } from '../subjects/read-clues';
import { isConstant, isDistinctive } from '../subjects/vocabulary';
import type { Library } from '../../tips/library';
import type { Tip } from '../../tips/tip';

export interface RankedSubject extends Subject {
  readonly language: NoteLanguage;
  readonly score: number;
}

/** In how many notes' code each name stands. */
export type Frequencies = ReadonlyMap<string, number>;

const MOST_NAMES = 3;
const NEAR_BEST = 0.75;
const NEAR_TITLED = 0.9;
const NEAR_NAMED = 0.85;
// A name with less has a mention and a call, and little else.
const LEAST_LIKELY = 4.1;
// If the note is about a name that cannot be shown, what it uses on the side must not take that name's place.
const NEAR_UNSHOWN = 0.65;
// Below this many notes with code, a name that several share is their topic and not their scaffolding.
const ENOUGH_TO_COUNT = 30;
const RARE = 3;
const COMMON = 8;
const RARE_BONUS = 1;
const PENALTY_PER_DOUBLING = 0.7;
const MOST_PENALTY = 2;

const counted = new WeakMap<Library, Promise<Frequencies>>();

/** The first call reads every note of the library, with pauses. */
export function frequenciesIn(library: Library): Promise<Frequencies> {
  return cached(counted, library, async () => {
    const counts = new Map<string, number>();
    let notesWithCode = 0;
    for (const tip of library.tips) {
      if (shouldPause()) await pause();
      const { names } = cluesOf(tip);
      if (names.length > 0) notesWithCode++;
      for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    if (notesWithCode < ENOUGH_TO_COUNT) counts.clear();
    return counts;
  });
}

/** The best of a note's candidates, once the names that many notes use in passing have lost ground. */
export function chooseSubjects(tip: Tip, frequencies: Frequencies): RankedSubject[] {
  const ranked = cluesOf(tip)
    .candidates.map((candidate) => ({
      ...candidate,
      subjects: subjectsIn(candidate, frequencies),
      score: candidate.score + rarityOf(candidate, frequencies),
    }))
    .sort((a, b) => b.score - a.score);
  const best = ranked[0]?.score ?? 0;
  const shown = ranked.filter(({ subjects }) => subjects.length > 0);
  const isInDoubt = ({ isQuoted, score }: Candidate): boolean =>
    !isQuoted && (score < LEAST_LIKELY || score <= best * NEAR_TITLED || ranked.some((other) => other.isQuoted));
  const close = shown
    .filter((candidate) => !isAside(candidate, ranked[0] ?? candidate, shown))
    .filter(({ score }) => score >= Math.max(LEAST_SCORE, best * NEAR_UNSHOWN, (shown[0]?.score ?? 0) * NEAR_BEST));
  const names = [...new Set(close.map(({ name }) => name))].slice(0, best === DECLARED ? undefined : MOST_NAMES);
  // Of several names with so little for them, any may be a means of the example.
  const isChained = ({ subjects }: Candidate): boolean =>
    subjects.every(({ receiver = '' }) => names.includes(receiver));
  const apart = new Set(close.filter((candidate) => !isChained(candidate)).map(({ name }) => name));
  if (best < LEAST_LIKELY && apart.size > 1) return [];
  const chosen = close
    .filter(({ name }) => names.includes(name))
    .flatMap((candidate) => {
      const { subjects, language, score } = candidate;
      const doubt = isInDoubt(candidate) ? ({ sureness: 'unsure' } as const) : {};
      return subjects.map((subject) => ({ ...subject, language, score, ...doubt }));
    });
  // A note about `URI.join` is not about every `URI`.
  const isOwner = (name: string): boolean => isConstant(name) && chosen.some(({ receiver }) => receiver === name);
  // Nor is one on `getTime` about each `Date` that stands near it.
  const isBeside = ({ name, sureness, neighbours = [] }: Subject): boolean =>
    isConstant(name) &&
    sureness === 'unsure' &&
    chosen.some((other) => other.sureness === 'sure' && neighbours.includes(other.name));
  // `then.then` is only how the example is written.
  const isRepeated = ({ name, receiver, next }: Subject): boolean => name === receiver || name === next;
  return chosen.filter(
    (subject) => subject.score === DECLARED || !(isOwner(subject.name) || isBeside(subject) || isRepeated(subject)),
  );
}

/** Whether the note has the name as a means to its end, or as the way that it passes by. */
function isAside(candidate: Candidate, first: Candidate, shown: readonly Candidate[]): boolean {
  const { name, score, isQuoted, isUntitled, isUnmentioned, isOnlyInProse } = candidate;
  if (score === DECLARED) return false;
  const better = shown.filter((other) => other.score > score);
  const leading = first.isNamed ? first : better[0];
  const isMeans = isUntitled === true && score <= (leading?.score ?? 0) * NEAR_TITLED;
  const leadsToFirst = candidate.subjects.some(({ next }) => next === first.name);
  const isOutdone = first.isNamed && !isQuoted && !leadsToFirst && score < first.score * NEAR_NAMED;
  const isStartOfOther = shown.some((other) => other.score >= score && other.name.startsWith(`${name}_`));
  const isPassedBy = !isQuoted && (isStartOfOther || better.some((other) => isOnlyInProse && !other.isOnlyInProse));
  return isMeans || isOutdone || isPassedBy || (isUnmentioned === true && first.isUnmentioned === false);
}

function subjectsIn({ name, subjects, narrowSubjects }: Candidate, frequencies: Frequencies): readonly Subject[] {
  return (frequencies.get(name) ?? 0) >= COMMON ? (narrowSubjects ?? subjects) : subjects;
}

/** Above zero for a name that hardly another note uses. */
function rarityOf({ name, isNamed, language }: Candidate, frequencies: Frequencies): number {
  const notes = frequencies.get(name);
  if (isNamed || notes === undefined) return 0;
  // A plain word that is rare in notes may still be common in applications.
  if (notes < RARE) return isDistinctive(name) || language.recall.hasOnlyFunctions ? RARE_BONUS : 0;
  return -Math.min(MOST_PENALTY, PENALTY_PER_DOUBLING * Math.log2(notes / RARE));
}
