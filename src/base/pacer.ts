const SLICE_MILLISECONDS = 12;

// One clock for all work: two jobs that run back to back block the thread as much as one long job.
let sliceStart: number | undefined;
const waiting: (() => void)[] = [];

function nextTurn(callback: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(callback);
  else setTimeout(callback, 0);
}

function startSlice(): number {
  if (sliceStart === undefined) {
    sliceStart = performance.now();
    nextTurn(() => (sliceStart = undefined));
  }
  return sliceStart;
}

/** Whether the thread has been held long enough that long work should call `pause`. */
export function shouldPause(): boolean {
  const start = startSlice();
  return performance.now() - start > SLICE_MILLISECONDS;
}

/** One job in each turn, as each takes a step before it asks again, and the steps of several would add up. */
function resumeNext(): void {
  startSlice();
  waiting.shift()?.();
  if (waiting.length > 0) nextTurn(resumeNext);
}

/** Lets keystrokes and other extensions run. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) nextTurn(resumeNext);
  });
}
