// A note on one dialect stays off code that is plainly in another.
import type { Dialect, TermSyntax } from '../../syntax/term-syntax';
import type { PlainNote } from '../../tips/tip';

// A file shows its dialect early on.
const HEAD = 20_000;

export function dialectsShownIn(code: string, { dialects = [] }: TermSyntax): Dialect[] {
  return dialects.filter(({ sign }) => sign.test(code.slice(0, HEAD)));
}

export function isForOtherDialect(note: PlainNote, { dialects = [] }: TermSyntax, shown: readonly Dialect[]): boolean {
  if (shown.length === 0) return false;
  const heading = [note.title, ...note.topics, ...note.languages].join(' ');
  const own = dialects.filter(({ name }) => name.test(heading));
  return own.length > 0 && !own.some((dialect) => shown.includes(dialect));
}
