// Words that stand in a note as names do, and that nobody calls in an application.
import { isEnding } from '../file-names';
import type { NoteUse } from './code-uses';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { isCapitals, isConstant, isExampleName, partsOf, plainName } from './vocabulary';

const LINE_START = /(?:^|\n)[ \t]*$/;
const WORD = /^[A-Za-z][a-z]*\d*$/;
const WORDS_OF_PHRASE = 5;

export function isNoApi(name: string, seen: Sightings, evidence: Evidence): boolean {
  return (
    [isLibrary, isProgram, isPartOfFileName, isBareWord, isVariable, isHeading, isOwnConstant, isOwnComponent].some(
      (is) => is(name, seen, evidence),
    ) ||
    isMadeUpPhrase(name, evidence) ||
    evidence.isFromOwnFile(name)
  );
}

const isLone = ({ receiver, next, hasArguments, following }: NoteUse): boolean =>
  !receiver && !next && !hasArguments && following?.startsWith('(') !== true;

/** The note links to its repository or is tied to it, and its code never uses the name. */
function isLibrary(name: string, { inCode }: Sightings, { libraries }: Evidence): boolean {
  return inCode.every(isLone) && libraries.has(plainName(name));
}

function isProgram(name: string, { inCode }: Sightings, { programs }: Evidence): boolean {
  return programs.has(name) && !inCode.some(({ receiver, next }) => receiver || next);
}

/** Either half of `package.json`. */
function isPartOfFileName(name: string, { inCode, inline, isReference }: Sightings): boolean {
  const uses = [...inCode, ...inline];
  if (isEnding(name)) return uses.every((use) => !use.next && !use.following?.startsWith('('));
  return !isReference && uses.length > 0 && uses.every((use) => isEnding(use.next) && !use.following?.includes('('));
}

/** A word that is never called and belongs to nothing, such as the name of a product. */
function isBareWord(name: string, { inCode, inline, isReference }: Sightings, evidence: Evidence): boolean {
  const { bareArguments, hasOnlyFunctions } = evidence.syntax;
  if (bareArguments ?? hasOnlyFunctions ?? isReference) return false;
  const isWord = WORD.test(name) && !evidence.isImported(name) && !evidence.isLinked(name);
  const isSigned = ({ isElement, preceding = '', following = '' }: NoteUse): boolean =>
    isElement === true || preceding.endsWith('@') || following.startsWith('<');
  return isWord && [...inCode, ...inline].every((use) => isLone(use) && !isSigned(use));
}

/** So long a name is an application's, unless the note points at it. */
export function isMadeUpPhrase(name: string, evidence: Evidence): boolean {
  return partsOf(name).length >= WORDS_OF_PHRASE && !evidence.isInline(name) && !evidence.isLinked(name);
}

/** Only ever an operand or an argument, though the example does not show where it is bound. */
function isVariable(name: string, { inCode, isReference }: Sightings, evidence: Evidence): boolean {
  if (isConstant(name) || isReference || evidence.titleShare(name) >= TITLE_SHARE.word) return false;
  if (evidence.isLinked(name) || evidence.syntax.hasOnlyFunctions) return false;
  const isOperand = (use: NoteUse): boolean => isLone(use) && !use.isCall && !LINE_START.test(use.preceding ?? '');
  return inCode.length > 0 && inCode.every(isOperand);
}

/** Such as `PLATFORMS`, in a lockfile that is fenced as code. */
function isHeading(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  if (!isCapitals(name) || inCode.length === 0 || inCode.some(({ receiver, next }) => receiver || next)) return false;
  return !evidence.isInline(name) || evidence.linesWith(name).every((line) => isCapitals(line.replaceAll(' ', '')));
}

/** `Book::Cover` is as made up as `Book`. */
function isOwnConstant(name: string, { inCode }: Sightings): boolean {
  const isInExample = ({ receiver }: NoteUse): boolean => isConstant(receiver) && isExampleName(receiver);
  return isConstant(name) && inCode.length > 0 && inCode.every(isInExample);
}

/** An element that comes from no package, and of which the title says nothing. */
function isOwnComponent(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  const isElement = inCode.some(({ isElement }) => isElement);
  return isElement && evidence.titleShare(name) === 0 && !evidence.isImported(name) && !evidence.isLinked(name);
}
