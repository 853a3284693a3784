import MiniSearch from 'minisearch';
import { pause, shouldPause } from '../base/pacer';
import { topicsOf } from '../tips/tags';
import type { Tip } from '../tips/tip';
import { Vocabulary } from './vocabulary';
import { isFiller, wordsOf } from './words';

/** A long note is indexed in several passages, so that indexing can pause between them. */
const PASSAGE = /[^]{1,2000}(?:\s|$)|[^]{1,2000}/g;
// Indexing sets off garbage collections of several milliseconds, so it pauses well before the pacer would.
const PASSAGES_AT_ONCE = 3;
const LONGEST_ALIASES = 2000;
const BOOSTS = { name: 1, tags: 1.5, body: 1 };
const BM25 = { k: 1.2, b: 0.5, d: 0.5 };
const LINK_ADDRESS = String.raw`\]\([^\s()]{1,500}\)`;
const FENCE_OR_HEADING_MARK = '^ *(?:```|~~~).*|^#+ ';
const BOLD = /(?<![\w`*])\*\*(\w[^*`\n]{0,200})(?<=\S)\*\*/.source;
const MARKUP = new RegExp(`${LINK_ADDRESS}|${FENCE_OR_HEADING_MARK}|${BOLD}`, 'gm');

/** Ranks tips for one word at a time, with minisearch. */
export class FullText {
  readonly vocabulary = new Vocabulary();
  private readonly index = new MiniSearch({
    fields: Object.keys(BOOSTS),
    tokenize: (text) => text.split(' '),
    processTerm: (term) => term,
  });
  private readonly firstPassages = new Map<Tip, number>();
  private readonly owners = new Map<number, Tip>();
  private nextPassage = 0;
  private steps = 0;

  /** Calls of `add` and `remove` must not overlap. */
  async add(tip: Tip): Promise<void> {
    this.firstPassages.set(tip, this.nextPassage);
    for (const passage of this.passagesOf(tip, 1)) {
      this.owners.set(this.nextPassage, tip);
      this.index.add({ id: this.nextPassage++, ...passage });
      await this.pace();
    }
  }

  async remove(tip: Tip): Promise<void> {
    let id = this.firstPassages.get(tip);
    if (id === undefined) return;
    this.firstPassages.delete(tip);
    for (const passage of this.passagesOf(tip, -1)) {
      this.owners.delete(id);
      this.index.remove({ id: id++, ...passage });
      await this.pace();
    }
  }

  /** A tip may come more than once, best passage first. */
  lookUp(stem: string, namesOnly = false): { tip: Tip; score: number }[] {
    return this.index
      .search(stem, {
        boost: BOOSTS,
        fields: namesOnly ? ['name', 'tags'] : Object.keys(BOOSTS),
        bm25: BM25,
      })
      .map(({ id, score }) => ({ tip: this.owners.get(id as number) as Tip, score }));
  }

  private async pace(): Promise<void> {
    if (shouldPause() || ++this.steps % PASSAGES_AT_ONCE === 1) await pause();
  }

  private *passagesOf(tip: Tip, change: 1 | -1): Generator<{ name?: string; tags?: string; body: string }> {
    const stems = (words: Iterable<string>): string =>
      Array.from(words, (word) => this.vocabulary.count(word, change)).join(' ');
    const bodyOf = (text: string): string =>
      stems(wordsOf(text.replace(MARKUP, ' $1 ')).filter((word) => !isFiller(word)));
    const [first = '', ...rest] = tip.body.match(PASSAGE) ?? [];
    // An id usually repeats the title, which must not count twice.
    const name = new Set(wordsOf(`${tip.title} ${tip.id.replace(/^.*\//, '').replaceAll('-', ' ')}`));
    // Rarity is judged field by field. With the title in the body too, a passing mention cannot outrank it.
    yield {
      name: stems(name),
      tags: stems(new Set(wordsOf([...tip.tags, ...topicsOf(tip.id)].join(' ')))),
      body: bodyOf(`${tip.title}\n${first}`),
    };
    // A passage of their own, so that a long description does not water down the title.
    if (tip.aliases?.length) {
      const aliases = tip.aliases.join('\n').slice(0, LONGEST_ALIASES);
      yield { name: stems(new Set(wordsOf(aliases).filter((word) => !isFiller(word)))), body: bodyOf(aliases) };
    }
    for (const text of rest) yield { body: bodyOf(text) };
  }
}
