// The notes for an error, wherever it was printed.
import { cached } from '../../base/cache';
import { groupBy } from '../../base/group';
import { pause, shouldPause } from '../../base/pacer';
import type { Library } from '../../tips/library';
import type { Tip } from '../../tips/tip';
import { errorsOf } from './quoted-errors';
import { GAP, wordsIn, type Phrase, type Wording } from './wording';

export interface ErrorNote {
  readonly tip: Tip;
  readonly wording: Wording;
  /** The more words agree, the surer it is. */
  readonly rank: number;
}

// Enough for a long path.
const MOST_WORDS_IN_GAP = 16;
const DECLARED_BONUS = 5;

const indexes = new WeakMap<ReadonlyMap<string, Tip>, Promise<ErrorIndex>>();

export class ErrorIndex {
  /** `byWord` has each note under the longest of its words, which is likely to be the rarest. */
  private constructor(private readonly byWord: ReadonlyMap<string, readonly ErrorNote[]>) {}

  /** Built on first use, with pauses. */
  static of(library: Library, folder?: string): Promise<ErrorIndex> {
    const tips = library.forFolder(folder);
    return cached(indexes, tips, async () => {
      const notes: ErrorNote[] = [];
      for (const tip of tips.values()) {
        if (shouldPause()) await pause();
        for (const wording of errorsOf(tip))
          notes.push({ tip, wording, rank: wordsOf(wording).length + (tip.errors ? DECLARED_BONUS : 0) });
      }
      const longest = ({ wording }: ErrorNote): string =>
        wordsOf(wording).reduce((a, b) => (b.length > a.length ? b : a));
      return new ErrorIndex(groupBy(notes, longest));
    });
  }

  get tips(): Tip[] {
    return [...this.byWord.values()].flat().map(({ tip }) => tip);
  }

  /** Best first, and each note once. `text` has no escape codes. */
  notesFor(text: string): ErrorNote[] {
    const words = wordsIn(text);
    const present = new Set(words);
    const fitting = [...present]
      .flatMap((word) => this.byWord.get(word) ?? [])
      .filter(({ wording }) => wordsOf(wording).every((word) => present.has(word)))
      .filter(({ wording }) => wording.phrases.every((phrase) => hasPhrase(words, phrase)))
      .sort((a, b) => b.rank - a.rank);
    return Array.from(groupBy(fitting, ({ tip }) => tip).values(), ([best]) => best);
  }
}

function wordsOf({ phrases }: Wording): string[] {
  return phrases.flat().filter((word) => word !== GAP);
}

/** Follows all the ways to read the words at once, so that it takes linear time. */
function hasPhrase(words: readonly string[], phrase: Phrase): boolean {
  let ends: number[] = [];
  for (let at = words.indexOf(phrase[0] ?? ''); at >= 0; at = words.indexOf(phrase[0] ?? '', at + 1)) ends.push(at + 1);
  for (const part of phrase.slice(1)) {
    const next: number[] = [];
    for (const end of ends) {
      if (part === GAP)
        for (let at = Math.max(end, (next.at(-1) ?? 0) + 1); at <= end + MOST_WORDS_IN_GAP; at++) next.push(at);
      else if (words[end] === part) next.push(end + 1);
    }
    ends = next;
  }
  return ends.length > 0;
}
