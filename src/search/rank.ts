import Fuse from 'fuse.js';
import { cached } from '../base/cache';
import type { Tip } from '../tips/tip';
import type { FullText } from './full-text';
import type { Term } from './query';
import { withoutAccents } from './words';

export interface Hit {
  readonly tip: Tip;
  score: number;
  /** The words that were found, for choosing the line to show. */
  readonly found: Found[];
}

export interface Found {
  readonly word: string;
  readonly score: number;
}

// fuse.js is slow, so it gets only words that nothing else could place, and only a few.
const MOST_GUESSES = 2;
const GUESS_SCORE = 8;
const GUESSABLE = /^[a-z]{5,32}$/;
const FUZZINESS = { threshold: 0.26, distance: 20 };
// A guess trusts the first letters, and lets the name run a little longer than the word.
const TRUSTED_LETTERS = 2;
const EXTRA_LETTERS = 3;

const MOST_CHUNKS = 12;
/** What the query adds where it stands as typed. A tip that recommends the code comes before one that warns of it. */
const AS_TYPED = { anywhere: 2, inTitle: 1, inAdvice: 0.4 };

// `N+1`, `O(n)`, `I/O`, `2>&1`, `C++`: symbols around pieces so short that nearly every note has them.
const NOTATION = /^(?:[a-z\d]{1,2}(?:[^\p{L}\p{N}\s_'’]{1,2}[a-z\d]{1,2}){1,3}\)?|[a-z](?:\+\+|#))$/u;
const NOTATION_LEAD = 2;

/** Adds up the terms' scores, and favours tips that have more of the terms. */
export function hitsFor(terms: readonly Term[], fullText: FullText, tips: readonly Tip[]): Hit[] {
  const hits = new Map<Tip, Hit & { covered: number; isSolid: boolean }>();
  const lookedUp = terms.map((term) => ({ term, best: bestReadings(term, fullText) }));
  const guessed = lookedUp
    .filter(({ term, best }) => best.size === 0 && GUESSABLE.test(term.word))
    .slice(0, MOST_GUESSES);
  for (const lookup of guessed) lookup.best = guessesFor(lookup.term.word, tips);
  // Beside a word that means nothing, a corrected one is more likely nonsense than a slip.
  const doubtsCorrections = lookedUp.some(({ term, best }) => best.size === 0 && term.isPlain);
  for (const { term, best } of lookedUp) {
    for (const [tip, found] of best) {
      const hit = cached(hits, tip, () => ({ tip, score: 0, found: [], covered: 0, isSolid: false }));
      hit.score += found.score * term.weight;
      hit.covered += term.weight;
      hit.isSolid ||= !term.isWeak && !(term.isCorrected && doubtsCorrections);
      hit.found.push({ word: found.word, score: found.score * term.weight });
    }
  }
  const isAllWeak = terms.every(({ isWeak }) => isWeak);
  return [...hits.values()]
    .filter(({ isSolid }) => isSolid || isAllWeak)
    .map(({ tip, score, covered, found }) => ({ tip, score: score * covered, found }));
}

function bestReadings({ readings }: Term, fullText: FullText): Map<Tip, Found> {
  const best = new Map<Tip, Found>();
  const weights = new Map<string, number>();
  for (const { word, weight, namesOnly } of readings) {
    const stem = fullText.vocabulary.stemOf(word);
    if (weight <= (weights.get(stem) ?? 0)) continue;
    weights.set(stem, weight);
    for (const { tip, score } of fullText.lookUp(stem, namesOnly)) {
      if (score * weight > (best.get(tip)?.score ?? 0)) best.set(tip, { word, score: score * weight });
    }
  }
  return best;
}

/** Forgives what is both cut short and misspelt, or run together: `concuren`, `safenav`. */
function guessesFor(word: string, tips: readonly Tip[]): Map<Tip, Found> {
  const sameStart = new RegExp(`\\b${word.slice(0, TRUSTED_LETTERS)}[^\\n]{0,${word.length + EXTRA_LETTERS}}`, 'gi');
  const stretches = tips.flatMap((tip) =>
    [tip.title, tip.id, ...tip.tags].flatMap((name) => name.match(sameStart) ?? []).map((text) => ({ tip, text })),
  );
  const fuse = new Fuse(
    stretches.map(({ text }) => text.replace(/[\s_`-]/g, '')),
    { ...FUZZINESS, includeScore: true, ignoreFieldNorm: true },
  );
  return new Map(
    fuse
      .search(word)
      .reverse()
      .map(({ refIndex, score = 0 }) => [stretches[refIndex]?.tip as Tip, { word, score: GUESS_SCORE * (1 - score) }]),
  );
}

/** The index cannot tell who has a notation, so the tips are read for it. Those that have it go ahead. */
export function withNotations(hits: readonly Hit[], text: string, tips: readonly Tip[]): Hit[] {
  const chunks = chunksOf(text);
  const byTip = new Map(hits.map((hit) => [hit.tip, hit]));
  const score = (NOTATION_LEAD * hits.reduce((best, hit) => Math.max(best, hit.score), 1)) / chunks.length;
  for (const word of new Set(chunks.filter((chunk) => NOTATION.test(chunk)))) {
    // `N + 1` is the same thing.
    const pattern = new RegExp(asPattern(word).source.replace(/(?<=\w)\\\+(?=\w)/g, ' ?\\+ ?'), 'i');
    for (const tip of tips) {
      if (![tip.title, tip.body, ...(tip.aliases ?? [])].some((within) => pattern.test(within))) continue;
      const hit = cached(byTip, tip, () => ({ tip, score: 0, found: [] }));
      hit.score += score;
      hit.found.push({ word, score });
    }
  }
  return [...byTip.values()];
}

function chunksOf(text: string): string[] {
  return withoutAccents(text).toLowerCase().split(/\s+/).filter(Boolean).slice(0, MOST_CHUNKS);
}

/** Stems lose order and punctuation. This gives a factor above 1 to a tip with the query, or parts of it, as typed. */
export function exactness(text: string): (tip: Tip) => number {
  const chunks = chunksOf(text);
  const pairs = chunks.slice(1).map((chunk, index) => `${chunks[index] ?? ''} ${chunk}`);
  const code = chunks.filter((chunk) => chunks.length === 1 || /[^a-z]/.test(chunk));
  const patterns = [...new Set([chunks.join(' '), ...pairs, ...code])].map(asPattern);
  const share = (...texts: string[]): number =>
    patterns.filter((pattern) => texts.some((within) => pattern.test(within))).length / patterns.length;
  return ({ title, aliases = [], body, examples }) => {
    const advice = examples
      .filter(({ role }) => role === 'after')
      .map((example) => example.code)
      .join('\n');
    const name = withoutAccents(title);
    return (
      1 +
      AS_TYPED.anywhere * share(name, body, ...aliases) +
      AS_TYPED.inTitle * share(name) +
      AS_TYPED.inAdvice * share(advice)
    );
  };
}

function asPattern(phrase: string): RegExp {
  const source = escapeRegExp(phrase).replaceAll(' ', '[\\s`]{1,9}');
  return new RegExp(`${/^\w/.test(phrase) ? '\\b' : ''}${source}${/\w$/.test(phrase) ? '\\b' : ''}`, 'i');
}

export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
