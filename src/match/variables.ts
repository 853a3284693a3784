import { abbreviate } from '../base/lines';
import { lineOfKey, TipError, type Trigger } from '../tips/tip';
import { METAVARIABLE, spanOf } from './captures';
import { KeptMatch } from './kept-match';
import type { Match } from './match';

/** A misspelt metavariable would put nothing, or its own name, into the user's code. */
export function checkVariables(trigger: Trigger, captured: ReadonlySet<string>, reserved?: RegExp): void {
  for (const key of ['fix', 'mark'] as const) {
    for (const [written, , name = ''] of trigger[key]?.matchAll(METAVARIABLE) ?? []) {
      if (!captured.has(name) && !reserved?.test(written))
        throw new TipError(
          lineOfKey(trigger, key),
          `\`${key}\` uses \`${written}\`, which the trigger does not capture`,
        );
    }
  }
}

/** Fills the metavariables of a message or a caveat. */
export function interpolate(sentence: string, match: Match): string {
  return sentence.replace(METAVARIABLE, (written, _, name: string) => {
    const nodes = match instanceof KeptMatch ? match.spansOf(name) : match.captures.get(name);
    const span = nodes && spanOf(nodes);
    return span ? abbreviate(match.source.text.slice(span.start, span.end), 40) : nodes ? '' : written;
  });
}
