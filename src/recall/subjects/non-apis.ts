// Words that stand in a note as names do, and that nobody calls in an application.
import { isEnding } from '../file-names';
import type { NoteUse } from './code-uses';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { isCapitals, isConstant, isDistinctive, isExampleName, partsOf, plainName } from './vocabulary';

const LINE_START = /(?:^|\n)[ \t]*$/;
const WORD = /^[A-Za-z][a-z]*\d*$/;
const BEFORE_MODULE = /\bfrom [\w.]*$/;
const AFTER_MODULE = /^[\w.]* import\b/;
const WORDS_OF_PHRASE = 5;

export function isNoApi(name: string, seen: Sightings, evidence: Evidence): boolean {
  return (
    [isLibrary, isModule, isProgram, isPartOfFileName, isBareWord, isHeading].some((is) => is(name, seen, evidence)) ||
    [isVariable, isObjectOfExample, isOwnConstant, isOwnComponent].some((is) => is(name, seen, evidence)) ||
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

/** `images` in `from wagtail.images.models import Image`, and `ext` in a title on `sphinx.ext.extlinks`. */
function isModule(name: string, { inCode, inline }: Sightings, { syntax }: Evidence): boolean {
  if (isConstant(name) || syntax.bareArguments) return false;
  const isInImport = ({ preceding = '', following = '' }: NoteUse): boolean =>
    BEFORE_MODULE.test(preceding) && AFTER_MODULE.test(following);
  const isOnTheWay = ({ receiver, next, following = '' }: NoteUse): boolean =>
    receiver !== '' && next !== undefined && following.startsWith('.');
  return inCode.length > 0 ? inCode.every(isInImport) : inline.length > 0 && inline.every(isOnTheWay);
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

/** `old_ad` in `old_ad.tags.all()`: it comes from nowhere, and the prose has no word on it. */
function isObjectOfExample(name: string, { inCode, inline }: Sightings, evidence: Evidence): boolean {
  const { bareArguments, coreReceivers, namespaces } = evidence.syntax;
  if (bareArguments || namespaces || isConstant(name) || !isDistinctive(name)) return false;
  const isKnown = coreReceivers?.has(name) === true || evidence.isImported(name) || evidence.isLinked(name);
  const isHead = ({ receiver, following = '' }: NoteUse): boolean => receiver === '' && following.startsWith('.');
  const isTold = inline.length > 0 || evidence.titleShare(name) >= TITLE_SHARE.phrase;
  return !isKnown && !isTold && inCode.length > 0 && inCode.every(isHead);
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

/** An element that comes from no package, and of which the title says nothing or that is called a component. */
function isOwnComponent(name: string, { inCode }: Sightings, evidence: Evidence): boolean {
  const isElement = inCode.some(({ isElement }) => isElement);
  const isUntitled = evidence.titleShare(name) === 0 || /.Component$/.test(name);
  return isElement && isUntitled && !evidence.isImported(name) && !evidence.isLinked(name);
}
