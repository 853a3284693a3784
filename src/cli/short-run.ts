// V8 optimises hot code on other threads, and Node waits for that before it exits. A short scan never gains it back.
import { statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

const MANY_FILES = 200;
const MANY_BYTES = 200_000;

/** `isLight` says that there is no work beyond reading these files: no notes to place and no passes of fixes. */
export function tuneForShortRun(paths: readonly string[], isLight: boolean): void {
  if (paths.length >= MANY_FILES) return;
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  if (isLight && paths.reduce((sum, path) => sum + sizeOf(path), 0) < MANY_BYTES) setFlagsFromString('--no-opt');
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // The scan reports it.
    return 0;
  }
}
