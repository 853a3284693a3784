// What a note asks of the file and the project around a call.
import type { Span } from '../../base/span';
import type { Layer } from '../../syntax/source';
import { restOfLine } from '../code-text';
import { isImportedIn, isInProject } from '../file-packages';
import type { RecallContext } from '../placer';
import { DECLARED, type Tie } from '../subjects/clues';
import { isConstant, isDistinctive, plainName } from '../subjects/vocabulary';
import { isTestCode, isTestFile } from '../test-files';
import type { RankedSubject } from './subjects';

const NEIGHBOURHOOD = 300;
const LONGEST_CHAIN = 60;
const MEMBER = /^\.(\w+)/;
const CONSTANT = /\b([A-Z]\w*)\.$/;
const OWNER = /\b([A-Z]\w*)::$/;
const NESTED_CONSTANT = /\w::[A-Z][a-z]\w*\.$/;
const MEMBER_OF_CONSTANT = /\b([A-Z]\w*)\.[a-z]\w*\.$/;

export async function suitsSurroundings(
  subject: RankedSubject,
  mark: Span,
  layer: Layer,
  context: RecallContext,
): Promise<boolean> {
  const { argumentShape, members, neighbours, pieces, topicWords, isForTests, ties = [] } = subject;
  if (argumentShape && !argumentShape.test(restOfLine(layer.text, mark.end))) return false;
  const after = layer.text.slice(mark.end, mark.end + LONGEST_CHAIN);
  const member = MEMBER.exec(after)?.[1];
  if (members && member !== undefined && !members.includes(member)) return false;
  if (neighbours && !wordsAround(mark, layer).some((word) => neighbours.includes(word))) return false;
  if (pieces && !pieces.some((piece) => textAround(mark, layer).includes(piece))) return false;
  if (topicWords && !topicWords.some((word) => lineAround(mark, layer).toLowerCase().includes(word))) return false;
  if (holdsOtherClass(subject, after)) return false;
  const before = layer.text.slice(Math.max(0, mark.start - LONGEST_CHAIN), mark.start);
  if (followsOtherApi(subject, before) || isInOtherModule(subject, before)) return false;
  if (isForTests && !(await isInTest(mark, layer, context))) return false;
  for (const tie of ties) if (!(await hasLibrary(tie, subject, mark, layer, context))) return false;
  return true;
}

/** A note on `Rack::Test` is not about each class inside of it. */
function holdsOtherClass({ name, next, score }: RankedSubject, after: string): boolean {
  return isConstant(name) && next === undefined && score !== DECLARED && /^::[A-Z][a-z]/.test(after);
}

/** `Password` in a note on BCrypt is not `SCrypt::Password`. */
function isInOtherModule({ owners }: RankedSubject, before: string): boolean {
  const owner = OWNER.exec(before)?.[1];
  return owners !== undefined && owner !== undefined && !owners.includes(owner);
}

function followsOtherApi(subject: RankedSubject, before: string): boolean {
  const { name, receiver, usualReceivers = [], isOnOwnValues, isNeverMatcher, language } = subject;
  const { coreReceivers, beforeMatcher } = language.recall;
  if (isNeverMatcher && beforeMatcher?.test(before)) return true;
  // A record's `touch` is not that of `FileUtils`.
  const isOnValues = !receiver && usualReceivers.length > 0 && !usualReceivers.some((own) => !own || isConstant(own));
  const isOnModule = NESTED_CONSTANT.test(before) || coreReceivers?.has(CONSTANT.exec(before)?.[1] ?? '') === true;
  if (isOnValues && !isDistinctive(name) && isOnModule) return true;
  return isOnOwnValues === true && coreReceivers?.has(MEMBER_OF_CONSTANT.exec(before)?.[1] ?? '') === true;
}

function textAround({ start, end }: Span, { text }: Layer): string {
  return text.slice(Math.max(0, start - NEIGHBOURHOOD), end + NEIGHBOURHOOD);
}

function lineAround({ start }: Span, { text }: Layer): string {
  const before = text.slice(Math.max(0, start - NEIGHBOURHOOD), start);
  return before.slice(before.lastIndexOf('\n') + 1) + restOfLine(text, start);
}

function wordsAround(mark: Span, layer: Layer): string[] {
  return textAround(mark, layer).match(layer.language.recall?.word ?? /\w+/g) ?? [];
}

async function isInTest(mark: Span, layer: Layer, context: RecallContext): Promise<boolean> {
  return isTestCode(textAround(mark, layer)) || isTestFile(context);
}

async function hasLibrary(
  { packages, isAssumed, isPartner }: Tie,
  { name, receiver, next, keys, language, usualReceivers = [] }: RankedSubject,
  mark: Span,
  layer: Layer,
  context: RecallContext,
): Promise<boolean> {
  const isSpelledOut = (wanted: string): boolean => [name, receiver ?? ''].map(plainName).includes(plainName(wanted));
  if (packages.some(isSpelledOut) || isImportedIn(layer, packages)) return true;
  if (isPartner) return false;
  // Where no manifest tells, a name that hardly another library would have speaks for itself.
  const isTelling = isAssumed || isDistinctive(name) || [receiver, next, keys].some(Boolean);
  // A lockfile holds much that the project never calls, so a plain word must also be called as in the note.
  const isCalledAlike = usualReceivers.some((own) => own === '' || textAround(mark, layer).includes(`${own}.${name}`));
  if (!isTelling && !isCalledAlike && !language.recall.bareArguments) return false;
  return isInProject(context, language, packages, isTelling);
}
