import { pause, shouldPause } from '../../base/pacer';
import * as CUES from './cues';

// V8 compiles a pattern at its first use and again at its second, apart for Latin-1 and for wider text.
const SAMPLES = ['a', 'a', '’', '’'];

/** The cues are large, and the first note to meet them all would pay for them in one turn. */
export async function compileCues(): Promise<void> {
  for (const cue of Object.values(CUES).flat()) {
    if (!(cue instanceof RegExp)) continue;
    for (const sample of SAMPLES) {
      if (shouldPause()) await pause();
      sample.search(cue);
    }
  }
}
