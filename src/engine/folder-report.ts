import { count } from '../base/limits';
import { pause, shouldPause } from '../base/pacer';
import { appearsOn } from '../recall';
import { terminalSubjectsOf } from '../recall/terminal/run-notes';
import type { Grammars } from '../syntax/grammars';
import type { Library, TipSet } from '../tips/library';
import { groupSkipped } from '../tips/skipped';
import type { Tip } from '../tips/tip';

// Placing a note may mean parsing its examples, so after an edit only that note is placed again.
const appears = new WeakMap<Tip, boolean>();

async function appearsAnywhere(tip: Tip, library: Library, grammars: Grammars): Promise<boolean> {
  if (tip.triggers.length > 0) return true;
  const { commands, errors } = terminalSubjectsOf(tip);
  return commands.length + errors.length > 0 || (await appearsOn(tip, library, grammars)).length > 0;
}

/** How many of a folder's notes come back on code, a command or an error. The rest are found only by search. */
export async function countAppearing({ tips }: TipSet, library: Library, grammars: Grammars): Promise<number> {
  for (const tip of tips) {
    if (shouldPause()) await pause();
    if (!appears.has(tip)) appears.set(tip, await appearsAnywhere(tip, library, grammars));
  }
  return tips.filter((tip) => appears.get(tip)).length;
}

export function describeAppearing(appearing: number): string {
  return `${count(appearing)} ${appearing === 1 ? 'appears' : 'appear'} on code or commands`;
}

/** What was loaded and what was left out, in two sentences. */
export function describeFolder({ tips, skipped = [] }: TipSet, appearing: number): string {
  const loaded = `${count(tips.length)} ${tips.length === 1 ? 'note' : 'notes'} loaded; ${describeAppearing(appearing)}.`;
  if (skipped.length === 0) return `${loaded} No file skipped.`;
  const reasons = groupSkipped(skipped).map(({ why, paths }) => `${count(paths.length)} ${why}`);
  return `${loaded} ${count(skipped.length)} ${skipped.length === 1 ? 'file' : 'files'} skipped: ${reasons.join(', ')}.`;
}
