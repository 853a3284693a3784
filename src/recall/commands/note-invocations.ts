// The command lines that a note shows, without their prompts and output.
import type { Invocation } from '../../syntax/command-syntax';
import type { NoteBlock, PlainNote } from '../../tips/tip';
import { COMMAND_LANGUAGE, COMMANDS } from './subject';

export interface Shown {
  readonly invocation: Invocation;
  /** `typed`: after a prompt. `script`: in a block labelled as shell. `loose`: in a span or a bare block, so maybe no command. */
  readonly form: 'typed' | 'script' | 'loose';
  /** From the program on, as far as the end of its line. */
  readonly line: string;
  /** Undefined for inline code. */
  readonly block?: NoteBlock;
}

const SESSION_LABEL = /^(console|terminal|(ba|z)?sh-?session|shell-?session|fish)$/;
const NO_LABEL = /^(|text|txt|plain|plaintext)$/;
const OUTPUT_LABEL = /^(json|diff)$/;
const PROMPT = /^ {0,4}(?:\([\w.-]+\) )?(?:[$%❯➜λ]|\[?[\w.-]+@[^$#%\n]{1,80}[$#%]|~[\w/.-]* ?\$) +/;
// Elsewhere, `>` is the prompt of some language's console.
const SHELL_ONLY_PROMPT = /^> +/;
const CONTINUED = /(?:\\|\||&&)$/;
const PLACEHOLDER = /<[A-Za-z][\w ./:-]{0,40}>/g;
const LONGEST_LINE = 80;
const OPTIONAL_SUDO = '[sudo] ';
const ASSIGNMENT_OR_CALL = /^\S+ [-+:]?=|^[\w.]+\(/;
const SYNOPSIS = /^\S+ \[ ?-/;

function isShell({ language }: NoteBlock): boolean {
  return language === COMMAND_LANGUAGE.id || SESSION_LABEL.test(language);
}

/** Whether it has code that a command may only be there to set up or run. */
export function hasOtherCode({ blocks }: PlainNote): boolean {
  return blocks.some(
    (block) => !isShell(block) && !NO_LABEL.test(block.language) && !OUTPUT_LABEL.test(block.language),
  );
}

/** A line as people write it for others, with `<placeholders>`. */
export function withoutPlaceholders(code: string): string {
  return code.replaceAll(OPTIONAL_SUDO, '').replace(PLACEHOLDER, '$$_');
}

export function shownIn({ blocks, spans }: PlainNote): Shown[] {
  const read = (codes: readonly string[], form: Shown['form']): Shown[] =>
    codes.map(withoutPlaceholders).flatMap((code) =>
      COMMANDS.invocationsIn(code).map((invocation) => {
        const { start } = invocation.program;
        return { invocation, form, line: code.slice(start, start + LONGEST_LINE).split(/\n|\$_/)[0] ?? '' };
      }),
    );
  const readLoose = (lines: readonly string[]): Shown[] =>
    read(
      lines
        .filter((line) => /^[a-z$]/.test(line) && !ASSIGNMENT_OR_CALL.test(line) && !SYNOPSIS.test(line))
        .map((line) => line.replace(PROMPT, '')),
      'loose',
    );
  const readBlock = (block: NoteBlock): Shown[] => {
    if (!isShell(block) && !NO_LABEL.test(block.language)) return [];
    const typed = typedIn(block.code, PROMPT);
    if (typed.length > 0) return read(typed, 'typed');
    if (!isShell(block)) return readLoose(block.code.replaceAll('\\\n', ' ').split('\n'));
    return SHELL_ONLY_PROMPT.test(block.code)
      ? read(typedIn(block.code, SHELL_ONLY_PROMPT), 'script')
      : read([block.code], 'script');
  };
  const inBlocks = blocks.flatMap((block) => readBlock(block).map((shown) => ({ ...shown, block })));
  return [...inBlocks, ...readLoose(spans)];
}

function typedIn(code: string, prompt: RegExp): string[] {
  const commands: string[][] = [];
  let isOpen = false;
  for (const line of code.split('\n').map((text) => text.trimEnd())) {
    if (isOpen) commands.at(-1)?.push(line.replace(SHELL_ONLY_PROMPT, ''));
    else if (prompt.test(line)) commands.push([line.replace(prompt, '')]);
    else continue;
    isOpen = CONTINUED.test(line);
  }
  return commands.map((lines) => lines.join('\n'));
}
