// Which of two neighbouring examples replaces the other, if either does.
import type { Language } from '../../syntax/language';
import { partsOf } from '../subjects/vocabulary';
import { labelledHalves, resultOf, withoutPrompts } from './blocks';
import {
  BLAMES,
  CHANGES_PURPOSE,
  CONCEDES,
  EQUATES,
  FAILS,
  HABIT,
  INSTEAD,
  INTRODUCES_NEW,
  INTRODUCES_OLD,
  LOOKS_BACK,
  OBJECTS,
  REJECTS_NEXT,
  sideOfLabel,
  type Side,
} from './cues';
import { spansIn, type Passage } from './passages';
import { wordsOf } from './statements';

/**
 * - `stated`: the note turns the old form down.
 * - `implied`: it praises the next one.
 * - `equated`: it says that they do the same.
 * - `shown`: only the examples tell, as one brings in the name that the note is about.
 * - `loose`: it does not say what the new one replaces.
 */
export type Evidence = 'stated' | 'implied' | 'equated' | 'shown' | 'loose';

interface Order {
  readonly old: Passage;
  readonly fresh: Passage;
  readonly evidence: Evidence;
}

export function orderOf(first: Passage, second: Passage, language: Language, title: string): Order | undefined {
  const forward = (evidence: Evidence): Order => ({ old: first, fresh: second, evidence });
  const backward = (evidence: Evidence): Order => ({ old: second, fresh: first, evidence });
  const [firstSide, secondSide] = [sideOf(first, language), sideOf(second, language)];
  const [lead = '', link = ''] = [first.sentences.at(-1), second.sentences.at(-1)];
  const says = (cue: RegExp): boolean => second.sentences.some((sentence) => cue.test(sentence));
  if (firstSide === 'old') return secondSide === 'old' ? undefined : forward('stated');
  if (secondSide === 'old')
    return firstSide === 'new' || second.sentences.length === 1 ? backward('stated') : undefined;
  if (LOOKS_BACK.test(link) && !CHANGES_PURPOSE.test(link)) return backward('implied');
  // What comes after a remedy is the next topic.
  if (firstSide === 'new' || (INSTEAD.test(lead) && !first.isInline)) return undefined;
  const isFaulted = INTRODUCES_OLD.test(lead) || (first.isInline === true && FAILS.test(second.sentences[0] ?? ''));
  if (second.sentences.some(recommends)) return forward(isFaulted ? 'stated' : 'implied');
  if (CHANGES_PURPOSE.test(link) || !language.grammar) return undefined;
  const [a, b] = [withoutPrompts(first.code, language), withoutPrompts(second.code, language)];
  const [firstIsTopic, secondIsTopic] = [bringsIn(a, b, title), bringsIn(b, a, title)];
  const isAnnounced =
    !first.isInline && !second.isInline && bringsIn(b, a, second.sentences.flatMap(spansIn).join(' '));
  if (isFaulted && secondIsTopic && !firstIsTopic) return forward('stated');
  if ((isFaulted || says(BLAMES)) && isAnnounced) return forward('implied');
  if (HABIT.test(link) && !link.endsWith('.') && !isFaulted) return backward('equated');
  if (CONCEDES.test(lead) && says(OBJECTS)) return forward('equated');
  if (isFaulted || says(OBJECTS)) return forward(isFaulted ? 'equated' : 'shown');

  const [result, otherResult] = [resultOf(first.code), resultOf(second.code)];
  const showsResults = result !== undefined && otherResult !== undefined;
  if (showsResults && result !== otherResult) return undefined;
  if (says(EQUATES) || (showsResults && firstIsTopic !== secondIsTopic)) {
    const isSecondNew = firstIsTopic === secondIsTopic ? b.length < a.length : secondIsTopic;
    return isSecondNew ? forward('equated') : backward('equated');
  }
  if (firstIsTopic) return undefined;
  return (secondIsTopic || isAnnounced) && mayBeRewritten(a, b) ? forward('shown') : undefined;
}

/** Spares the parser the many examples that only add to the one before, or have little to do with it. */
function mayBeRewritten(old: string, fresh: string): boolean {
  const [before, after] = [wordsOf(old), wordsOf(fresh)];
  const shared = [...after].filter((word) => before.has(word)).length;
  return shared < before.size && shared * 2 >= after.size;
}

/** Whether `code` calls something that `other` lacks and `text` names, as "Index By" does `index_by`. */
function bringsIn(code: string, other: string, text: string): boolean {
  const spaced = (words: string): string => ` ${(words.match(/\w+/g) ?? []).flatMap(partsOf).join(' ').toLowerCase()} `;
  const [named, known] = [spaced(text), wordsOf(other)];
  const called = code.match(/(?<=\.)\w+[?!]?|\b\w+[?!]?(?=\()/g) ?? [];
  return called.some((name) => !known.has(name) && named.includes(spaced(name)));
}

function recommends(sentence: string): boolean {
  return INTRODUCES_NEW.test(sentence) && !CHANGES_PURPOSE.test(sentence);
}

/** By the words just before an example, by a heading above them, or by a comment on its first line. */
function sideOf({ sentences, code, isInline }: Passage, { comments }: Language): Side | undefined {
  const lead = sentences.at(-1) ?? '';
  if (REJECTS_NEXT.test(lead)) return 'old';
  if (isInline) return undefined;
  const [firstLine = ''] = code.split('\n', 1);
  const hasBoth = labelledHalves(code, { comments }).length > 0;
  const comment = !hasBoth && firstLine.startsWith(comments.opening) ? firstLine.slice(comments.opening.length) : '';
  const heading = sentences.slice(-3).findLast((sentence) => /^\w+$/.test(sentence)) ?? '';
  return sideOfLabel(lead) ?? sideOfLabel(comment.trim()) ?? sideOfLabel(heading);
}
