// Most notes say what the line already does. A mark is for one that tells what the line does not show.
import { anyOf } from '../base/regex-parts';
import type { Tip } from '../tips/tip';
import { plainName } from './subjects/vocabulary';
import { claimedOf } from './sureness';

export const WORTH = {
  fault: 1,
  attached: 0.9,
  warnsInTitle: 0.8,
  longWay: 0.65,
  warns: 0.6,
  onlyShorter: 0.5,
} as const;

/** One name for another is a matter of style, and a warning in passing is of a rare case. */
export const isSlight = (worth: number): boolean => worth <= WORTH.warns;

const ALARM = anyOf(
  [
    /\b(?:gotcha|pitfall|footgun|caveat|silently|careful|beware|deprecated|unexpected|watch out|dangerous)/,
    /\bside.effect|陷阱|踩坑|注意|주의/,
  ],
  'i',
);
// In a sentence these are ordinary words.
const CAUTION = /\b(?:surpris|warns?\b|bad\b|unsafe|avoid\b|never\b)/i;
const COST = /\b(?:slow|expensive|performance)\b/i;
// Whether several uses get in each other's way, one of them does not show.
const ABOUT_SEVERAL = /\b(?:order matters|order of|precedence|twice|more than once)\b/i;
const BEFORE_REMEDY = /^(?:with|via|prefer)$/;

/** A fact about the name holds for each use of it. One about some values holds only where those come in. */
function isClaimOn(title: string, name: string): boolean {
  return plainName(name) !== '' && plainName(claimedOf(title) ?? '').includes(plainName(name));
}

/** In “Avoid gaps with X” and “Prefer X”, X is the remedy, and a line that has it needs no warning. */
function isRemedy(title: string, name: string): boolean {
  const words = title.toLowerCase().split(/[\s`#.]+/);
  const index = words.indexOf(name.toLowerCase());
  return index > 0 && words.slice(Math.max(0, index - 2), index).some((word) => BEFORE_REMEDY.test(word));
}

/** For a note that warns of `name`. A warning about something else in the note does not count. */
export function worthOfWarning(tip: Tip, name: string, isTitleNeeded = false): number | undefined {
  const { title, topics } = tip.note ?? { title: '', topics: [] };
  if (ABOUT_SEVERAL.test(title)) return undefined;
  // What is slow matters where it runs often, which a use of it does not show.
  if (COST.test(title)) return isRemedy(title, name) ? undefined : WORTH.onlyShorter;
  if (ALARM.test([title, ...topics].join(' '))) return WORTH.warnsInTitle;
  if (isRemedy(title, name)) return undefined;
  if (CAUTION.test(title) || isClaimOn(title, name)) return WORTH.warnsInTitle;
  // Further down, a warning is about a corner of the topic.
  const summary = tip.summary.toLowerCase();
  return !isTitleNeeded && ALARM.test(summary) && summary.includes(name.toLowerCase()) ? WORTH.warns : undefined;
}
