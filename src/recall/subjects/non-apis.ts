// Words that stand in a note as names do, and that nobody calls in an application.
import type { NoteUse } from './code-uses';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { isConstant, isExampleName, partsOf, plainName } from './vocabulary';

const LINE_START = /(?:^|\n)[ \t]*$/;
const CAPITALS = /^[A-Z]+$/;
const WORDS_OF_PHRASE = 5;

export function isNoApi(name: string, seen: Sightings, evidence: Evidence): boolean {
  return (
    [isLibrary, isProgram, isVariable, isHeading, isOwnConstant, isOwnComponent].some((is) =>
      is(name, seen, evidence),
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

/** So long a name is an application's, unless the note points at it. */
export function isMadeUpPhrase(name: string, evidence: Evidence): boolean {
  return partsOf(name).length >= WORDS_OF_PHRASE && !evidence.isInline(name) && !evidence.isLinked(name);
}

/** Only ever an operand or an argument, though the example does not show where it is bound. */
function isVariable(name: string, { inCode, isReference }: Sightings, evidence: Evidence): boolean {
  if (isConstant(name) || isReference || evidence.titleShare(name) >= TITLE_SHARE.hinted) return false;
  if (evidence.isLinked(name) || evidence.syntax.hasOnlyFunctions) return false;
  const isOperand = (use: NoteUse): boolean => isLone(use) && !use.isCall && !LINE_START.test(use.preceding ?? '');
  return inCode.length > 0 && inCode.every(isOperand);
}

/** Such as `PLATFORMS`, in a lockfile that is fenced as code. */
function isHeading(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  if (!CAPITALS.test(name) || inCode.length === 0 || inCode.some(({ receiver, next }) => receiver || next))
    return false;
  return !evidence.isInline(name) || evidence.linesWith(name).every((line) => CAPITALS.test(line.replaceAll(' ', '')));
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
