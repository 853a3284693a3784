import { stemmer } from 'stemmer';
import { ownCopy } from '../base/own-copy';
import { nearMiss } from '../base/spelling';

const ALPHABET = Array.from('abcdefghijklmnopqrstuvwxyz');
const LONG_WORD = 9;

/** The index holds stems. Half-typed and mistyped words have none of use, so they are looked up here, as written. */
export class Vocabulary {
  private readonly words = new Map<string, { readonly stem: string; uses: number }>();

  stemOf(word: string): string {
    return this.words.get(word)?.stem ?? (/^[a-z]{4,}$/.test(word) ? stemmer(word) : word);
  }

  usesOf(word: string): number {
    return this.words.get(word)?.uses ?? 0;
  }

  /** Counts a use of `word`, or takes one back, and gives its stem. */
  count(word: string, change: 1 | -1): string {
    let entry = this.words.get(word);
    if (!entry) {
      const copy = ownCopy(word);
      const stem = this.stemOf(copy);
      this.words.set(copy, (entry = { stem: stem === copy ? copy : stem, uses: 0 }));
    }
    entry.uses += change;
    if (entry.uses === 0) this.words.delete(word);
    return entry.stem;
  }

  /** Commonest first. */
  completionsOf(prefix: string): string[] {
    const found: string[] = [];
    for (const word of this.words.keys()) if (word.length > prefix.length && word.startsWith(prefix)) found.push(word);
    return this.commonestFirst(found);
  }

  /** The words one slip away: a letter dropped, added, changed or swapped with the next. A long word may have two. */
  correctionsOf(word: string): string[] {
    const found = new Set<string>();
    for (let at = 0; at <= word.length; at++) {
      const [head, tail] = [word.slice(0, at), word.slice(at)];
      const endings = [
        tail.slice(1),
        tail.charAt(1) + tail.charAt(0) + tail.slice(2),
        ...ALPHABET.flatMap((letter) => [letter + tail, letter + tail.slice(1)]),
      ];
      for (const ending of endings) if (this.words.has(head + ending)) found.add(head + ending);
    }
    found.delete(word);
    if (found.size > 0 || word.length < LONG_WORD || this.words.has(word)) return this.commonestFirst([...found]);
    return [nearMiss(word, this.completionsOf(word.slice(0, 2))) ?? []].flat();
  }

  private commonestFirst(words: readonly string[]): string[] {
    return words
      .map((word) => ({ word, uses: this.usesOf(word) }))
      .sort((a, b) => b.uses - a.uses)
      .map(({ word }) => word);
  }
}
