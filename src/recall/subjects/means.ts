// An API that the title does not name may be only a means in the note's example.
import { claimedOf, MOST_OTHER_WORDS } from '../sureness';
import type { Subject } from './clues';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { isConstant, isDistinctive, isExampleName, partsOf } from './vocabulary';

const FILE_TYPE = /(?:^| )`?\.\w+`? (?:extension|file)/i;
const METHOD_OF_TYPE = /\b[A-Z]\w*#[a-z]/;
// `Math.floor(Math.` before `random`.
const WRAPPER = /\b([A-Z]\w*)\.(\w+)\(\1\.$/;
const LATER_ARGUMENT = /, [\w.]*$/;
const FIRST_IS_SYMBOL = /^[ (]:\w/;
// A lone string counts as a pattern.
const NO_NUMBER_OR_PATTERN = /^(?![ (](?:\d|%r|\/\S|[^,]{1,60}\.\.|(['"])[^'"]{0,60}\1(?!,)))/;
const SPREAD = /^\((?:\*|\.{3})/;
const ONE_SIGN = /^\(['"]([^\w\s\\])['"]\)/;
const SHORTEST_TOPIC = 4;
const SEVERAL_ARGUMENTS = 2;

/** As a class beside the title's method, beside other code in the title, as a staple that the prose passes over,
 * in a note on a type of file, or as a plain property read for show. */
export function isOnlyShown(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  if (isConstant(name) && METHOD_OF_TYPE.test(evidence.title)) return evidence.titleShare(name) < TITLE_SHARE.quoted;
  const isUnnamedStaple = evidence.syntax.staples?.has(name) === true && !evidence.isInline(name);
  if (isUnnamedStaple && evidence.titleShare(name) <= TITLE_SHARE.scattered) return true;
  if (evidence.titleShare(name) === 0 && evidence.hasCodeInTitle() && !hasTitledOption(inCode, evidence)) return true;
  if (evidence.titleShare(name) === 0 && isOnlyHandedOver(name, inCode, evidence)) return true;
  if (evidence.titleShare(name) > 0 || evidence.isLinked(name)) return false;
  const { hasOnlyFunctions, keywords } = evidence.syntax;
  // Any function would do to show the clause that the title names.
  const isTitledClause = (word: string): boolean =>
    evidence.titleShare(word) >= TITLE_SHARE.word && evidence.isInline(word);
  if (hasOnlyFunctions && [...keywords].some(isTitledClause)) return true;
  const { bareArguments, coreReceivers } = evidence.syntax;
  const isProperty =
    !bareArguments &&
    inCode.length > 0 &&
    inCode.every(({ receiver, following }) => receiver && !coreReceivers?.has(receiver) && following?.trim() === '');
  return FILE_TYPE.test(evidence.title) || (isProperty && !isDistinctive(name) && !isConstant(name));
}

/** `isNil` in `omitBy(data, _.isNil)`. */
function isOnlyHandedOver(name: string, uses: Sightings['inCode'], { syntax }: Evidence): boolean {
  if (syntax.bareArguments || isConstant(name) || uses.length === 0) return false;
  return uses.every(
    ({ preceding = '', following = '' }) => LATER_ARGUMENT.test(preceding) && following.startsWith(')'),
  );
}

function hasTitledOption(calls: Sightings['inCode'], evidence: Evidence): boolean {
  return calls.some(({ keys }) => keys.some((key) => evidence.titleShare(key) >= TITLE_SHARE.scattered));
}

/** Asks for what all the note's calls have in common. */
export function asInExamples(subject: Subject, { inCode }: Sightings, evidence: Evidence): Subject {
  const { name, keys, neighbours, argumentShape, leastArguments } = subject;
  const share = evidence.titleShare(name);
  // “Options Is A Sorted Hash” is about options, and not about each sorted hash.
  const claimed = partsOf(claimedOf(evidence.title) ?? '').filter((word) => word.length >= SHORTEST_TOPIC);
  const isPredicate = claimed.length > 0 && share >= TITLE_SHARE.scattered && partsOf(name).length > 2;
  if (isPredicate && !partsOf(name).some((part) => claimed.includes(part))) return { ...subject, topicWords: claimed };
  if (inCode.length === 0 || [keys, neighbours, argumentShape, leastArguments].some(Boolean)) return subject;
  // A class that the title does not spell out is there for the members that the note shows.
  if (isConstant(name) && share < TITLE_SHARE.phrase)
    return { ...subject, members: ['new', ...inCode.flatMap(({ next }) => next?.match(/^\w+/) ?? [])] };
  const shape = isConstant(name) ? undefined : shapeOfArguments(name, inCode, evidence);
  if (shape) return { ...subject, argumentShape: shape };
  if (share >= TITLE_SHARE.phrase && evidence.titleWordsBeside(name) === 0) return subject;
  const hasSeveral = inCode.every(({ argumentCount = 0 }) => argumentCount >= SEVERAL_ARGUMENTS);
  const isMeant = inCode.length > 1 || (inCode[0]?.argumentCount ?? 0) > SEVERAL_ARGUMENTS;
  const isHabit = evidence.syntax.hasOnlyFunctions ?? (share === 0 && isMeant);
  const counted = isHabit && hasSeveral ? { leastArguments: SEVERAL_ARGUMENTS } : {};
  // The last example is what the note leads up to.
  const wrapper = WRAPPER.exec(inCode.at(-1)?.preceding ?? '')?.[2];
  if (wrapper !== undefined && share < TITLE_SHARE.phrase) return { ...subject, topicWords: [wrapper.toLowerCase()] };
  const topicWords = share < TITLE_SHARE.scattered ? titleWordsAtCalls(subject, evidence) : [];
  return { ...subject, ...counted, ...(topicWords.length > 0 && { topicWords }) };
}

/** `slice(:a)` is not `slice(0, 2)`, and a range's `begin` is not a match's `begin(1)`. */
function shapeOfArguments(name: string, calls: Sightings['inCode'], evidence: Evidence): RegExp | undefined {
  const opening = sharedOpening(name, calls, evidence);
  if (opening) return opening;
  if (!evidence.syntax.bareArguments || name.includes('_')) return undefined;
  if (calls.every(({ following = '' }) => FIRST_IS_SYMBOL.test(following))) return NO_NUMBER_OR_PATTERN;
  const isNeverGiven = evidence.titleShare(name) === 0 && calls.every(({ hasArguments }) => !hasArguments);
  return isNeverGiven ? NO_NUMBER_OR_PATTERN : undefined;
}

/** `zip(*rows)` in a note on transposing, and `lastIndexOf('.')` in one on file types. */
function sharedOpening(name: string, calls: Sightings['inCode'], evidence: Evidence): RegExp | undefined {
  if (evidence.syntax.hasOnlyFunctions || evidence.titleWordsBeside(name) <= MOST_OTHER_WORDS) return undefined;
  if (calls.every(({ following = '' }) => SPREAD.test(following))) return SPREAD;
  if (evidence.titleShare(name) > 0) return undefined;
  const signs = new Set(evidence.linesWith(name).map((line) => ONE_SIGN.exec(line.split(name)[1] ?? '')?.[1]));
  const [sign] = signs;
  return signs.size === 1 && sign !== undefined ? new RegExp(`^\\(['"]\\${sign}['"]`) : undefined;
}

/** `null`, where "Find Null Values" always has it on the line of the call. */
function titleWordsAtCalls(
  { name, receiver = '', next = '', usualReceivers = [] }: Subject,
  evidence: Evidence,
): string[] {
  const lines = evidence.linesWith(name).map(partsOf);
  const own = partsOf([receiver, name, next, ...usualReceivers].join(' '));
  const isMadeUp = (word: string): boolean => isExampleName(word) || evidence.own.variables.has(word);
  return partsOf(evidence.title).filter(
    (word) =>
      word.length >= SHORTEST_TOPIC &&
      !own.includes(word) &&
      !isMadeUp(word) &&
      evidence.titleShare(word) > TITLE_SHARE.scattered &&
      (evidence.isInline(word) || evidence.names.has(word)) &&
      lines.length > 0 &&
      lines.every((line) => line.includes(word)),
  );
}
