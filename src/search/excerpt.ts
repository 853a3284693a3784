import { cached } from '../base/cache';
import { abbreviate } from '../base/lines';
import { withoutBackticks } from '../render/markdown-text';
import { plainText, sharedMarkdown } from '../tips/markdown';
import { WORD_END } from './particles';
import { escapeRegExp, type Found } from './rank';
import { blocksOf, sentencesOf } from './sentences';
import type { Vocabulary } from './vocabulary';
import { withoutAccents } from './words';

const WIDTH = 160;
const LONGEST_SENTENCE = 240;
// A quick pick shows about 80 characters, so in code or an endless sentence a match further in is brought forward.
const LATEST_MATCH = 60;
const LEAD = 25;
const LINK_ADDRESS = /\]\([^\s()]{1,500}\)/g;

interface Wanted {
  readonly score: number;
  readonly pattern: RegExp;
}

/** Code keeps its backticks. */
function plainProse(markdown: string): string {
  return plainText(sharedMarkdown().parseInline(markdown, {})[0]);
}

export function plainSummary(summary: string): string {
  return abbreviate(withoutBackticks(plainProse(summary.slice(0, WIDTH * 8))), WIDTH);
}

/** Picks the sentence or line of code that has the most of what was found, as plain text. Make one for each query. */
export function excerptFinder(vocabulary: Vocabulary): (body: string, found: readonly Found[]) => string | undefined {
  const patterns = new Map<string, RegExp>();
  return (body, found) => {
    const wanted = found.map(({ word, score }) => ({
      score,
      pattern: cached(patterns, word, () => patternFor(word, vocabulary.stemOf(word))),
    }));
    const block = bestOf(blocksOf(body.normalize()), wanted, ({ text, isCode }) =>
      isCode ? text : text.replace(LINK_ADDRESS, ']'),
    );
    if (!block) return undefined;
    const shortened = (text: string): string => abbreviate(around(text, wanted, LATEST_MATCH, LEAD), WIDTH);
    if (block.isCode) return shortened(block.text);
    const sentences = sentencesOf(plainProse(around(block.text, wanted, WIDTH * 6, WIDTH * 6).slice(0, WIDTH * 16)));
    const sentence = withoutBackticks(bestOf(sentences, wanted, (text) => text) ?? sentences[0] ?? '').trim();
    return sentence.length > LONGEST_SENTENCE ? shortened(sentence) : sentence || undefined;
  };
}

/** The first of those that have the most of what is wanted. */
function bestOf<Item>(items: Item[], wanted: readonly Wanted[], textOf: (item: Item) => string): Item | undefined {
  let best: { score: number; item?: Item } = { score: 0 };
  for (const item of items) {
    const text = withoutAccents(textOf(item));
    const score = wanted.reduce((sum, word) => (word.pattern.test(text) ? sum + word.score : sum), 0);
    if (score > best.score) best = { score, item };
  }
  return best.item;
}

/** Matches the word in any of its forms, with `_` or `-` between its parts. */
function patternFor(word: string, stem: string): RegExp {
  if (!/^\w+$/.test(word)) return new RegExp(escapeRegExp(word.replace(WORD_END, '')), 'i');
  const root = Array.from(word.startsWith(stem) ? stem : stem.slice(0, -1));
  const source = root.map((letter) => `[${letter}${letter.toUpperCase()}]`).join('[_-]*');
  return new RegExp(`(?:(?<![a-zA-Z])|(?=[A-Z]))${source}${word.length < 4 ? '(?![a-z])' : ''}`);
}

function around(line: string, wanted: readonly Wanted[], latest: number, lead: number): string {
  const text = withoutAccents(line);
  const weightiest = wanted.toSorted((a, b) => b.score - a.score).find(({ pattern }) => pattern.test(text));
  const at = weightiest ? text.search(weightiest.pattern) : 0;
  return at > latest ? `…${line.slice(at - lead).replace(/^\w{0,12} |^[\udc00-\udfff]/, '')}` : line;
}
