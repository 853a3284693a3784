// Titles that tell of one use of a term, and what sets that use apart.
import type { Term } from '../../syntax/term-syntax';
import type { PlainNote } from '../../tips/tip';
import { tellsOfOneUse } from '../sureness';
import { sharedStems, stemsOf } from './mentions';
import { isNameOf, type TermLanguage } from './note-code';

const NARROWS = / (with|without|from|that|when|by) /;
const PURPOSE = / (to|for) /;
const ARTICLE = /^(an?|the)$/;
const LONGEST_TITLE = 200;

/**
 * For a title such as "Truncate Tables With Dependents": the stems that its words or its inline code pick out of the
 * statements with the term. Undefined if the title is about the term as such.
 */
export function signsOfOneUse(
  note: PlainNote,
  language: TermLanguage,
  { name, standing, calledIn }: Term,
  code: readonly string[],
): string[] | undefined {
  // A key's place in its file already says what it is for.
  if (language.terms.fileKinds || standing === 'shape' || standing === 'everyday') return undefined;
  const title = note.title.slice(0, LONGEST_TITLE).toLowerCase();
  const [before = '', joint = '', ...after] = title.split(tellsOfOneUse(title) ? PURPOSE : NARROWS);
  const sides = [before, after.join(' ')];
  const [general = '', particular = ''] = joint === 'when' ? sides.reverse() : sides;
  const isNamed = stemsOf(general).includes(stemsOf(name)) || calledIn?.test(general) === true;
  if (!isNamed || particular === '' || isNameOf(particular, language)) return undefined;
  // "From A Table" is true of every such statement.
  const ownWords = particular
    .split(' ')
    .filter((word) => !ARTICLE.test(word) && !language.terms.isKeyword?.(word.replace(/s$/, '')));
  if (ownWords.length === 0) return undefined;
  const statements = code.flatMap((block) => block.split(';')).filter((text) => stemsOf(text).includes(stemsOf(name)));
  const quoted = new Set(note.spans.map((span) => span.toLowerCase()));
  const options = statements.flatMap((statement) => {
    const terms = [...language.terms.termsIn(statement)];
    const end = terms.find((term) => term.name === name)?.end ?? Infinity;
    return terms
      .filter((term) => term.start >= end && term.name !== name && quoted.has(term.name))
      .map((term) => term.name);
  });
  const optionStems = stemsOf(options.join(' ')).match(/\w+/g) ?? [];
  return [...new Set([...sharedStems(ownWords.join(' '), statements.join(' '), name), ...optionStems])];
}
