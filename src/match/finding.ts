import type { Severity, Tip, Trigger } from '../tips/tip';
import type { Match } from './match';

/** A tip at a place in a file. It holds syntax nodes, so it lives only as long as its source. */
export interface Finding {
  readonly tip: Tip;
  readonly trigger: Trigger;
  readonly severity: Severity;
  readonly message: string;
  readonly match: Match;
  /** Set for a plain note. */
  readonly recalled?: Recalled;
}

/** Why a plain note is at a place. */
export interface Recalled {
  /** The code that the note was found on, such as `JSON.parse`. It is the same at every such place. */
  readonly subject: string;
  /** `about`: its front matter says so. `old form`: the note replaces this. `subject`: it seems to be about this. */
  readonly reason: 'about' | 'old form' | 'subject';
  /** For an old form: what the note writes instead, if that is short. */
  readonly replacement?: string;
  /** For an old form that comes from the catalogue, and not from the note's words. */
  readonly isKnown?: boolean;
  /** For an old form: the front matter that would make the note a rule. */
  readonly keys?: object;
  /** Among the notes on one token, the highest comes first. */
  readonly rank: number;
  /** From 0 to 1, and set only where the note is sure and rare enough for a mark. */
  readonly worth?: number;
}
