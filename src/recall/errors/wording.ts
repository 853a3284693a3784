// The part of an error message that is the same each time.
import { STOCK_PHRASE, type Message } from './message';

/** Stands for a path, a name or a number. */
export const GAP = '';

/** Words in lower case, and gaps. */
export type Phrase = readonly string[];

/** An output has the error if it has each of the phrases. */
export interface Wording {
  readonly phrases: readonly Phrase[];
  /** For people: the message as the note has it. */
  readonly text: string;
}

export interface Surroundings {
  /** A name that the title has is what the note is about, and so no gap. */
  readonly titleWords: ReadonlySet<string>;
  /** Those of the note's own example. */
  readonly codeWords: ReadonlySet<string>;
  /** What its commands are given, such as the name of a branch. */
  readonly operands: ReadonlySet<string>;
  readonly isDeclared: boolean;
}

interface Piece {
  readonly words: readonly string[];
  readonly isName: boolean;
}

const LEAST_TELLING_WORDS = 4;
const LEAST_WORDS = 3;
const MOST_PHRASES = 2;
const LONGEST_PHRASE = 16;

const WORD = /[\p{L}\p{N}_]+/gu;
const CHUNK = /"[^"]{0,200}"|(?<![\p{L}\d])['`‘“][^'`’”]{0,200}['`’”](?![\p{L}\d])|<[^<>]{1,80}>|[[\]]|[^\s[\]]+/gu;
const NAME = /^["'`‘“<]|[\d_/\\@#$<=%*…]|\w[.:]+\w|^\W*[:.]\w|\(\)|[a-z][A-Z]/;
const ENDS_CLAUSE = /[:.!?;。]\)?$|^(?:[[\]]|--?|—)$/;
const ELLIPSIS = /^(?:\.\.\.|…)\W?$/;
const BEFORE_NAME = /^(?:table|column|relation|index|constraint|schema|database|user|role|type|field|key|file|branch)$/;
const AFTER_NAME = /^(?:is|has|was|must|does|should|can['’]t)$/;
const ADVICE = /^(?:please|try|see|use|run|did|hint|note|to|for|you|if|make|check|add|consider)$/;

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** Undefined for a message that says too little to be known again. */
export function wordingOf({ text, kind }: Message, around: Surroundings): Wording | undefined {
  const clauses = withoutAdvice(clausesIn(text, around));
  const stock = new Set(wordsIn(text.match(STOCK_PHRASE)?.join(' ') ?? ''));
  // A title that repeats the message singles none of its names out.
  const isRepeated = fixedWords(clauses[0] ?? []).every((word) => around.titleWords.has(word));
  const isTitled = ({ words }: Piece): boolean =>
    !isRepeated && words.length === 1 && words.join().length > 2 && around.titleWords.has(words.join());
  const telling = clauses.filter((clause) => fixedWords(clause).length >= LEAST_TELLING_WORDS);
  if (telling.length > 0 && stock.size === 0) {
    return { text, phrases: telling.slice(0, MOST_PHRASES).map((clause) => phraseOf(clause, isTitled)) };
  }
  // A short or common message has to agree as a whole, with its class, and with its names unless it has enough words.
  const pieces = clauses.flat();
  const hasEnoughWords = stock.size === 0 && fixedWords(pieces).length + Number(kind !== undefined) >= LEAST_WORDS;
  const phrase = phraseOf(pieces, hasEnoughWords ? isTitled : () => true);
  const words = phrase.filter(Boolean);
  const isTelling = words.length > 1 && words.some((word) => !stock.has(word) && word.length > 3);
  if (words.length === 0 || !(isTelling || around.isDeclared)) return undefined;
  return { text, phrases: kind === undefined ? [phrase] : [phrase, wordsIn(kind)] };
}

function fixedWords(clause: readonly Piece[]): string[] {
  return clause.flatMap(({ words, isName }) => (isName ? [] : words));
}

/** What a program advises changes between its versions, and is the same for many errors. */
function withoutAdvice(clauses: readonly Piece[][]): readonly Piece[][] {
  const index = clauses.findIndex((clause, place) => place > 0 && ADVICE.test(fixedWords(clause)[0] ?? ''));
  return index < 0 ? clauses : clauses.slice(0, index);
}

function clausesIn(text: string, { codeWords, operands }: Surroundings): Piece[][] {
  const clauses: Piece[][] = [[]];
  const chunks = text.match(CHUNK) ?? [];
  for (const [index, chunk] of chunks.entries()) {
    const clause = clauses.at(-1) ?? [];
    const previous = clause.at(-1)?.words.at(-1);
    const isCapitalised = /^[A-Z][a-z]/.test(chunk);
    const mayBeExample =
      BEFORE_NAME.test(previous ?? '') || (isCapitalised && AFTER_NAME.test(chunks[index + 1] ?? ''));
    const isExample =
      (isCapitalised && clause.length > 0) || (mayBeExample && wordsIn(chunk).every((word) => codeWords.has(word)));
    if (ELLIPSIS.test(chunk) || /^<.*>\W?$/.test(chunk)) clause.push({ words: [], isName: true });
    else if (NAME.test(chunk) || isExample || operands.has(chunk.replace(/\W$/, '')))
      clause.push({ words: nameWords(chunk), isName: true });
    else clause.push({ words: wordsIn(chunk), isName: false });
    if (ENDS_CLAUSE.test(chunk) && !ELLIPSIS.test(chunk)) clauses.push([]);
  }
  return clauses;
}

/** Of an absolute path only the file's name can come again, and of a number nothing. */
function nameWords(chunk: string): string[] {
  const isAbsolute = /^\W?(?:[/~]|\.{1,2}\/|[A-Z]:\\)/.test(chunk);
  return wordsIn(isAbsolute ? chunk.replace(/.*[/\\]/, '') : chunk).filter((word) => !/^\d/.test(word));
}

function phraseOf(pieces: readonly Piece[], keepsName: (name: Piece) => boolean): Phrase {
  const parts = pieces.flatMap((piece) => {
    if (!piece.isName) return piece.words;
    return keepsName(piece) ? [GAP, ...piece.words.flatMap((word) => [word, GAP])] : [GAP];
  });
  const compact = parts.filter((part, index) => part !== GAP || (parts[index - 1] ?? GAP) !== GAP);
  const phrase = compact.slice(0, LONGEST_PHRASE);
  return phrase.at(-1) === GAP ? phrase.slice(0, -1) : phrase;
}
