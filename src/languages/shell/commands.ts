// Which programs shell text runs, and how.
import type { CommandSyntax, Flag, Invocation, Word } from '../../syntax/command-syntax';
import { words } from '../../base/word-set';
import * as PROGRAMS from './programs';
import { simpleCommands } from './simple-commands';

const BEFORE_COMMAND = words('if then elif else while until do ! {');
const NOT_PROGRAMS = words('for case select function fi done esac in');
const ASSIGNMENT = /^[A-Za-z_]\w*\+?=/;
const PROGRAM = /^[A-Za-z_][\w.+-]*$/;
const SUBCOMMAND = /^[a-z][a-z\d:._-]*$/;
const DURATION = /^\d+[smh]?$/;
const FLAG = /^--?[A-Za-z\d][\w-]*/;
const BUNDLE = /^-([A-Za-z]{1,7})(?![A-Za-z_-])/;
// `-theme`, `-http=:80` and `-dBATCH`, which no one would write as a bundle.
const WORD_FLAG = /^-(?:(?=[a-z]{5})(?:[b-df-hj-np-z]*[aeio]){2}|[a-z]{2,}=|[a-z][A-Z]{4,}(?:=|$))/;
const MOST_WRAPPERS = 8;

export const SHELL_COMMANDS: CommandSyntax = {
  invocationsIn: (text) => simpleCommands(text).flatMap((command) => invocationsOf(command)),
  flagsIn,
  takesSubcommand: (program) => PROGRAMS.TAKE_SUBCOMMAND.has(program),
  takesOnlyData: (command) => PROGRAMS.EVERYDAY.has(command) && !PROGRAMS.TAKE_CODE.has(command),

  isEveryday(command, flag) {
    const isRoutineTask = PROGRAMS.EVERYDAY_SUBCOMMANDS.has(command.split(' ')[1] ?? '');
    const usualFlags =
      PROGRAMS.EVERYDAY.get(command) ?? (isRoutineTask ? PROGRAMS.EVERYDAY_SUBCOMMAND_FLAGS : undefined);
    if (flag === undefined) return usualFlags !== undefined || PROGRAMS.TAKE_SUBCOMMAND.has(command);
    return PROGRAMS.EVERYDAY_FLAGS.has(flag) || (usualFlags?.has(flag) ?? false);
  },
};

function flagsIn(word: string, program: string): string[] {
  const isOneFlag = PROGRAMS.HAVE_WORD_FLAGS.has(program) || WORD_FLAG.test(word);
  const letters = isOneFlag ? undefined : BUNDLE.exec(word)?.[1];
  return letters ? Array.from(new Set(letters), (letter) => `-${letter}`) : (FLAG.exec(word)?.slice(0, 1) ?? []);
}

function invocationsOf(command: readonly Word[], depth = 0): Invocation[] {
  const first = command.findIndex(({ text }) => !BEFORE_COMMAND.has(text) && !ASSIGNMENT.test(text));
  const path = command[first];
  if (!path || depth > MOST_WRAPPERS) return [];
  const name = path.text.slice(path.text.lastIndexOf('/') + 1);
  if (!PROGRAM.test(name) || NOT_PROGRAMS.has(name)) return [];
  const program = { ...path, text: PROGRAMS.SYNONYMS.get(name) ?? name };
  const rest = command.slice(first + 1);
  if (name === 'docker-compose')
    return [
      invocationOf({ ...path, text: 'docker' }, [
        { ...path, start: path.end - 'compose'.length, text: 'compose' },
        ...rest,
      ]),
    ];
  const own = ownWordsOf(program.text, rest);
  return [invocationOf(program, rest.slice(0, own)), ...invocationsOf(rest.slice(own), depth + 1)];
}

/** How many of the words after a program are its own, and not those of a command that it runs. */
function ownWordsOf(program: string, rest: readonly Word[]): number {
  const next = rest[0]?.text ?? '';
  if (program === 'python' && next === '-m') return 1;
  const onlyLooksUp = program === 'command' && /^-[vV]$/.test(next);
  const flagsWithValue = PROGRAMS.WRAPPERS.get(program) ?? PROGRAMS.WRAPPERS.get(`${program} ${next}`);
  if (!flagsWithValue || onlyLooksUp) return rest.length;
  let own = PROGRAMS.WRAPPERS.has(program) ? 0 : 1;
  for (let word = rest[own]; word && (word.text.startsWith('-') || DURATION.test(word.text)); word = rest[own])
    own += flagsWithValue.has(word.text) ? 2 : 1;
  return own;
}

function invocationOf(program: Word, rest: readonly Word[]): Invocation {
  const subcommands: Word[] = [];
  const flags: Flag[] = [];
  const operands: Word[] = [];
  let wantsSubcommand = PROGRAMS.TAKE_SUBCOMMAND.has(program.text);
  let [previous, takesFlags] = ['', true];
  for (const word of rest) {
    const names = takesFlags ? flagsIn(word.text, program.text) : [];
    const isValue = PROGRAMS.LEADING_FLAGS_WITH_VALUE.has(previous);
    const isQuoted = word.end - word.start > word.text.length;
    if (word.text === '--') takesFlags = false;
    else if (names.length > 0) {
      flags.push(...names.map((text) => ({ ...word, text, isLeading: subcommands.length === 0 })));
      const equals = word.text.indexOf('=');
      if (equals > 0) operands.push({ ...word, text: word.text.slice(equals + 1) });
    } else if (wantsSubcommand && !isValue && !isQuoted && SUBCOMMAND.test(word.text)) {
      subcommands.push({ ...word, text: PROGRAMS.SYNONYMS.get(`${program.text} ${word.text}`) ?? word.text });
      const isGroup = PROGRAMS.TAKE_TWO_SUBCOMMANDS.has(program.text) || PROGRAMS.SUBCOMMAND_GROUPS.has(word.text);
      wantsSubcommand = isGroup && subcommands.length === 1;
    } else {
      operands.push(word);
      wantsSubcommand &&= isValue;
    }
    previous = word.text;
  }
  return { program, subcommands, flags, operands };
}
