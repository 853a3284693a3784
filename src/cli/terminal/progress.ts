import { showStatus } from '../output';

const MANY_FILES = 200;
const LONG_MILLISECONDS = 1_000;
const REDRAW_MILLISECONDS = 100;

/** Gives a function to call before each file. A short scan shows nothing. */
export function progressOf(total: number): () => void {
  let done = 0;
  let due = total >= MANY_FILES ? 0 : performance.now() + LONG_MILLISECONDS;
  return () => {
    done++;
    if (performance.now() < due) return;
    due = performance.now() + REDRAW_MILLISECONDS;
    showStatus(`Scanning ${done}/${total}`);
  };
}
