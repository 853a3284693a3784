// The notes for a command line, wherever it was written or typed.
import { cached } from '../../base/cache';
import { groupBy } from '../../base/group';
import { pause, shouldPause } from '../../base/pacer';
import type { Invocation, Word } from '../../syntax/command-syntax';
import type { Library } from '../../tips/library';
import type { Tip } from '../../tips/tip';
import { commandsOf } from './read-commands';
import { COMMANDS, namesIn, type CommandSubject } from './subject';

interface Entry {
  readonly tip: Tip;
  readonly subject: CommandSubject;
}

export interface CommandNote extends Entry {
  /** The word of the invocation that tells most. */
  readonly word: Word;
  readonly rank: number;
}

// A note that agrees with more of the line says more about it.
const RANK_PER_DETAIL = 3;

const indexes = new WeakMap<ReadonlyMap<string, Tip>, Promise<CommandIndex>>();

export class CommandIndex {
  private constructor(private readonly byProgram: ReadonlyMap<string, readonly Entry[]>) {}

  /** Built on first use, with pauses. */
  static of(library: Library, folder?: string): Promise<CommandIndex> {
    const tips = library.forFolder(folder);
    return cached(indexes, tips, async () => {
      const entries: Entry[] = [];
      for (const tip of tips.values()) {
        if (shouldPause()) await pause();
        for (const subject of commandsOf(tip)) entries.push({ tip, subject });
      }
      return new CommandIndex(groupBy(entries, ({ subject }) => subject.program));
    });
  }

  get isEmpty(): boolean {
    return this.byProgram.size === 0;
  }

  /** Best first, and each note once. */
  notesFor(invocation: Invocation): CommandNote[] {
    const fitting = (this.byProgram.get(invocation.program.text) ?? []).flatMap((entry) => {
      const { score, flags, operands } = entry.subject;
      const word = tellingWord(invocation, entry.subject);
      return word ? { ...entry, word, rank: score + RANK_PER_DETAIL * (flags.length + operands.length) } : [];
    });
    fitting.sort((a, b) => b.rank - a.rank);
    return Array.from(groupBy(fitting, ({ tip }) => tip).values(), ([best]) => best);
  }
}

/** Undefined if the invocation lacks a part of the subject. */
function tellingWord(invocation: Invocation, subject: CommandSubject): Word | undefined {
  const { program, subcommands, flags, operands } = invocation;
  if (subject.subcommands.some((name, index) => subcommands[index]?.text !== name)) return undefined;
  // `git -C` is not `git commit -C`.
  const mustLead = subject.subcommands.length === 0 && !subject.isGlobal && COMMANDS.takesSubcommand(program.text);
  const details = [
    ...subject.flags.map((names) =>
      flags.find(({ text, isLeading }) => names.includes(text) && (isLeading || !mustLead)),
    ),
    ...subject.operands.map((name) => operands.find(({ text }) => text === name || namesIn(text).includes(name))),
  ];
  if (details.includes(undefined)) return undefined;
  return details[0] ?? subcommands[subject.subcommands.length - 1] ?? program;
}
