import type { Span } from './span';

export interface Edit extends Span {
  readonly text: string;
}

export function replace(span: Span, text: string): Edit {
  return { start: span.start, end: span.end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function inOrder(edits: readonly Edit[]): Edit[] {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Applies edits that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function growthOf(edit: Edit): number {
  return edit.text.length - (edit.end - edit.start);
}

// Slices compare at the speed of memcmp, so long equal stretches are skipped a block at a time.
const BLOCK = 1024;

/** The smallest single edit that turns `before` into `after`. */
export function difference(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head + BLOCK <= shortest && before.slice(head, head + BLOCK) === after.slice(head, head + BLOCK))
    head += BLOCK;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (splitsPair(before, head) || splitsPair(after, head)) head--;

  let oldEnd = before.length;
  let newEnd = after.length;
  const room = (): number => Math.min(oldEnd, newEnd) - head;
  while (room() >= BLOCK && before.slice(oldEnd - BLOCK, oldEnd) === after.slice(newEnd - BLOCK, newEnd)) {
    oldEnd -= BLOCK;
    newEnd -= BLOCK;
  }
  while (room() > 0 && before.charCodeAt(oldEnd - 1) === after.charCodeAt(newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  const widen = splitsPair(before, oldEnd) || splitsPair(after, newEnd) ? 1 : 0;
  return { start: head, end: oldEnd + widen, text: after.slice(head, newEnd + widen) };
}

/** Whether `offset` lies inside a surrogate pair or a CRLF, which an edit must treat as one character. */
export function splitsPair(text: string, offset: number): boolean {
  const previous = text.charCodeAt(offset - 1);
  const next = text.charCodeAt(offset);
  const isCrlf = previous === 13 && next === 10;
  const isSurrogatePair = (previous & 0xfc00) === 0xd800 && (next & 0xfc00) === 0xdc00;
  return isCrlf || isSurrogatePair;
}

/** The edits that take the original text straight to `result`, given those of two passes. */
export function compose(first: readonly Edit[], second: readonly Edit[], result: string): Edit[] {
  let shift = 0;
  // Both lists as spans of the text between the passes.
  const pieces = [
    ...inOrder(first).map((edit) => {
      const start = edit.start + shift;
      shift += growthOf(edit);
      return { start, end: start + edit.text.length, grewBefore: growthOf(edit), growsAfter: 0 };
    }),
    ...second.map((edit) => ({ start: edit.start, end: edit.end, grewBefore: 0, growsAfter: growthOf(edit) })),
  ].sort((a, b) => a.start - b.start);

  const composed: Edit[] = [];
  let [before, after, end] = [0, 0, -1];
  let [oldStart, newStart] = [0, 0];
  for (const piece of pieces) {
    if (piece.start <= end) composed.pop();
    else [oldStart, newStart] = [piece.start - before, piece.start + after];
    [before, after, end] = [before + piece.grewBefore, after + piece.growsAfter, Math.max(end, piece.end)];
    composed.push({ start: oldStart, end: end - before, text: result.slice(newStart, end + after) });
  }
  return composed;
}

/** Where the character at `offset` is after the edits: all of the new text, if an edit replaced it. */
export function whereAfter(edits: readonly Edit[], offset: number): Span {
  const shift = edits.reduce((sum, edit) => sum + (edit.end <= offset ? growthOf(edit) : 0), 0);
  const over = edits.find(({ start, end }) => start <= offset && offset < end);
  const start = (over?.start ?? offset) + shift;
  return { start, end: start + (over?.text.length ?? 1) };
}
