// What the title and the sentences of a note set against what, in inline code.
import { isListed, languageOfPath } from '../../languages';
import type { Language } from '../../syntax/language';
import { isDistinctive, partsOf } from '../subjects/vocabulary';
import type { Contrast } from './contrasts';
import {
  BARE_PREFERENCE,
  CHANGES_PURPOSE,
  FINDS_FAULT,
  INLINE_CONTRASTS,
  NARROWS,
  OFFERS,
  OFFERS_OTHER,
  TITLE_CONTRASTS,
  TURNS_DOWN,
} from './cues';
import { spansIn } from './passages';

type Pair = Pick<Contrast, 'old' | 'fresh' | 'evidence'>;

const SPAN_OR_WORD = /`[^`]*`|\b[A-Za-z_]\w*(?:(?:[.#]|::)\w+)*[?!]?(?:\(\))?/g;
// The successor of a name is given soon after it is turned down.
const MOST_SENTENCES_ON = 4;

export function inSentences(title: string, body: readonly string[], language: Language): Contrast[] {
  const sentences = [withQuotedNames(title), ...body];
  return sentences.flatMap((sentence, index) => {
    if (!sentence.includes('`')) return [];
    const pair =
      pairIn(sentence, index === 0 ? [...TITLE_CONTRASTS, ...INLINE_CONTRASTS] : INLINE_CONTRASTS) ??
      turnedDown(sentence, sentences.slice(index + 1, index + 1 + MOST_SENTENCES_ON));
    return pair && !isFileName(pair.old) ? { ...pair, language, isInline: true } : [];
  });
}

/** A title often has its names without backticks. */
function withQuotedNames(title: string): string {
  const isCode = (word: string): boolean => !word.startsWith('`') && (/[.#:(]/.test(word) || isDistinctive(word));
  return title
    .replace(BARE_PREFERENCE, 'Prefer `$1` over `$2`')
    .replace(SPAN_OR_WORD, (word) => (isCode(word) ? `\`${word}\`` : word));
}

function isFileName(name: string): boolean {
  return name.includes('.') && isListed(languageOfPath(name));
}

function pairIn(sentence: string, wordings: readonly RegExp[]): Pair | undefined {
  const { old, new: fresh } = wordings.map((wording) => wording.exec(sentence)?.groups).find(Boolean) ?? {};
  if (old === undefined || fresh === undefined) return undefined;
  return { old, fresh, evidence: CHANGES_PURPOSE.test(sentence) ? 'loose' : 'stated' };
}

/** A sentence that speaks against one thing. What takes its place comes later, if the note names it at all. */
function turnedDown(sentence: string, later: readonly string[]): Pair | undefined {
  const ban = TURNS_DOWN.map((wording) => wording.exec(sentence)).find(Boolean);
  const found = ban ?? FINDS_FAULT.exec(sentence);
  const old = found?.groups?.old;
  if (!found || old === undefined) return undefined;
  const rest = sentence.slice(found.index + found[0].length);
  const offers = [rest, ...later].filter((words) => !CHANGES_PURPOSE.test(words));
  const offered = offers.map((words) => OFFERS.exec(words)?.groups?.new).find((span) => span && span !== old);
  const akin = offers.flatMap(spansIn).find((span) => areAkin(old, span));
  // Advice against one use of a name is none against the others, unless a variant of it does for all.
  if (NARROWS.test(rest) || CHANGES_PURPOSE.test(sentence))
    return ban && akin !== undefined ? { old, fresh: akin, evidence: 'loose' } : undefined;
  return ban || offered ? { old, fresh: offered ?? akin ?? '', evidence: 'stated' } : undefined;
}

/** One has the other's words and more, as `safe_load` has those of `load`. */
function areAkin(a: string, b: string): boolean {
  const [few = [], many = []] = [partsOf(a), partsOf(b)].sort((left, right) => left.length - right.length);
  return few.length > 0 && many.length === few.length + 1 && few.every((part) => many.includes(part));
}

/** A note that names one thing, and then says to use another instead. */
export function offeredLater(sentences: readonly string[], language: Language): Contrast[] {
  const index = sentences.findIndex((sentence) => OFFERS_OTHER.test(sentence));
  if (index < 0) return [];
  const [old, ...others] = new Set(sentences.slice(0, index).flatMap(spansIn));
  const [fresh] = sentences.slice(index, index + 2).flatMap(spansIn);
  if (old === undefined || fresh === undefined || others.length > 0) return [];
  return [{ language, old, fresh, evidence: 'loose', isInline: true }];
}
