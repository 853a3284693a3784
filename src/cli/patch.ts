import { structuredPatch } from 'diff';
import { hasColour, paintFor, type Style } from './colour';
import { clearStatus, displayPath, printable } from './output';
import type { Change } from './scan-file';

const STYLES: Partial<Record<string, Style>> = { '-': 'red', '+': 'green', '@': 'cyan' };

/** For a pipe it has the file's own bytes, so that `git apply` takes it. */
export function printPatch({ path, before, after }: Change): void {
  const name = displayPath(path);
  const header = [`--- ${quoted(`a/${name}`)}`, `+++ ${quoted(`b/${name}`)}`];
  clearStatus();
  if (process.stdout.isTTY || hasColour(process.stdout)) {
    const paint = paintFor(process.stdout);
    const body = hunks(before.text, after.text).map((line) => {
      const [style, shown] = [STYLES[line.charAt(0)], printable(line.replace(/\r$/, ''))];
      return style ? paint(style, shown) : shown;
    });
    process.stdout.write(`${[...header.map((line) => paint('bold', printable(line))), ...body].join('\n')}\n`);
  } else {
    const raw = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
    process.stdout.write(`${header.join('\n')}\n`);
    process.stdout.write(`${hunks(raw(before.bytes), raw(after.bytes)).join('\n')}\n`, 'latin1');
  }
}

/** As git writes a name: a tab ends one with a space, and control characters are in octal. */
function quoted(name: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = name.replace(/[\p{Cc}"\\]/gu, (character) => Array.from(Buffer.from(character), octal).join(''));
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

function hunks(before: string, after: string): string[] {
  const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return structuredPatch('', '', before, after, '', '', { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
}
