// Parsing is slow and counting words is quick. So the notes are placed on some files, and the word under each
// placement tells how many more the other files hold, also where they cluster in one.
import { cached } from '../../base/cache';
import { groupBy } from '../../base/group';
import { ownCopy } from '../../base/own-copy';
import { pause, shouldPause } from '../../base/pacer';
import type { Placement } from '../placer';
import { isDistinctive } from '../subjects/vocabulary';

export interface Tally {
  readonly hovers: number;
  /** In which the note asks for a mark. */
  readonly files: number;
}

/** Counted apart, narrowest first: a project that mostly follows a note is where its exceptions matter. */
export const PLACE_KINDS = ['fault', 'old form', 'other'] as const;
export type PlaceKind = (typeof PLACE_KINDS)[number];

export function kindOf({ reason, isFault }: Placement): PlaceKind {
  if (reason !== 'old form') return 'other';
  return isFault ? 'fault' : 'old form';
}

export const tallyKey = (id: string, kind: PlaceKind): string => `${id}\n${kind}`;

type Counts = Map<string, { hovers: number; files: number }>;

const SURVEYED_CHARACTERS = 1_500_000;
const LONGEST_SURVEYED_FILE = 100_000;
const OFTEN = 20;
// A file that is full of a word tends to repeat one call, so the share that the others show is too low for it.
const WEIGHT_OF_CLUSTER = 4;
const WORD = /\w+/g;
// Stands for the word of a placement that has none. Each file has it once.
const NO_WORD = '';

export class Counter {
  hasSurveyedAll = true;
  private room = SURVEYED_CHARACTERS;
  /** By `tallyKey`, and then by word. */
  private readonly placed = new Map<string, Counts>();
  /** Of words, each of which could be a hover. */
  private readonly inSurveyed: Counts = new Map();
  private readonly inOthers: Counts = new Map();
  /** Of those, the ones in files that have the word often. */
  private readonly inClusters: Counts = new Map();

  hasRoomFor({ length }: string): boolean {
    return this.room > 0 && length <= LONGEST_SURVEYED_FILE;
  }

  /** Without `placements`, only its words are counted. */
  async add(text: string, placements?: readonly Placement[]): Promise<void> {
    if (placements) this.room -= text.length;
    else this.hasSurveyedAll = false;
    if (shouldPause()) await pause();
    const words = new Map([[NO_WORD, 1]]);
    for (const word of text.match(WORD) ?? []) words.set(word, (words.get(word) ?? 0) + 1);
    if (shouldPause()) await pause();
    for (const [word, times] of words) {
      const mayMatter = placements !== undefined || this.room > 0 || this.inSurveyed.has(word) || isDistinctive(word);
      if (mayMatter) increase(placements ? this.inSurveyed : this.inOthers, word, times, 1);
      if (mayMatter && !placements && times >= OFTEN) increase(this.inClusters, word, times, 0);
    }
    for (const [key, own] of groupBy(placements ?? [], (each) => tallyKey(each.tip.id, kindOf(each)))) {
      const counts = cached(this.placed, key, () => new Map());
      const wordOf = ({ mark }: Placement): string => longestWord(text.slice(mark.start, mark.end), words);
      for (const placement of new Map(own.map((each) => [each.mark.start, each])).values())
        increase(counts, wordOf(placement), 1, 0);
      const worthy = own.find(({ worth }) => worth !== undefined);
      if (worthy) increase(counts, wordOf(worthy), 0, 1);
    }
  }

  frequentNames(): Map<string, number> {
    const frequent = new Map<string, number>();
    this.inOthers.forEach(({ hovers }, word) => {
      if (hovers >= OFTEN && isDistinctive(word)) frequent.set(word, hovers);
    });
    return frequent;
  }

  /** By `tallyKey`, for all the files that were added. */
  tallies(): Map<string, Tally> {
    const estimate = (counts: Counts, unit: keyof Tally): number => {
      let sum = 0;
      for (const [word, count] of counts) {
        const share = count[unit] / (this.inSurveyed.get(word)?.[unit] ?? 1);
        const clustered = this.inClusters.get(word)?.[unit] ?? 0;
        const scattered = (this.inOthers.get(word)?.[unit] ?? 0) - clustered;
        sum += count[unit] + scattered * share + clustered * Math.max(share, Math.min(1, share * WEIGHT_OF_CLUSTER));
      }
      return sum;
    };
    return new Map(
      Array.from(this.placed, ([key, counts]) => [
        key,
        { hovers: estimate(counts, 'hovers'), files: estimate(counts, 'files') },
      ]),
    );
  }
}

function increase(counts: Counts, word: string, hovers: number, files: number): void {
  let count = counts.get(word);
  if (!count) counts.set(ownCopy(word), (count = { hovers: 0, files: 0 }));
  count.hovers += hovers;
  count.files += files;
}

function longestWord(marked: string, known: ReadonlyMap<string, number>): string {
  const words = (marked.match(WORD) ?? []).filter((word) => known.has(word));
  return words.reduce((longest, word) => (word.length > longest.length ? word : longest), NO_WORD);
}
