// Splits text into what search compares. Notes and queries go through the same steps.
import { words } from '../base/word-set';
import { particleOf, syllableWordIn } from './particles';

export interface Token {
  readonly kind: 'word' | 'operator' | 'ideographs';
  /** A word is in lower case without `_` and `-`, so that `flat_map` and `flatMap` are one word. */
  readonly whole: string;
  readonly parts: readonly string[];
  /** A Korean word of one syllable, without its particle. */
  readonly syllable?: string;
  /** It reaches into what looks like a Korean particle. */
  readonly isEnding?: boolean;
}

const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]`;
const LETTERS = String.raw`(?:[a-zA-Z\d]|(?!${IDEOGRAPH})[\p{L}\p{M}\p{N}])+`;
const SYMBOL = String.raw`[-&|<>=~?!*+%^@:.#/$]`;
// One symbol is punctuation, unless it is a code span of its own.
const TOKEN = new RegExp(
  `(${LETTERS}(?:(?:_+|-)${LETTERS})*)|(${IDEOGRAPH}+)|${SYMBOL}{2,}|(?<=\`)${SYMBOL}(?=\`)`,
  'gu',
);
const PART_BOUNDARY = /[_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
// Any short run of symbols is an operator. These are also found inside a run, as in `valid?&.name` or `{a=>:b}`.
const OPERATOR = /\|\|=?|&&=?|\?\?=?|<<[~-]?|<[=-]>|->>?|[=!]==?|[=!]~|[=@|]>|<[@-]|[&?]\.|&:|::|\*\*|\.\.\.?/g;
const LONGEST_OPERATOR = 4;
const LONGEST_WORD = 48;
const DIGEST = /^(?=.*\d)[\da-f]{7,}$/;

const FILLERS = words(`
  a about am an and are as at be been but by can could d do does for from had has have here how i if in into is it its
  ll m me my of on or our re s so some such t than that the their them then there these they this those to ve was we
  were what when which will with would you your`);

/** A word that prose is full of. It counts in titles only, where it may be a keyword. */
export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}

/** Drops accents, and turns full-width letters into ordinary ones. */
export function withoutAccents(text: string): string {
  return /\P{ASCII}/u.test(text)
    ? text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize('NFC')
    : text;
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (const [run, word, ideographs] of withoutAccents(text).matchAll(TOKEN)) {
    if (word) tokens.push(wordToken(word));
    else if (ideographs) tokens.push(...ideographTokens(ideographs));
    else if (run.length <= LONGEST_OPERATOR)
      tokens.push({ kind: 'operator', whole: run, parts: run.match(OPERATOR)?.filter((part) => part !== run) ?? [] });
  }
  return tokens;
}

function wordToken(word: string): Token {
  const parts = /.[^a-z\d]/.test(word)
    ? word.split(PART_BOUNDARY).map((part) => part.toLowerCase())
    : [word.toLowerCase()];
  return { kind: 'word', whole: parts.join(''), parts: parts.length > 1 ? parts : [] };
}

/** Chinese and Japanese have no spaces and Korean often drops them, so each pair of neighbours is taken for a word. */
function ideographTokens(run: string): Token[] {
  const characters = Array.from(run);
  const syllable = syllableWordIn(run);
  if (characters.length === 1) return [{ kind: 'ideographs', whole: run, parts: [], syllable }];
  const wordLength = characters.length - particleOf(run).length;
  return characters.slice(1).map((second, index) => {
    const first = characters[index] ?? '';
    return {
      kind: 'ideographs',
      whole: first + second,
      parts: index === 0 ? [first, second] : [second],
      syllable: index === 0 ? syllable : undefined,
      isEnding: index + 1 >= wordLength,
    };
  });
}

/** Everything that `text` can be found by. Digests and encoded data would only fill the index. */
export function wordsOf(text: string): string[] {
  const found: string[] = [];
  for (const { whole, parts, syllable } of tokensOf(text)) {
    if (syllable) found.push(syllable);
    if (whole.length <= LONGEST_WORD && !DIGEST.test(whole)) found.push(whole);
    for (const part of parts) if (part.length <= LONGEST_WORD && !DIGEST.test(part)) found.push(part);
  }
  return found;
}

/** The word or operator that a cursor at `column` touches. Between two, it is the one after the cursor. */
export function wordAt(line: string, column: number): string {
  const start = Math.max(0, column - LONGEST_WORD);
  const pattern = new RegExp(
    String.raw`[\p{L}\p{M}\p{N}_]+(?:[?!](?![.=?:\w]))?|${OPERATOR.source}|(?:(?!${OPERATOR.source})${SYMBOL})+`,
    'gu',
  );
  const touched = [...line.slice(start, column + LONGEST_WORD).matchAll(pattern)]
    .filter(({ index, 0: text }) => start + index <= column && column <= start + index + text.length)
    .map(([text]) => text);
  return touched.findLast((text) => /[\p{L}\p{N}]|../u.test(text)) ?? touched.at(-1) ?? '';
}
