import { LEAST_SCORE, type Candidate, type Subject } from './clues';
import { narrowed } from './common-calls';
import { optionsOf, subjectsOf } from './context';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { asInExamples, isOnlyShown } from './means';
import { isNoApi } from './non-apis';
import { asOneUse } from './one-use';
import { surenessOf, withParticulars } from './particulars';
import { isConstant, isDistinctive, isExampleName, looksLikeAttribute, partsOf, plainName } from './vocabulary';
import { isScaffolding, makesNamedType } from './namespaces';

const MOST_CANDIDATES = 8;
const SHORTEST_NAME = 2;
const USUAL_ATTRIBUTE = /^(first|last|full|user|created|updated)/;

/** What each sign adds to a name's score. */
const WEIGHT = {
  /** Times the share of the name, or of one of its options, that the title has. */
  title: 4.5,
  mentioned: 2,
  called: 1.5,
  linked: 2,
  reference: 1,
  distinctive: 0.5,
  /** With no code to go by, a mention has to do. */
  mentionedWithoutCode: 1,
  constantOutsideTitle: -1,
  /** A title such as "Find The Owner" uses an everyday name as a plain word. */
  plainWord: -1.5,
} as const;

/** The names that the note may be about, best first. */
export function candidatesIn(evidence: Evidence): Candidate[] {
  const candidates = [...evidence.names].flatMap(([name, seen]) => {
    const score = isApi(name, seen, evidence) ? scoreOf(name, seen, evidence) : 0;
    if (
      score < LEAST_SCORE ||
      [isSetUp, isOnlyShown, isOneOfManyWords, isOwnerInTitle].some((is) => is(name, seen, evidence))
    )
      return [];
    const subjects = isPassedBy(name, seen, evidence) ? [] : subjectsOf(name, seen, evidence);
    const graded = (plain: Subject): Subject[] => {
      const subject = withParticulars(plain, seen, evidence);
      const sureness = surenessOf(subject, seen, evidence);
      if (sureness === 'unsure' && isChance(subject, seen, evidence)) return [];
      return asOneUse({ ...asInExamples(subject, seen, evidence), sureness }, seen, evidence);
    };
    return {
      name,
      language: evidence.language,
      score,
      isNamed: evidence.titleShare(name) > TITLE_SHARE.scattered,
      isQuoted: evidence.titleShare(name) === TITLE_SHARE.quoted,
      isUnmentioned: !isMentionedIn(name, seen, evidence) && evidence.titleShare(name) < TITLE_SHARE.phrase,
      isUntitled: evidence.titleShare(name) < TITLE_SHARE.scattered && optionsOf(name, seen, evidence).length === 0,
      isOnlyInProse: seen.inCode.length === 0 && evidence.hasCode && evidence.titleShare(name) < TITLE_SHARE.quoted,
      subjects: subjects.flatMap(graded),
      narrowSubjects: subjects
        .flatMap((subject) =>
          subject.receiver || !evidence.syntax.staples ? subject : narrowed(subject, seen, evidence),
        )
        .flatMap(graded),
    };
  });
  return candidates.sort((a, b) => b.score - a.score).slice(0, MOST_CANDIDATES);
}

/** Where the prose never has the name, a word of the title or the end of a link may fit it by accident. */
function isChance({ name, receiver, next, keys, options = [] }: Subject, seen: Sightings, evidence: Evidence): boolean {
  if (isMentionedIn(name, seen, evidence) || keys !== undefined || options.length > 0) return false;
  const share = evidence.titleShare(name);
  if (share < TITLE_SHARE.hinted) return true;
  const isPlainWord = share < TITLE_SHARE.quoted && !receiver && !next && !isDistinctive(name) && !isConstant(name);
  return isPlainWord && !evidence.isLinked(name) && !evidence.syntax.hasOnlyFunctions;
}

/** A title on `timedelta.seconds` is not about making a `timedelta`. */
function isOwnerInTitle(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  const [, ...after] = evidence.title.split(name);
  const isMade = inCode.some(({ hasArguments, next }) => hasArguments && !next);
  return isMade && after.length > 0 && after.every((rest) => /^\.[a-z]\w{3}/.test(rest));
}

/** A note without code has it between backticks, as it has others. */
function isOneOfManyWords(name: string, { inCode, inline, isReference }: Sightings, evidence: Evidence): boolean {
  const isLoneWord = inCode.length === 0 && !isReference && inline.every(({ isCall }) => !isCall);
  return (
    isLoneWord &&
    !evidence.hasCode &&
    evidence.titleShare(name) === 0 &&
    !evidence.isLinked(name) &&
    evidence.names.size > 1
  );
}

/** A walk-through uses many names, and is about those that its title has. */
function isPassedBy(name: string, seen: Sightings, evidence: Evidence): boolean {
  const share = evidence.titleShare(name);
  if (!evidence.isLong || share === TITLE_SHARE.quoted) return false;
  const isTitled = share > TITLE_SHARE.scattered || (share >= TITLE_SHARE.hinted && evidence.isLinked(name));
  return !isTitled || !isMentionedIn(name, seen, evidence);
}

/**
 * Where the note goes on in another language, a plain word that nothing else points at only sets the scene.
 * So does a call that it repeats to show the effect.
 */
function isSetUp(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  const isInTitle = evidence.titleShare(name) > 0 || partsOf(evidence.title).includes(name);
  const isPlain = !isDistinctive(name) && !evidence.syntax.hasOnlyFunctions;
  const isProbe = inCode.length > 1 && inCode.every(({ following = '' }) => following.trim() === '()');
  return evidence.hasOtherCode && (isPlain || isProbe) && !isInTitle && !evidence.isLinked(name);
}

function isApi(name: string, { inCode, inline, isReference }: Sightings, evidence: Evidence): boolean {
  const { own, syntax } = evidence;
  const uses = [...inCode, ...inline];
  const isTitledMethod = isReference && evidence.titleShare(name) === TITLE_SHARE.quoted;
  const isExample = isExampleName(name) && !isTitledMethod && (!syntax.hasOnlyFunctions || isDistinctive(name));
  const isKeyword = syntax.keywords.has(name) && !uses.some(({ receiver }) => receiver);
  if (name.length < SHORTEST_NAME || isExample || isKeyword) return false;
  if (isScaffolding(name, inCode, evidence) || isNoApi(name, { inCode, inline, isReference }, evidence)) return false;
  // A class such as `Hash` says where a method lives, and a namespace where a class does.
  const isNamespace = uses.some(({ next }) => next && syntax.nestedClass?.test(next));
  if (isConstant(name) && !syntax.capitalisesFunctions && (syntax.everyday.has(name) || isNamespace)) return false;
  const isWrittenAsApi = isReference || evidence.titleShare(name) === TITLE_SHARE.quoted;
  if (syntax.hasOnlyFunctions)
    return !own.defined.has(name) && (inCode.length > 0 || isReference || (isWrittenAsApi && !evidence.hasCode));
  if (!isWrittenAsCode(name, { inCode, inline, isReference }, evidence)) return false;
  if (own.variables.has(name) && !inCode.some(({ receiver }) => receiver)) return false;
  if (evidence.isLinked(name)) return true;
  if (own.defined.has(name)) return false;
  if (uses.some(({ hasArguments }) => hasArguments)) return true;
  return !own.fields.has(name) && (!looksLikeAttribute(name) || isWrittenAsApi || isOwnersName(name, evidence));
}

/** Prose, file names and output have words too. They are not called, and have no receiver or member. */
function isWrittenAsCode(name: string, { inCode, inline, isReference }: Sightings, evidence: Evidence): boolean {
  if (isReference || (!evidence.hasCode && evidence.titleShare(name) === TITLE_SHARE.quoted)) return true;
  const isMentioned = inline.length > 0;
  if (inCode.length === 0) {
    const isCalled = inline.some(({ isCall, receiver, hasArguments }) => isCall && (receiver || hasArguments));
    const isProseOnly = !evidence.hasCode && isMentioned && /^[a-z]+[_A-Z]/.test(name);
    return isCalled || isProseOnly || (isMentioned && evidence.isLinked(name));
  }
  const libraries = [...evidence.packages, ...evidence.ties.flatMap(({ packages }) => packages)];
  const isPackage =
    libraries.some(
      (library) => library === name || (library.includes('_') && plainName(library) === plainName(name)),
    ) && !inCode.some(({ hasArguments }) => hasArguments);
  // In a title, "Factory Bot" does not name `factory`.
  const isPartOfLibrary = !isMentioned && libraries.some((library) => library.startsWith(`${name}_`));
  if (isPackage || isPartOfLibrary) return false;
  const isInExpression = inCode.some(({ receiver, next, hasArguments }) => receiver || next || hasArguments);
  return isInExpression || isMentioned || (isDistinctive(name) && evidence.titleShare(name) >= TITLE_SHARE.phrase);
}

/** `column_names` in a note with that title is an API. `first_name` has the same look, and is a usual example. */
function isOwnersName(name: string, evidence: Evidence): boolean {
  return evidence.titleShare(name) >= TITLE_SHARE.hinted && !USUAL_ATTRIBUTE.test(name);
}

/** If the code calls `find_each` and never `find`, the prose names `find` as the thing to replace. */
function isPartOfCalledName(name: string, { names }: Evidence): boolean {
  return [...names].some(
    ([other, { inCode }]) =>
      other !== name && inCode.some(({ hasArguments }) => hasArguments) && other.split('_').includes(name),
  );
}

function isMentionedIn(name: string, { inline }: Sightings, evidence: Evidence): boolean {
  return inline.length > 0 || makesNamedType(name, evidence) || (isDistinctive(name) && evidence.isInProse(name));
}

function scoreOf(name: string, seen: Sightings, evidence: Evidence): number {
  const isSpecial = isDistinctive(name);
  const isCalled = seen.inCode.some(({ isCall }) => isCall) || (isSpecial && seen.inCode.length > 0);
  const isMentioned = isMentionedIn(name, seen, evidence);
  const isLinked = evidence.isLinked(name) && (isMentioned || isCalled);
  const title = evidence.titleShare(name);
  if (!isCalled && title < TITLE_SHARE.quoted) {
    const isMentionedAsCode = isMentioned && (isSpecial || (isLinked && isConstant(name)));
    if (!(seen.isReference || isMentionedAsCode) || isPartOfCalledName(name, evidence)) return 0;
  }
  const optionShares = optionsOf(name, seen, evidence).map((key) =>
    Math.max(TITLE_SHARE.hinted, evidence.titleShare(key)),
  );
  const signs: [boolean, number][] = [
    [isMentioned, WEIGHT.mentioned],
    [isCalled, WEIGHT.called],
    [isLinked, WEIGHT.linked],
    [seen.isReference, WEIGHT.reference],
    [isSpecial, WEIGHT.distinctive],
    [isSpecial && isMentioned && !evidence.hasCode && !isConstant(name), WEIGHT.mentionedWithoutCode],
    [
      isConstant(name) && !evidence.syntax.capitalisesFunctions && title < TITLE_SHARE.hinted,
      WEIGHT.constantOutsideTitle,
    ],
    [evidence.syntax.everyday.has(name) && !isMentioned, WEIGHT.plainWord],
  ];
  const byTitle = WEIGHT.title * Math.max(title, ...optionShares);
  return signs.reduce((score, [holds, weight]) => (holds ? score + weight : score), byTitle);
}
