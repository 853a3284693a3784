// The command lines that a note shows, without their prompts and output.
import type { Invocation } from '../../syntax/command-syntax';
import type { NoteBlock, PlainNote } from '../../tips/tip';
import { isShell, NO_LABEL, PROMPT, SHELL_ONLY_PROMPT, typedIn } from './session';
import { COMMANDS } from './subject';

export interface Shown {
  readonly invocation: Invocation;
  /** `typed`: after a prompt. `script`: in a block labelled as shell. `loose`: in a span or a bare block, so maybe no command. */
  readonly form: 'typed' | 'script' | 'loose';
  /** From the program on, as far as the end of its line. */
  readonly line: string;
  /** Undefined for inline code. */
  readonly block?: NoteBlock;
}

const OUTPUT_LABEL = /^(json|diff)$/;
const PLACEHOLDER = /<[A-Za-z][\w ./:-]{0,40}>/g;
const LONGEST_LINE = 80;
const OPTIONAL_SUDO = '[sudo] ';
const ASSIGNMENT_OR_CALL = /^\S+ [-+:]?=|^[\w.]+\(/;
const SYNOPSIS = /^\S+ \[ ?-/;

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
