// What was typed in a block that shows a console, as opposed to its prompts and output.
import type { NoteBlock } from '../../tips/tip';
import { COMMAND_LANGUAGE } from './subject';

const SESSION_LABEL = /^(console|terminal|(ba|z)?sh-?session|shell-?session|fish)$/;
export const NO_LABEL = /^(|text|txt|plain|plaintext)$/;
export const PROMPT = /^ {0,4}(?:\([\w.-]+\) )?(?:[$%❯➜λ]|\[?[\w.-]+@[^$#%\n]{1,80}[$#%]|~[\w/.-]* ?\$) +/;
// Elsewhere, `>` is the prompt of some language's console.
export const SHELL_ONLY_PROMPT = /^> +/;
const ROOT_PROMPT = /^# +/;
const LANGUAGE_PROMPT =
  /^(?:>>>|\.\.\.(?:\(\d+\)>)?|(?:irb|iex|\[\d+\] pry)\S{0,40}[>*]|mysql>|sqlite>|\w{1,40}[=-][#>])(?: |$)/;
const CONTINUED = /(?:\\|\||&&)$/;
const HEREDOC = /(?<!<)<<-?\s*["']?(\w+)/;

export function isShell({ language }: NoteBlock): boolean {
  return language === COMMAND_LANGUAGE.id || SESSION_LABEL.test(language);
}

/** Each command, with the lines that continue it. */
export function typedIn(code: string, prompt: RegExp): string[] {
  const commands: string[][] = [];
  let isOpen = false;
  let heredocEnd: string | undefined;
  for (const line of code.split('\n').map((text) => text.trimEnd())) {
    const isMore = isOpen || heredocEnd !== undefined;
    if (!isMore && !prompt.test(line)) continue;
    const typed = line.replace(isMore ? /^>(?: |$)/ : prompt, '');
    if (isMore) commands.at(-1)?.push(typed);
    else commands.push([typed]);
    if (heredocEnd === undefined) heredocEnd = HEREDOC.exec(typed)?.[1];
    else if (typed.trim() === heredocEnd) heredocEnd = undefined;
    isOpen = CONTINUED.test(line);
  }
  return commands.map((lines) => lines.join('\n'));
}

/** Undefined for a block that is no console session. */
export function typedText(block: NoteBlock): string | undefined {
  const { code, language } = block;
  const first = code.split('\n').find((line) => line.trim() !== '') ?? '';
  if (LANGUAGE_PROMPT.test(first)) {
    const typed = code.split('\n').filter((line) => LANGUAGE_PROMPT.test(line));
    return typed.map((line) => line.replace(LANGUAGE_PROMPT, '')).join('\n');
  }
  if (!isShell(block) && !NO_LABEL.test(language)) return undefined;
  const others = [
    ...(isShell(block) ? [SHELL_ONLY_PROMPT] : []),
    ...(SESSION_LABEL.test(language) ? [ROOT_PROMPT] : []),
  ];
  const prompts = [PROMPT, ...others.filter((prompt) => prompt.test(first))];
  return prompts.map((prompt) => typedIn(code, prompt).join('\n')).find(Boolean);
}
