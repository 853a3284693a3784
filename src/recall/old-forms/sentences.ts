// What the title and the sentences of a note set against what, in inline code.
import type { Language } from '../../syntax/language';
import { isFileName } from '../file-names';
import { isDistinctive, partsOf } from '../subjects/vocabulary';
import type { Contrast } from './contrasts';
import {
  BARE_PREFERENCE,
  CHANGES_PURPOSE,
  ENDS_BAN,
  FINDS_FAULT,
  INLINE_CONTRASTS,
  OFFERS,
  OFFERS_OTHER,
  TELLS_OF,
  TITLE_CONTRASTS,
  TURNS_DOWN,
} from './cues';
import { spansIn } from './passages';

type Pair = Pick<Contrast, 'old' | 'fresh' | 'evidence'>;

const SPAN_OR_WORD = /`[^`]*`|\b[A-Za-z_]\w*(?:(?:[.#]|::)\w+)*[?!]?(?:\(\))?/g;
const OF_PURPOSE = /^(?:to|for|in|on|with)\b/i;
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

function pairIn(sentence: string, wordings: readonly RegExp[]): Pair | undefined {
  const { old, new: fresh } = wordings.map((wording) => wording.exec(sentence)?.groups).find(Boolean) ?? {};
  if (old === undefined || fresh === undefined) return undefined;
  return { old, fresh, evidence: CHANGES_PURPOSE.test(sentence) ? 'loose' : 'stated' };
}

/** A sentence that speaks against one thing. What takes its place comes later, if the note names it at all. */
function turnedDown(sentence: string, later: readonly string[]): Pair | undefined {
  const ban = TURNS_DOWN.map((wording) => wording.exec(sentence)).find(Boolean);
  const fault = ban ?? FINDS_FAULT.exec(sentence);
  const found = fault ?? TELLS_OF.exec(sentence);
  const old = found?.groups?.old;
  if (!found || old === undefined) return undefined;
  const rest = sentence.slice(found.index + found[0].length);
  const after = [rest, ...later].filter((words) => !CHANGES_PURPOSE.test(words));
  const variant = after.flatMap(spansIn).find((span) => isVariant(old, span));
  // Advice against one use of a name is none against the others, unless a variant of it does for all.
  if ((ban && !ENDS_BAN.test(rest)) || CHANGES_PURPOSE.test(sentence))
    return ban && variant !== undefined ? { old, fresh: variant, evidence: 'loose' } : undefined;
  const offer = after.map(offerIn).find((other) => other && other.fresh !== old);
  if (ban) return { old, fresh: offer?.fresh ?? variant ?? '', evidence: 'stated' };
  // Where no fault is named, only a plain order to use a relative tells that there is one.
  const isOrder = offer && !offer.hasPurpose && partsOf(offer.fresh).some((part) => partsOf(old).includes(part));
  return offer && (fault || isOrder) ? { old, fresh: offer.fresh, evidence: 'stated' } : undefined;
}

function offerIn(words: string): { fresh: string; hasPurpose: boolean } | undefined {
  const offer = OFFERS.exec(words);
  const fresh = offer?.groups?.new;
  if (!offer || fresh === undefined) return undefined;
  const hasOtherWords = /\w/.test(words.slice(offer.index + offer[0].length).replace(' instead', ''));
  return { fresh, hasPurpose: hasOtherWords || OF_PURPOSE.test(words) };
}

/** One has the other's words and one more, as `safe_load` has those of `load`. */
function isVariant(a: string, b: string): boolean {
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
