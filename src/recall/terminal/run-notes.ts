// The notes for a command that was run: on its error, and on the command itself.
import { groupBy } from '../../base/group';
import { LIMITS } from '../../base/limits';
import type { Invocation } from '../../syntax/command-syntax';
import type { Library } from '../../tips/library';
import type { Tip } from '../../tips/tip';
import { CommandIndex } from '../commands/command-index';
import { commandsOf } from '../commands/read-commands';
import { codeOf, commandOf, COMMANDS } from '../commands/subject';
import { ErrorIndex } from '../errors/error-index';
import { errorsOf } from '../errors/quoted-errors';

export interface Run {
  readonly commandLine: string;
  /** Without escape codes. */
  readonly output: string;
  /** Undefined where it is not known. */
  readonly exitCode?: number;
}

export interface RunNote {
  readonly tip: Tip;
  readonly reason: 'error' | 'command';
}

const MOST_NOTES = 3;
// An error in what these print is someone's quotation, and has not just happened.
const SHOWS_TEXT = /^(?:cat|bat|less|more|man|head|sed|diff|grep|rg|ag|history|til|git (?:log|show|diff|grep|blame))\b/;

export class RunNotes {
  private constructor(
    private readonly errors: ErrorIndex,
    private readonly commands: CommandIndex,
  ) {}

  static async of(library: Library, folder?: string): Promise<RunNotes> {
    return new RunNotes(await ErrorIndex.of(library, folder), await CommandIndex.of(library, folder));
  }

  /** Whether one of the user's or the team's notes has a command or an error. */
  get hasOwnNotes(): boolean {
    return !this.commands.isEmpty || this.errors.tips.some(({ origin }) => origin !== 'builtin');
  }

  /** Errors first, and a user's own notes before built-in tips. */
  find({ commandLine, output, exitCode }: Run, isWanted: (note: RunNote) => boolean = () => true): RunNote[] {
    const invocations = COMMANDS.invocationsIn(commandLine.slice(0, LIMITS.commandCharacters));
    const onErrors = exitCode === 0 && onlyShowsText(invocations) ? [] : this.errors.notesFor(output);
    const onCommands = invocations.flatMap((invocation) => this.commands.notesFor(invocation));
    const isBuiltin = ({ tip }: { tip: Tip }): number => Number(tip.origin === 'builtin');
    const notes = [
      ...onErrors.sort((a, b) => isBuiltin(a) - isBuiltin(b)).map(({ tip }): RunNote => ({ tip, reason: 'error' })),
      ...onCommands.sort((a, b) => b.rank - a.rank).map(({ tip }): RunNote => ({ tip, reason: 'command' })),
    ].filter(isWanted);
    return Array.from(groupBy(notes, ({ tip }) => tip).values(), ([first]) => first).slice(0, MOST_NOTES);
  }
}

/** What brings a note back in the terminal, for people to read. */
export function terminalSubjectsOf(tip: Tip): Record<'commands' | 'errors', readonly string[]> {
  return { commands: tip.commands ?? commandsOf(tip).map(codeOf), errors: errorsOf(tip).map(({ text }) => text) };
}

function onlyShowsText([first]: readonly Invocation[]): boolean {
  return first !== undefined && SHOWS_TEXT.test(commandOf(first));
}
