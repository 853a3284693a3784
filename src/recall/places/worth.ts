import type { Tip } from '../../tips/tip';
import { DECLARED } from '../subjects/clues';
import { WORTH, worthOfWarning } from '../worth';
import type { RankedSubject } from './subjects';

/** What a name earns by standing in the title, in the prose and in the code. */
const SURE_SCORE = 7;
const NESTED_OWNER = /\b\w+::\w+(?=\.$)/;

/** `before` is the code that ends at the name. */
export function worthOf(tip: Tip, subject: RankedSubject, before: string): number | undefined {
  const { name, receiver, language, score } = subject;
  if (score === DECLARED) return WORTH.attached;
  // Types are not known, and every class has its own `fetch`.
  const mayBeNamesake = receiver === undefined && language.recall.everyday.has(name);
  // A library's `Lib::URI` need not share the faults of `URI`.
  const owner = receiver === undefined ? undefined : NESTED_OWNER.exec(before)?.[0];
  const isOtherOwner = owner !== undefined && !tip.body.includes(owner);
  return score < SURE_SCORE || mayBeNamesake || isOtherOwner ? undefined : worthOfWarning(tip, name);
}
