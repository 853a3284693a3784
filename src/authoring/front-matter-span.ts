import type { Span } from '../base/span';

const OPENING = /^\s*?^---[ \t]*\r?\n/my;

/** Where the YAML between a note's `---` lines stands. It needs no parser, so it is cheap to ask of any file. */
export function frontMatterOf(text: string): Span | undefined {
  OPENING.lastIndex = 0;
  const start = OPENING.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const length = text.slice(start).search(/^(---|\.\.\.)[ \t]*$/m);
  return length < 0 ? undefined : { start, end: start + length };
}

export function declaresTrigger(text: string): boolean {
  const block = frontMatterOf(text);
  return block !== undefined && /^(rules?|text)[ \t]*:/m.test(text.slice(block.start, block.end));
}
