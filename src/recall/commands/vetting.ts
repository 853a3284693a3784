// The best command of a note may still not be its point. What does the note as a whole bear out?
import type { Invocation } from '../../syntax/command-syntax';
import type { Mentions } from './mentions';
import type { Shown } from './note-invocations';
import { hasToldFlag } from './side-steps';
import { commandOf, COMMANDS, isBare, nameOf, type CommandSubject } from './subject';

export interface Candidate extends CommandSubject {
  readonly source: Shown;
  /** A sentence speaks of one of its flags. */
  readonly isTold: boolean;
}

export interface Reading {
  readonly mentions: Mentions;
  readonly shown: readonly Shown[];
  /** It shows one command, everyday ones without a telling flag aside. */
  readonly hasOneCommand: boolean;
  readonly hasOtherCode: boolean;
  readonly isWalkThrough: boolean;
}

// With more unrelated uses of one command, a note is a cheat sheet. With more programs, it is a recipe.
const MOST_USES = 2;
const MOST_PROGRAMS = 2;
// Shares of the title that the words around a flag repeat.
const LITTLE = 1 / 3;
const MUCH = 0.5;
const PIPE = / \| /;

/** The candidate, or its command without the details, or nothing. */
export function vetted(candidate: Candidate, reading: Reading): CommandSubject | undefined {
  const { source, isTold, ...subject } = candidate;
  const { invocation } = source;
  const command = commandOf(invocation);
  const runs = reading.shown.filter((one) => one.block !== undefined && commandOf(one.invocation) === command);
  if (isBorneOut(candidate, runs, reading))
    return isTold && isAnySubcommand(subject, reading.mentions)
      ? { ...subject, subcommands: [], isGlobal: true }
      : subject;
  // A title that names a program alone is mostly on one use of it.
  const isGeneral = countUses(runs) > 1 || reading.mentions.isTitleOnly(command) || invocation.subcommands.length > 0;
  const isOnCommand = isGeneral && reading.mentions.isSpeltInTitle(command) && !COMMANDS.isEveryday(command);
  return isOnCommand && !reading.isWalkThrough && !isOneOfTools(invocation, reading)
    ? { ...subject, ...nameOf(invocation), flags: [], operands: [] }
    : undefined;
}

function isBorneOut(candidate: Candidate, runs: readonly Shown[], reading: Reading): boolean {
  const { flags, operands, source, isTold } = candidate;
  const { mentions } = reading;
  const command = commandOf(source.invocation);
  const names = flags.flat();
  const inTitle = Math.max(0, ...names.map((flag) => mentions.shareOfFlag(flag, command)));
  if (names.some((flag) => mentions.isSpeltInTitle(flag))) return true;
  if (reading.isWalkThrough && !isBare(candidate)) return isTold && inTitle === 1;
  if (reading.isWalkThrough && !mentions.isSpeltInTitle(command)) return false;
  if (inTitle >= MUCH) return isTold || countUses(runs) <= 1;
  if (!isTold && isOneOfTools(source.invocation, reading)) return false;
  // Such as `git -c core.pager=cat log`, which may only tidy the example.
  const isOverride = candidate.subcommands.length < source.invocation.subcommands.length;
  return (operands.length > 0 && (isTold || !isOverride)) || answersTitle(candidate, runs, reading);
}

/** For a command or flags that the title does not name, the words around them must show what they are for. */
function answersTitle(candidate: Candidate, runs: readonly Shown[], reading: Reading): boolean {
  const { program, flags, source, isTold } = candidate;
  const { mentions } = reading;
  const places = [source.line, ...flags.flat().map((flag) => `\`${flag}`)];
  const command = commandOf(source.invocation);
  const share = mentions.shareAround(places, command);
  const isNamed = mentions.isInTitle(program);
  if (!isNamed && share < MUCH && isStepOfRecipe(candidate, reading)) return false;
  if (flags.length === 0) return true;
  if (!isNamed && feedsAnother(source, mentions)) return false;
  const isOnSubcommand = command !== program && mentions.isSpeltInTitle(command) && !COMMANDS.isEveryday(command);
  if (share === 0 && isOnSubcommand) return false;
  // Each is explained because it is in the example.
  if (flags.length > 1 && share <= LITTLE) return false;
  if (!isTold) return speaksForItself(candidate, runs, share, reading);
  const [first] = runs;
  const isAfterthought =
    first !== undefined && !hasFlagOf(candidate, first) && (share < LITTLE || hasToldFlag(first, mentions));
  return !isAfterthought && (countUses(runs) <= MOST_USES || share >= MUCH);
}

/** The note is on long flags, and says nothing of the subcommands that its example happens to run. */
function isAnySubcommand({ subcommands, flags }: CommandSubject, mentions: Mentions): boolean {
  return (
    subcommands.length > 1 &&
    flags.every(([usual]) => usual?.startsWith('--')) &&
    subcommands.every((name) => mentions.shareInTitle(name) === 0 && !mentions.isInSpans(name))
  );
}

function isStepOfRecipe({ program }: Candidate, { shown, mentions }: Reading): boolean {
  const programs = new Set(shown.flatMap(({ block, invocation }) => (block ? invocation.program.text : [])));
  return programs.size > MOST_PROGRAMS && !mentions.isTopic(program);
}

/** As in "Backups With Tar And Age": the note is about how programs work together. */
function isOneOfTools({ program, subcommands }: Invocation, { shown, mentions }: Reading): boolean {
  const isOtherTool = ({ block, invocation: { program: other } }: Shown): boolean =>
    block !== undefined && other.text !== program.text && mentions.isSpeltInTitle(other.text);
  return subcommands.length === 0 && shown.some(isOtherTool);
}

/** A run that only adds flags to another is the same use. */
function countUses(runs: readonly Shown[]): number {
  const sets = runs
    .map(({ invocation }) => invocation.flags.map(({ text }) => text))
    .filter(({ length }) => length > 0);
  const isPartOf = (part: readonly string[], whole: readonly string[]): boolean =>
    part.every((flag) => whole.includes(flag));
  const smallest = sets.filter((set) => !sets.some((other) => isPartOf(other, set) && !isPartOf(set, other)));
  return new Set(smallest.map((set) => set.toSorted().join())).size;
}

/** Its output goes to a program that the note explains too. */
function feedsAnother({ line, invocation }: Shown, mentions: Mentions): boolean {
  const later = PIPE.test(line) ? COMMANDS.invocationsIn(line).slice(1) : [];
  return later.some(({ program: { text } }) => text !== invocation.program.text && mentions.isQuoted(text));
}

function hasFlagOf({ flags }: Candidate, { invocation }: Shown): boolean {
  return invocation.flags.some(({ text }) => flags.flat().includes(text));
}

/** Flags that nothing explains count where their line is the note's one answer to its title. */
function speaksForItself(candidate: Candidate, runs: readonly Shown[], share: number, reading: Reading): boolean {
  const { mentions, hasOneCommand, shown } = reading;
  const command = commandOf(candidate.source.invocation);
  const last = runs.at(-1);
  const isQuoted = mentions.isQuoted(command);
  if (!hasOneCommand || mentions.isTitleOnly(command)) return false;
  if (!last) return share >= MUCH;
  // Sentences that quote an everyday command without the flag are about something else in the line.
  if (COMMANDS.isEveryday(command) && isQuoted) return false;
  const isAllItShows = candidate.flags.length === 1 && shown.filter(({ block }) => block).length === 1;
  return hasFlagOf(candidate, last) && countUses(runs) === 1 && (isAllItShows ? share > 0 || isQuoted : share >= MUCH);
}
