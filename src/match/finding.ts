import type { Severity, Tip, Trigger } from '../tips/tip';
import type { Match } from './match';

/** A tip at a place in a file. It holds syntax nodes, so it lives only as long as its source. */
export interface Finding {
  readonly tip: Tip;
  readonly trigger: Trigger;
  readonly severity: Severity;
  readonly message: string;
  readonly match: Match;
}
