import { languageNamed } from '../languages';
import { isParticle, kanjiBeforeParticle } from './particles';
import type { Vocabulary } from './vocabulary';
import { isFiller, tokensOf, type Token } from './words';

/** A word that the user may have meant. */
export interface Reading {
  readonly word: string;
  readonly weight: number;
  readonly namesOnly?: boolean;
}

/** One thing that the query asks for. A tip scores by the reading that suits it best. */
export interface Term {
  readonly word: string;
  readonly weight: number;
  /** Too vague to bring up a tip, unless the query has nothing better. */
  readonly isWeak: boolean;
  /** A word by itself: not a name with parts, nor one of those parts. */
  readonly isPlain: boolean;
  /** Only a corrected spelling finds anything. */
  readonly isCorrected: boolean;
  readonly readings: readonly Reading[];
}

const MOST_TOKENS = 16;
const MOST_COMPLETIONS = 16;
const MOST_CORRECTIONS = 4;
// Notes have typos too, so a word that is this rare may still be a slip.
const RARE = 2;
// `js`, `rb` and the like.
const ABBREVIATION_LENGTH = 2;
// One or two letters begin some word in nearly every note.
const SHORTEST_BODY_PREFIX = 3;
const CORRECTABLE = /^[a-z][a-z\d]{3,30}$/;
const LONE_SYMBOL = /(?<!\S)[^\w\s](?!\S)/g;
const FINISHED = /[\s)\]}'"`]$/;

const READING_WEIGHT = {
  asTyped: 1,
  language: 0.8,
  /** A completion or correction, where nothing better explains the word. */
  likelyGuess: 0.8,
  joined: 0.7,
  withoutParticle: 0.6,
  unlikelyGuess: 0.4,
};
const TERM_WEIGHT = { whole: 1, weak: 0.25, weakPart: 0.15 };

export function termsOf(text: string, vocabulary: Vocabulary): Term[] {
  // Backticks make a lone symbol count.
  const tokens = tokensOf(text.replace(LONE_SYMBOL, '`$&`')).slice(0, MOST_TOKENS);
  const terms = tokens.flatMap((token, index) => {
    const isBeingTyped = index === tokens.length - 1 && !FINISHED.test(text);
    // "time zone" also finds "timezone".
    const joined = [
      [tokens[index - 1], token],
      [token, tokens[index + 1]],
    ]
      .flatMap(([left, right]) => (left?.kind === 'word' && right?.kind === 'word' ? left.whole + right.whole : []))
      .filter((word) => vocabulary.usesOf(word) > 0)
      .map((word) => ({ word, weight: READING_WEIGHT.joined }));
    const whole = wholeTerm(token, isBeingTyped, vocabulary);
    const parts = token.parts.map((part) => partTerm(token, part, vocabulary));
    return [{ ...whole, readings: [...whole.readings, ...joined] }, ...parts];
  });
  return terms.filter((term, index) => terms.findIndex(({ word }) => word === term.word) === index);
}

function wholeTerm(token: Token, isBeingTyped: boolean, vocabulary: Vocabulary): Term {
  const { kind, whole: word, parts, isEnding = false } = token;
  const bare = token.syllable ?? kanjiBeforeParticle(word);
  const isWeak = isFiller(word) || isParticle(word) || isEnding || (kind === 'operator' && word.length === 1);
  const uses = vocabulary.usesOf(word);
  const isKnown = uses > 0 || isWeak;
  const completions =
    kind !== 'ideographs' && (isBeingTyped || !isKnown)
      ? vocabulary.completionsOf(word).slice(0, MOST_COMPLETIONS)
      : [];
  const corrections = uses <= RARE && !isWeak ? correctionsOf(word, vocabulary) : [];
  const readings = [
    { word, weight: READING_WEIGHT.asTyped },
    ...(word.length === ABBREVIATION_LENGTH ? [{ word: languageNamed(word).id, weight: READING_WEIGHT.language }] : []),
    ...(bare
      ? [{ word: bare, weight: word.length === 1 ? READING_WEIGHT.asTyped : READING_WEIGHT.withoutParticle }]
      : []),
    ...completions.map((completion) => ({
      word: completion,
      weight: guessWeight(isKnown),
      namesOnly: kind === 'word' && word.length < SHORTEST_BODY_PREFIX,
    })),
    ...corrections.map((correction) => ({ word: correction, weight: guessWeight(isKnown || completions.length > 0) })),
  ];
  const isCorrected = !isKnown && completions.length === 0 && corrections.length > 0;
  return {
    word,
    weight: isWeak ? TERM_WEIGHT.weak : TERM_WEIGHT.whole,
    isWeak,
    isPlain: kind === 'word' && !isWeak && parts.length === 0,
    isCorrected,
    readings,
  };
}

function partTerm({ kind, parts }: Token, word: string, vocabulary: Vocabulary): Term {
  const isWeak = kind === 'ideographs' || isFiller(word);
  const corrections = vocabulary.usesOf(word) === 0 ? correctionsOf(word, vocabulary) : [];
  const readings = [
    { word, weight: READING_WEIGHT.asTyped },
    ...corrections.map((correction) => ({ word: correction, weight: READING_WEIGHT.likelyGuess })),
  ];
  return {
    word,
    weight: isWeak ? TERM_WEIGHT.weakPart : TERM_WEIGHT.whole / parts.length,
    isWeak,
    isPlain: false,
    isCorrected: corrections.length > 0,
    readings,
  };
}

function guessWeight(hasBetterReading: boolean): number {
  return hasBetterReading ? READING_WEIGHT.unlikelyGuess : READING_WEIGHT.likelyGuess;
}

function correctionsOf(word: string, vocabulary: Vocabulary): string[] {
  return CORRECTABLE.test(word) ? vocabulary.correctionsOf(word).slice(0, MOST_CORRECTIONS) : [];
}
