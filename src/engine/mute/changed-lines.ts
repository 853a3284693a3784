import { diffArrays } from 'diff';
import type { Finding } from '../../match/finding';

const MOST_EDITS = 1_000;

/** Keeps the findings that are marked on a line that `committed` lacks. */
export function onChangedLines(findings: readonly Finding[], committed: string | undefined): Finding[] {
  const source = findings[0]?.match.source;
  if (!source || committed === undefined) return [...findings];
  const isChanged = changedLines(source.text, committed);
  return findings.filter(({ match }) => isChanged(source.lines().lineOf(match.mark.start)));
}

/** Gives a test for lines, counted from 0. All lines of a largely rewritten file count as changed. */
export function changedLines(text: string, before: string, timeout = 30): (line: number) => boolean {
  const parts = diffArrays(before.split(/\r?\n/), text.split(/\r?\n/), { maxEditLength: MOST_EDITS, timeout });
  const changed = parts?.flatMap(({ value, added, removed }) => (removed ? [] : value.map(() => added)));
  return (line) => changed?.[line] ?? true;
}
