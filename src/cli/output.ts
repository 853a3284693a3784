import nodePath from 'node:path';
import { messageOf } from '../base/limits';
import type { Problem } from '../tips/tip';
import { toShown } from './native-paths';

/** A wrong call, or input that cannot be read: exit code 2. */
export class UsageError extends Error {}

/** Tips and file names come from other people, and a control character could drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function oneLine(text: string): string {
  return `${printable(text).replaceAll('\n', ' ')}\n`;
}

let hasStatus = false;

/** A line on the terminal that the next message replaces. */
export function showStatus(text: string): void {
  process.stderr.write(`\r${text}\x1b[K`);
  hasStatus = true;
}

export function clearStatus(): void {
  if (hasStatus) process.stderr.write('\r\x1b[K');
  hasStatus = false;
}

export function warn(message: string): void {
  clearStatus();
  process.stderr.write(oneLine(message));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${printable(JSON.stringify(value, undefined, 2))}\n`);
}

export function printItems<Item>(
  format: string,
  items: readonly Item[],
  toLine: (item: Item, index: number) => string,
): void {
  if (format === 'json') printJson(items);
  else process.stdout.write(items.map((item, index) => oneLine(toLine(item, index))).join(''));
}

export function displayPath(path: string): string {
  return toShown(nodePath, '.', path);
}

export function describeProblem({ file, line, message }: Problem): string {
  return `${displayPath(file)}:${line}: ${message}`;
}

/** Node's messages repeat the code, the call and the path around the cause. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/^E[A-Z]+: (.*?), \w+( '.*')?$/s, '$1');
}
