import type { StateBlock } from 'markdown-it';

/** A line's text, without its indentation or the signs of the blocks that hold it. */
export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]).trimEnd();
}
