// Where a title says more than the name of an API, a call has to share what is particular to the note's calls.
import { MOST_OTHER_WORDS, tellsOfOneUse, type Sureness } from '../sureness';
import type { Subject } from './clues';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { stringInTitle, titledLiterals, withPiecesOfValue } from './literals';
import { isConstant, isDistinctive, isExampleName, looksLikeAttribute, partsOf } from './vocabulary';

const OF_REPLACING = /^(?:replac|swap)/i;
const IN_CONSOLE = /\b(?:in|from) (?:the |a )?(?:\w+ )?(?:console|irb|pry|repl)(?: session)?$/i;

export function withParticulars(subject: Subject, seen: Sightings, evidence: Evidence): Subject {
  if (subject.keys)
    return withPiecesOfValue(withCounterparts(withTitledData(subject, seen, evidence), evidence), evidence);
  const { name, options = [] } = subject;
  // A small word such as "with" counts for nothing in a title, unless it is the option of each call.
  const keys = options.filter(
    (key) => partsOf(evidence.title).includes(key) && seen.inCode.every((use) => use.keys.includes(key)),
  );
  if (keys.length > 0) return { ...subject, keys };
  const calls = seen.inCode.filter(({ isCall, next }) => isCall || next).map(({ following = '' }) => following);
  const withStrings = evidence.textsAfter(name);
  const argumentShape =
    stringInTitle(name, evidence) ??
    evidence.syntax.argumentKinds?.find(({ calledIn, shape, isImplied }) => {
      if (calledIn.test(partsOf(name).join(' '))) return false;
      if (calledIn.test(evidence.title)) return [...calls, ...withStrings].some((call) => shape.test(call));
      const isAlwaysGiven = calls.length > 0 && calls.every((call) => shape.test(call));
      return isImplied && isAlwaysGiven && calledIn.test(evidence.prose) && saysMore(name, evidence);
    })?.shape ??
    titledLiterals(name, calls, evidence);
  if (argumentShape) return { ...subject, argumentShape };
  const settings = subject.neighbours ? [] : titledSettings(name, seen, evidence);
  return settings.length > 0 ? { ...subject, neighbours: settings } : subject;
}

/** An option narrows a call, and so does the kind of data that the title and each of the note's calls have. */
function withTitledData(subject: Subject, { inCode }: Sightings, { syntax, title }: Evidence): Subject {
  const kind = syntax.argumentKinds?.find(
    ({ calledIn, shape }) => calledIn.test(title) && inCode.every(({ following = '' }) => shape.test(following)),
  );
  return kind && inCode.length > 0 ? { ...subject, argumentShape: kind.shape } : subject;
}

/** To replace an index takes `remove_index` beside `add_index`. */
function withCounterparts(subject: Subject, { title, names }: Evidence): Subject {
  const ending = `_${partsOf(subject.name).at(-1) ?? ''}`;
  const neighbours = [...names.keys()].filter((other) => other !== subject.name && other.endsWith(ending));
  return OF_REPLACING.test(title) && neighbours.length > 0 ? { ...subject, neighbours } : subject;
}

function saysMore(name: string, evidence: Evidence): boolean {
  return evidence.titleWordsBeside(name) > MOST_OTHER_WORDS;
}

/** Options that the title is about, and that reach the call through a variable or a chain. */
function titledSettings(name: string, { inCode }: Sightings, evidence: Evidence): string[] {
  if (evidence.titleShare(name) >= TITLE_SHARE.phrase) return [];
  const addsToTitle = (key: string): boolean =>
    evidence.titleWordsBeside(`${name} ${key}`) < evidence.titleWordsBeside(name);
  const own = inCode
    .flatMap(({ keys }) => keys)
    .filter((key) => isDistinctive(key) && !isExampleName(key) && !looksLikeAttribute(key) && addsToTitle(key));
  return own.length > 0
    ? own
    : evidence.keys.filter(
        (key) =>
          key !== name &&
          !isConstant(key) &&
          isDistinctive(key) &&
          (evidence.titleShare(key) >= TITLE_SHARE.phrase || (evidence.isInline(key) && addsToTitle(key))),
      );
}

export function surenessOf(subject: Subject, seen: Sightings, evidence: Evidence): Sureness {
  const { name, receiver, next, keys = [], symbols, argumentShape, leastArguments } = subject;
  const share = evidence.titleShare(name);
  const isNamed = share > TITLE_SHARE.scattered;
  const isBareEveryday = evidence.syntax.everyday.has(name) && !receiver && !next;
  const hasTitledKey = keys.some((key) => evidence.titleShare(key) > TITLE_SHARE.scattered);
  const kind = evidence.syntax.argumentKinds?.find(({ shape }) => shape === argumentShape);
  if (kind?.calledIn.test(evidence.title)) return 'sure';
  if (IN_CONSOLE.test(evidence.title)) return 'doubtful';
  if (hasTitledKey) return saysMore([name, ...keys].join(' '), evidence) ? 'named' : 'sure';
  if (isNamed && (symbols ?? leastArguments)) return 'named';
  if (isBareEveryday) return 'unsure';
  if (looksLikeAttribute(name) && seen.inline.length === 0) return 'unsure';
  if (isNamed && (!saysMore(`${receiver ?? ''} ${name}`, evidence) || evidence.isMeans(name))) return 'sure';
  if (share === TITLE_SHARE.quoted) return 'named';
  const isTold = seen.inline.length > 0 || evidence.isLinked(name);
  if (share === TITLE_SHARE.phrase) return looksLikeAttribute(name) || !isTold ? 'unsure' : 'named';
  if (tellsOfOneUse(evidence.title) || subject.neighbours) return 'unsure';
  // A title that has the name as a plain word, and goes on, is about one thing to do with it.
  if (isNamed) return receiver && evidence.syntax.coreReceivers?.has(receiver) ? 'named' : 'unsure';
  return isTold && keys.length === 0 && (share > 0 || !evidence.hasOtherCode) ? 'likely' : 'unsure';
}
