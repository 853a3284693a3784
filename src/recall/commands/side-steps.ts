// The commands that a note runs on its way: to set up, to check, or to feed the one that it is about.
import type { Invocation } from '../../syntax/command-syntax';
import type { Mentions } from './mentions';
import type { Shown } from './note-invocations';
import { commandOf, COMMANDS } from './subject';

/** What the note's words say of one command. */
export interface Standing {
  /** A sentence speaks of one of its flags. */
  readonly isTold: boolean;
  /** The title has one of its flags or operands. */
  readonly isDetailTitled: boolean;
  /** The title has its subcommand, or else its program. */
  readonly isTitled: boolean;
  readonly hasFlags: boolean;
}

// With more than these, a block is a script, of which no part is the point.
const SCRIPT_PROGRAMS = 2;
const SCRIPT_LINES = 3;
const JOINED = /\||\$\(/;

export function isSideStep(one: Shown, all: readonly Shown[], mentions: Mentions, standing: Standing): boolean {
  const { isTold, isDetailTitled, isTitled, hasFlags } = standing;
  const isAside = mentions.leadsAside(one.line);
  // The title may well name what is checked.
  if (isDetailTitled) return isAside && !isTitled && isCheck(one, all);
  if (hasFlags && !isTold && isImprovedOn(one, all, mentions)) return true;
  const isEveryday = COMMANDS.isEveryday(commandOf(one.invocation));
  // A title's "reset" does not single out `git reset --hard`.
  if (isTitled && !(isEveryday && hasFlags)) return false;
  if (isAside) return true;
  if (isOnlyInSentence(one, all)) {
    const inBlocks = all.filter(({ block }) => block !== undefined);
    if (isTold) return inBlocks.some((other) => hasToldFlag(other, mentions));
    const repeatsTitle = mentions.shareAround([one.line], commandOf(one.invocation)) > 0.5;
    return inBlocks.length > 0 || (isEveryday && !isTitled && !repeatsTitle);
  }
  if (isTold) return false;
  if (isEveryday && isOneOfSteps(one, all)) return true;
  return !isTitled && (isCheck(one, all) || servesTitled(one, all, mentions) || isInScript(one, all, hasFlags));
}

function nameOf({ program, subcommands }: Invocation): string {
  return (subcommands.at(-1) ?? program).text;
}

/** Whether `whole` is the same command, with at least the flags of `part`. */
function includes({ invocation: whole }: Shown, { invocation: part }: Shown): boolean {
  return (
    `${commandOf(whole)} `.startsWith(`${commandOf(part)} `) &&
    part.flags.every(({ text }) => whole.flags.some((flag) => flag.text === text))
  );
}

export function hasToldFlag({ invocation: { program, flags } }: Shown, mentions: Mentions): boolean {
  const told = mentions.flagsFor(program.text);
  return flags.some(({ text }) => told.includes(text));
}

/** The note ends by adding a flag that it explains, so this line is how things were before. */
function isImprovedOn(one: Shown, all: readonly Shown[], mentions: Mentions): boolean {
  const last = all.findLast((other) => other.block !== undefined && includes(other, one));
  return last !== undefined && !includes(one, last) && hasToldFlag(last, mentions);
}

function isOnlyInSentence(one: Shown, all: readonly Shown[]): boolean {
  return !all.some((other) => other.block !== undefined && includes(other, one));
}

/** A command without flags often heads a pipeline that only tidies its output. */
function isInScript(one: Shown, all: readonly Shown[], hasFlags: boolean): boolean {
  const beside = all.filter(({ block }) => block === one.block);
  const programs = new Set(beside.map(({ invocation }) => invocation.program.text));
  const code = one.block?.code.trim() ?? '';
  const isScript = one.form === 'script' && code.split('\n').length > SCRIPT_LINES;
  return programs.size > SCRIPT_PROGRAMS && (isScript || (hasFlags && JOINED.test(code)));
}

/** It is run before and after another command, to show what that one changed. */
function isCheck(one: Shown, all: readonly Shown[]): boolean {
  const typed = all.filter(({ form }) => form === 'typed');
  const isSame = ({ line }: Shown): boolean => line === one.line;
  const between = typed.slice(typed.findIndex(isSame) + 1, Math.max(0, typed.findLastIndex(isSame)));
  return between.some(
    ({ invocation }) =>
      invocation.program.text === one.invocation.program.text && commandOf(invocation) !== commandOf(one.invocation),
  );
}

/** The title names another command of a block that it is in. */
function servesTitled(one: Shown, all: readonly Shown[], mentions: Mentions): boolean {
  const blocks = new Set(all.filter((other) => includes(other, one)).map(({ block }) => block));
  return all.some(
    ({ invocation, block }) =>
      block !== undefined &&
      blocks.has(block) &&
      commandOf(invocation) !== commandOf(one.invocation) &&
      mentions.isInTitle(nameOf(invocation)),
  );
}

/** Its block also runs the program to do something else. */
function isOneOfSteps(one: Shown, all: readonly Shown[]): boolean {
  const isOtherStep = ({ invocation }: Shown): boolean =>
    invocation.program.text === one.invocation.program.text &&
    commandOf(invocation) !== commandOf(one.invocation) &&
    invocation.operands.length > 0;
  return one.block !== undefined && all.some((other) => other.block === one.block && isOtherStep(other));
}
