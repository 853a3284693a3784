import type { Subject, Tie } from './clues';
import type { NoteUse } from './code-uses';
import { isStaple, narrowed } from './common-calls';
import { TITLE_SHARE, type Evidence, type Sightings } from './evidence';
import { packagesIn } from './libraries';
import { inNamespaces } from './namespaces';
import { isMadeUpPhrase } from './non-apis';
import { isConstant, isDistinctive, isExampleName } from './vocabulary';

// An option is the topic unless the title has more of the method's own name, by this much.
const TITLE_MARGIN = 0.1;
// Many classes have a `from_dict`.
const FACTORY = /^from[_A-Z]/;
const INCLUDED_MODULE = /\binclude (?:\w+::)*([A-Z]\w*)/;

const distinct = (names: readonly (string | undefined)[]): string[] => [
  ...new Set(names.flatMap((name) => name ?? [])),
];

/** Where a note about `name` is relevant. Nowhere, if the name is common and the note does not narrow it down. */
export function subjectsOf(name: string, seen: Sightings, evidence: Evidence): Subject[] {
  const isCalled = ({ following = '' }: NoteUse): boolean => following.startsWith('(');
  const isNeverAssigned =
    (evidence.syntax.hasSetters ?? seen.inCode.every(isCalled)) &&
    seen.inCode.length > 0 &&
    ![...seen.inCode, ...seen.inline].some((use) => use.isAssigned);
  // A note that swaps out `console.error` also reads it, to put it back.
  const isSaved = ({ receiver, hasArguments }: NoteUse): boolean =>
    !hasArguments && evidence.syntax.coreReceivers?.has(receiver) === true;
  const isAlwaysAssigned =
    seen.inCode.some(({ isAssigned }) => isAssigned) &&
    seen.inCode.every((use) => use.isAssigned === true || isSaved(use));
  const { packages, isAboutTests: isForTests } = evidence;
  const usualReceivers = distinct(seen.inCode.map(({ receiver }) => receiver));
  const { everyday, beforeMatcher } = evidence.syntax;
  const isShown = seen.inCode.length > 0;
  const isOwnValue = (receiver: string): boolean => receiver === '?' || evidence.own.variables.has(receiver);
  const shared = {
    usualReceivers,
    isOnOwnValues: isShown && everyday.has(name) && usualReceivers.every(isOwnValue),
    isNeverMatcher:
      isShown && !isDistinctive(name) && !seen.inCode.some(({ preceding = '' }) => beforeMatcher?.test(preceding)),
    isNeverAssigned,
    isAlwaysAssigned,
    isValue: seen.inCode.some(({ hasArguments, next }) => hasArguments || next),
    packages,
    isForTests,
    options: optionsOf(name, seen, evidence),
    owners: ownersOf(name, evidence),
  };
  return inNamespaces(inContext(name, seen, evidence), name, seen, evidence)
    .flatMap((subject) => withMembers(subject, seen, evidence))
    .map((subject) => ({ ...subject, ...shared, ties: tiesFor(subject, evidence) }))
    .flatMap((subject) => (isStaple(subject, evidence) ? narrowed(subject, seen, evidence) : subject));
}

function ownersOf(name: string, evidence: Evidence): string[] | undefined {
  if (!isConstant(name)) return undefined;
  const included = evidence.linesWith('include').flatMap((line) => INCLUDED_MODULE.exec(line)?.[1] ?? []);
  const isReached = !evidence.linesWith(name).some((line) => line.includes(`::${name}`));
  return isReached && included.length > 0 && !included.includes(name) ? included : undefined;
}

/** A plain word on any receiver may be anyone's method, so it also needs something that the note imports. */
function tiesFor({ name, receiver }: Subject, evidence: Evidence): readonly Tie[] {
  const { ties, packages, syntax } = evidence;
  const isAnyonesMethod = receiver === undefined && !isDistinctive(name) && !isConstant(name);
  const needsImport = isAnyonesMethod && ties.length === 0 && packages.length > 0 && !syntax.hasSetters;
  return needsImport ? [{ packages, isAssumed: false }] : ties.map((tie) => asPartner(tie, name, evidence));
}

/** "Combine StrEnum With Pydantic" imports `StrEnum` from elsewhere. */
function asPartner(tie: Tie, name: string, evidence: Evidence): Tie {
  const isTitled = tie.packages.some((own) => evidence.titleShare(own) > TITLE_SHARE.scattered);
  if (!isTitled || evidence.syntax.bareArguments) return tie;
  const origins = packagesIn(evidence.linesWith(name).join('\n'), evidence.syntax);
  const isOthers = origins.length > 0 && !tie.packages.some((own) => origins.some((origin) => origin.includes(own)));
  return isOthers ? { ...tie, isPartner: true } : tie;
}

/** A name that the note only passes through, as in `classList.contains`, needs what the note goes on to. */
function withMembers(subject: Subject, { inCode, isReference }: Sightings, evidence: Evidence): Subject[] {
  const leadsToEveryday = inCode.some(({ next = '' }) => evidence.syntax.everyday.has(next));
  // "Make ActionMailer Synchronous" is about one setting of `config.action_mailer`.
  const isNamedOwner = !evidence.title.includes(subject.name) && inCode.every(({ next = '' }) => isDistinctive(next));
  const isTopic =
    (isReference && leadsToEveryday) ||
    (evidence.titleShare(subject.name) >= TITLE_SHARE.phrase && !isConstant(subject.name) && !isNamedOwner);
  const isPassedThrough = inCode.length > 0 && inCode.every(({ next, hasArguments }) => next && !hasArguments);
  if (isTopic || !isPassedThrough || subject.next || isStaple(subject, evidence)) return [subject];
  const members = distinct(inCode.map(({ next }) => next)).filter((next) => !isMadeUpPhrase(next, evidence));
  const told = members.filter((next) => evidence.isInline(next) || evidence.titleShare(next) > TITLE_SHARE.scattered);
  const rare = told.filter((next) => !evidence.syntax.everyday.has(next));
  if (members.length === 0) return [subject];
  // Of several that the note says nothing about, none is its point, unless their owner is.
  const isOwnerTold = evidence.isInline(subject.name) || evidence.titleShare(subject.name) >= TITLE_SHARE.phrase;
  const untold = members.length === 1 || isOwnerTold ? members : [];
  const chosen = [rare, told].find(({ length }) => length > 0) ?? untold;
  return chosen.map((next) => ({ ...subject, next }));
}

function inContext(name: string, seen: Sightings, evidence: Evidence): Subject[] {
  const { syntax } = evidence;
  const uses = [...seen.inCode.filter(({ isCall }) => isCall), ...seen.inline];
  const isEveryday = syntax.everyday.has(name);
  const options = optionsOf(name, seen, evidence);
  const titled = options.filter((key) => {
    const share = evidence.titleShare(key);
    return share >= TITLE_SHARE.scattered && share > evidence.titleShare(name) - TITLE_MARGIN;
  });
  const keys = titled.length > 0 ? titled : isEveryday ? options : [];
  const receivers = distinct(uses.map(({ receiver }) => receiver));
  const owners = receivers.filter((receiver) => isOwner(receiver, name, evidence));
  const isOnOwnersAlone = owners.length > 0 && seen.inCode.every(({ receiver }) => owners.includes(receiver));

  if (owners.length > 0 && (isEveryday || (isOnOwnersAlone && (!isDistinctive(name) || FACTORY.test(name))))) {
    return owners.map((receiver) => ({ name, receiver, ...(keys.length > 0 && { keys }) }));
  }
  if (keys.length > 0) return [{ name, keys }];
  if (isEveryday) return inChains(name, seen, evidence);
  // A module's function is called on the module, or imported by its name.
  const isModule = (owner: string): boolean => !evidence.names.get(owner)?.inCode.some(({ isCall }) => isCall);
  if (isOnOwnersAlone && owners.every(isModule) && syntax.imports)
    return [...owners, ''].map((receiver) => ({ name, receiver }));
  const isLoneWord = seen.inCode.length > 0 && !seen.inCode.some(({ isCall, next }) => isCall || next);
  // Where every call has brackets, a lone word is a prop or an option, and no object's member.
  if (isLoneWord && !syntax.bareArguments && !seen.isReference) return [{ name, receiver: '' }];
  const isNoAttribute = isDistinctive(name) || isConstant(name) || syntax.hasOnlyFunctions === true;
  if (seen.inCode.length === 0) return [{ name }];
  const isBare = seen.inCode.every(({ receiver }) => receiver === '') && !seen.isReference;
  const needsArguments = seen.inCode.every(({ hasArguments }) => hasArguments);
  // A macro without its arguments is a matcher that checks for it.
  const isMacro = isBare && needsArguments && syntax.bareArguments !== undefined && !isConstant(name);
  if (isNoAttribute) return [{ name, ...(isMacro && { needsArguments }) }];
  // A plain word may also be an application's attribute, so it has to be called the way the note calls it.
  return [{ name, ...(isBare && { receiver: '' }), ...(needsArguments && { needsArguments }) }];
}

/** The keyword arguments of `name` that the note talks about. */
export function optionsOf(name: string, { inCode, inline }: Sightings, evidence: Evidence): string[] {
  if (evidence.syntax.takesColumns?.has(name)) return [];
  const keys = distinct([...inCode, ...inline].flatMap((use) => use.keys));
  const isMadeUp = (key: string): boolean => isExampleName(key) || evidence.own.defined.has(key);
  const isDiscussed = (key: string): boolean =>
    evidence.isInline(key) || evidence.titleShare(key) >= TITLE_SHARE.scattered;
  return keys.filter((key) => !isMadeUp(key) && isDiscussed(key));
}

/** Whether the receiver is part of the API, as `JSON` is, and not an example, as `Order` is. */
function isOwner(receiver: string, name: string, evidence: Evidence): boolean {
  const { own, syntax } = evidence;
  if (syntax.customaryVariables?.has(receiver)) return true;
  const isMadeUp = own.defined.has(receiver) || own.variables.has(receiver) || isExampleName(receiver);
  if (receiver === '' || isMadeUp) return false;
  if (syntax.coreReceivers?.has(receiver) || evidence.isImported(receiver)) return true;
  if (!isConstant(receiver)) return false;
  const isNamespaced = evidence.names.get(receiver)?.inCode.some((use) => isConstant(use.receiver)) ?? false;
  const isDiscussed = evidence.isInline(receiver) || evidence.titleShare(receiver) > TITLE_SHARE.scattered;
  return isNamespaced || evidence.isLinked(receiver) || (isDiscussed && !syntax.modelMethods?.has(name));
}

/** `where.not`: two calls that the note writes together, or that it names both of. */
function inChains(name: string, { inCode, inline }: Sightings, evidence: Evidence): Subject[] {
  const isPartner = (other: string | undefined): other is string =>
    other !== undefined &&
    /^(?!to$)[a-z]/.test(other) &&
    !isExampleName(other) &&
    !evidence.own.variables.has(other) &&
    !evidence.own.defined.has(other);
  const isTopic = (other: string): boolean =>
    evidence.titleShare(other) > TITLE_SHARE.scattered &&
    evidence.names.get(other)?.inCode.some(({ isCall }) => isCall) === true;
  const partners = (side: 'receiver' | 'next'): string[] =>
    distinct([
      ...inline
        .map((use) => use[side])
        .filter(isPartner)
        .filter((other) => other !== name),
      ...inCode
        .map((use) => use[side])
        .filter(isPartner)
        .filter(isTopic),
    ]);
  const chains = [
    ...partners('receiver').map((receiver) => ({ name, receiver })),
    ...partners('next').map((next) => ({ name, next })),
  ];
  // A title that quotes the name leaves no doubt that the note is about the method as such.
  const share = evidence.titleShare(name);
  const isFamiliarTopic = evidence.syntax.familiar?.has(name) && share > TITLE_SHARE.scattered && inline.length > 0;
  const isPlainlyAbout = share === TITLE_SHARE.quoted || isFamiliarTopic;
  const needsArguments = inCode.length > 0 && inCode.every(({ hasArguments }) => hasArguments);
  return chains.length === 0 && isPlainlyAbout && name !== 'new' ? [{ name, needsArguments }] : chains;
}
