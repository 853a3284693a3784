import { LANGUAGES } from '../../languages';
import type { CommandSyntax, Invocation } from '../../syntax/command-syntax';
import type { Language } from '../../syntax/language';

/** The language of command lines. */
export const COMMAND_LANGUAGE = LANGUAGES.find(({ commands }) => commands) as Language & { commands: CommandSyntax };
export const COMMANDS = COMMAND_LANGUAGE.commands;

/** A command that a note is about. An invocation must have all of it. */
export interface CommandSubject {
  readonly program: string;
  readonly subcommands: readonly string[];
  /** Each with the spellings that the note gives it. */
  readonly flags: readonly (readonly string[])[];
  /** Whole operands, or names inside them. */
  readonly operands: readonly string[];
  readonly score: number;
  /** Its flags may follow any subcommand. */
  readonly isGlobal?: boolean;
  /** The front matter says so. */
  readonly isDeclared?: boolean;
}

const NAME_IN_OPERAND = /[A-Za-z_][\w.-]*/g;

/** Such as `git remote set-url`. */
export function commandOf({ program, subcommands }: Invocation): string {
  return [program, ...subcommands].map(({ text }) => text).join(' ');
}

export function nameOf({ program, subcommands }: Invocation): Pick<CommandSubject, 'program' | 'subcommands'> {
  return { program: program.text, subcommands: subcommands.map(({ text }) => text) };
}

export function isBare({ flags, operands }: CommandSubject): boolean {
  return flags.length + operands.length === 0;
}

export function namesIn(operand: string): string[] {
  return operand.match(NAME_IN_OPERAND) ?? [];
}

export function codeOf({ program, subcommands, flags, operands }: CommandSubject): string {
  return [program, ...subcommands, ...flags.map(([usual]) => usual), ...operands].join(' ');
}
