// A note on one use of an API needs what sets that use apart, or stays away.
import { MOST_OTHER_WORDS } from '../sureness';
import type { Subject } from './clues';
import type { NoteUse } from './code-uses';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { isCapitals, isConstant, isDistinctive, isExampleName } from './vocabulary';

const ONLY_CONSTANT = /^\((null|nil|None)\)/;
const WORD = /\w+/g;
const LONGEST_SMALL_WORD = 2;
const SEVERAL_CALLS = 3;
const OPENS_METHOD = /\bdef \w+\n *$/;

export function asOneUse(subject: Subject, seen: Sightings, evidence: Evidence): Subject[] {
  const { name, keys, symbols, argumentShape, neighbours } = subject;
  if (evidence.titleWordsBeside(name) <= MOST_OTHER_WORDS) return [subject];
  if (seen.inCode.some(({ isElement }) => isElement)) return keys ? [subject] : withProps(subject, seen, evidence);
  const told = keys ? [] : toldOptions(subject, seen);
  if (told.length > 0) return [{ ...subject, keys: told }];
  if (subject.sureness === 'sure' || evidence.isMeans(name)) return [subject];
  const options = keys ? [] : hintedOptions(subject, seen, evidence);
  if (options.length > 0) return [{ ...subject, keys: options }];
  const partners = neighbours ? [] : titledPartners(subject, evidence);
  const receiver = subject.receiver ?? titledReceiver(name, seen, evidence) ?? ownReceiver(name, seen, evidence);
  const picked = symbols ? [] : pickingSymbols(name, seen, evidence);
  const constant = argumentShape ? undefined : soleConstant(seen);
  return [
    {
      ...subject,
      ...(receiver !== undefined && { receiver }),
      ...(partners.length > 0 && { neighbours: partners }),
      ...(picked.length > 0 && { symbols: picked }),
      ...(constant !== undefined && { argumentShape: new RegExp(`^\\(${constant}\\b`) }),
    },
  ];
}

/** The only option that the note tells of, if it gives that to call after call. */
function toldOptions({ options = [] }: Subject, { inCode }: Sightings): readonly string[] {
  const isInEach = inCode.length >= SEVERAL_CALLS && inCode.every(({ keys }) => keys.includes(options.join()));
  return isInEach ? options : [];
}

/** What a note calls inside the method that it defines, and on no other object, is about being in such a method. */
function ownReceiver(name: string, { inCode }: Sightings, evidence: Evidence): '' | undefined {
  const isInOwnMethod = ({ receiver, preceding = '' }: NoteUse): boolean =>
    receiver === '' && OPENS_METHOD.test(preceding);
  return evidence.titleShare(name) < TITLE_SHARE.phrase && inCode.length > 0 && inCode.every(isInOwnMethod)
    ? ''
    : undefined;
}

/** An option that each of the note's calls has, and of whose name the title has a part. */
function hintedOptions({ options = [] }: Subject, { inCode }: Sightings, evidence: Evidence): string[] {
  const isInEach = (key: string): boolean => inCode.length > 0 && inCode.every(({ keys }) => keys.includes(key));
  return options.filter((key) => evidence.isInline(key) && evidence.titleShare(key) > 0 && isInEach(key));
}

/** A component is used in many ways, and its props tell which. The last example is what the note leads up to. */
function withProps(subject: Subject, { inCode }: Sightings, evidence: Evidence): Subject[] {
  const elements = inCode.filter(({ isElement }) => isElement);
  const wordsOf = ({ following = '' }: NoteUse): string[] => following.split('>')[0]?.match(WORD) ?? [];
  const isTelling = (prop: string): boolean =>
    prop.length > LONGEST_SMALL_WORD &&
    evidence.isInline(prop) &&
    (elements.length === 1 || isDistinctive(prop) || !elements.every(({ keys }) => keys.includes(prop)));
  const last = elements.slice(-1);
  const keys = last.flatMap((element) => element.keys).filter(isTelling);
  if (keys.length > 0) return [{ ...subject, keys }];
  // A prop without a value, or a key inside of one.
  const neighbours = last.flatMap(wordsOf).filter((word) => isDistinctive(word) && isTelling(word));
  if (neighbours.length > 0) return [{ ...subject, neighbours }];
  return subject.sureness === 'unsure' ? [] : [subject];
}

/** "Parse JSON Into An OpenStruct" is about the two together. */
function titledPartners(
  { name, receiver, next, keys = [], usualReceivers = [] }: Subject,
  evidence: Evidence,
): string[] {
  const { own, syntax } = evidence;
  const known = [name, receiver, next, ...keys, ...usualReceivers];
  const isFormat = (other: string): boolean => isCapitals(other) && syntax.coreReceivers?.has(other) === true;
  const isStaple = (other: string): boolean => !isConstant(other) && syntax.staples?.has(other) === true;
  const isPartner = (other: string, { inCode }: Sightings): boolean =>
    !known.includes(other) &&
    (isFormat(other) || (isStaple(other) && evidence.titleShare(name) < TITLE_SHARE.quoted)) &&
    !own.variables.has(other) &&
    evidence.titleShare(other) > TITLE_SHARE.scattered &&
    inCode.some(({ isCall }) => isCall);
  return [...evidence.names].filter(([other, seen]) => isPartner(other, seen)).map(([other]) => other);
}

/** "Map With Index" is about `with_index` after `map`. */
function titledReceiver(name: string, { inCode }: Sightings, evidence: Evidence): string | undefined {
  const receiver = inCode.at(-1)?.receiver ?? '';
  const isMethod = evidence.names.get(receiver)?.inCode.every((use) => use.receiver !== '') === true;
  const isTitled = isMethod && !isConstant(receiver) && evidence.titleShare(receiver) >= TITLE_SHARE.word;
  return isTitled && isDistinctive(name) ? receiver : undefined;
}

/** In `plugin :styles` the symbol says what the call does, if the title tells of it and not of the call. */
function pickingSymbols(name: string, { inCode }: Sightings, evidence: Evidence): string[] {
  if (evidence.titleShare(name) > 0 || isDistinctive(name)) return [];
  const isTold = (symbol: string): boolean =>
    evidence.isInline(symbol) &&
    evidence.titleShare(symbol) > 0 &&
    !evidence.syntax.everyday.has(symbol) &&
    !isExampleName(symbol);
  const sole = inCode.map(({ symbols = [] }) => (symbols.length === 1 ? symbols[0] : undefined));
  const [first] = sole;
  return first !== undefined && isTold(first) && sole.every((symbol) => symbol === first) ? [first] : [];
}

/** `null`, where the note has no other call than `Object.create(null)`. */
function soleConstant({ inCode }: Sightings): string | undefined {
  const constants = inCode.map(({ following = '' }) => ONLY_CONSTANT.exec(following)?.[1]);
  return constants.every(Boolean) ? constants[0] : undefined;
}
