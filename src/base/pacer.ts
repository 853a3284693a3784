const SLICE_MILLISECONDS = 12;

// One clock for all work: two jobs that run back to back block the thread as much as one long job.
let sliceStart: number | undefined;

function nextTurn(callback: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(callback);
  else setTimeout(callback, 0);
}

/** Whether the thread has been held long enough that long work should call `pause`. */
export function shouldPause(): boolean {
  const now = performance.now();
  if (sliceStart === undefined) {
    sliceStart = now;
    nextTurn(() => (sliceStart = undefined));
  }
  return now - sliceStart > SLICE_MILLISECONDS;
}

/** Lets keystrokes and other extensions run. */
export function pause(): Promise<void> {
  return new Promise(nextTurn);
}
