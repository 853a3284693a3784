// A note on what one value makes a call do is not about the calls that have another.
import { escape } from '../../match/examples/exactly';
import { MOST_OTHER_WORDS } from '../sureness';
import type { Subject } from './clues';
import { TITLE_SHARE, type Evidence } from './evidence';

const WORD_IN_QUOTES = /(?<=')[a-z]\w*(?=')/gi;
const ONLY_STRING = /^\((['"])([^'"]{0,30})\1\)/;
const STRING_VALUE = /^ ?[=:] ?(['"])([^'"]{1,80})\1/;
const WORD = /[a-z]{3}/i;
const SIGN_OF_SYNTAX = /[^\w\s.,/:-]/;

/** The format or field that picks what a function does, such as `'Day'` in a note on the names of days. */
export function titledLiterals(name: string, calls: readonly string[], evidence: Evidence): RegExp | undefined {
  if (!evidence.syntax.hasOnlyFunctions || evidence.titleShare(name) > TITLE_SHARE.scattered) return undefined;
  const isTitled = (word: string): boolean =>
    evidence.titleShare(word) > TITLE_SHARE.scattered || evidence.isShortFor(word);
  const literals = calls.map((call) => call.match(WORD_IN_QUOTES)?.find(isTitled));
  const isInEach = literals.length > 0 && literals.every(Boolean);
  return isInEach ? new RegExp(`'(?:${[...new Set(literals)].join('|')})`, 'i') : undefined;
}

/** `order_by("?")`, where the title and each call have just that. In a short title, a word only holds the place. */
export function stringInTitle(name: string, evidence: Evidence): RegExp | undefined {
  if (!evidence.title.includes(`${name}(`)) return undefined;
  const [, ...inTitle] = evidence.title.split(name);
  const calls = [...inTitle, ...evidence.textsAfter(name)].filter((rest) => rest.startsWith('('));
  const [value, ...others] = calls.map((call) => ONLY_STRING.exec(call)?.[2]);
  if (value === undefined || others.some((other) => other !== value)) return undefined;
  const isPlaceholder = WORD.test(value) && evidence.titleWordsBeside(`${name} ${value}`) <= MOST_OTHER_WORDS;
  return isPlaceholder ? undefined : new RegExp(`^\\(['"]${escape(value)}['"]`);
}

/** `%(class)s`, where the prose explains that piece of an option's value and each example has it. */
export function withPiecesOfValue(subject: Subject, evidence: Evidence): Subject {
  const values = (subject.keys ?? [])
    .flatMap((key) => evidence.textsAfter(key))
    .flatMap((rest) => STRING_VALUE.exec(rest)?.[2] ?? []);
  if (values.length === 0) return subject;
  const pieces = evidence.spans.filter(
    (span) => SIGN_OF_SYNTAX.test(span) && values.every((value) => value !== span && value.includes(span)),
  );
  return pieces.length > 0 ? { ...subject, pieces: [...new Set(pieces)] } : subject;
}
