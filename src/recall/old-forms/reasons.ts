// A replacement that mends something is worth more than one that is only shorter.
import { cached } from '../../base/cache';
import { anyOf } from '../../base/regex-parts';
import type { PlainNote } from '../../tips/tip';
import { WORTH } from '../worth';
import { DANGER, HARM, RETIRED } from './cues';

const GAIN = /\b(?:faster|safer|more (?:efficient|performant|secure))/;
const TROUBLE = /\b(?:bugs?|(?<!should )fails?|broken?|wrong|mistakes?|incorrect|unexpected|ignores|flaky)\b/;
const COST_OR_AGE = /\b(?:memory|performance|warn(?:s|ing)|legacy|no longer|removed)\b/;
const REASON = anyOf([HARM, GAIN, TROUBLE, COST_OR_AGE], 'i');
// What is said in passing is about something else.
const ASIDE = /\b(?:it should be noted|by the way|as an aside|incidentally|side note)\b[^.!?]{0,400}/gi;

const reasoned = new WeakMap<PlainNote, boolean>();
const dangerous = new WeakMap<PlainNote, boolean>();

const textOf = ({ title, prose }: PlainNote): string => `${title} ${prose.replace(ASIDE, '')}`;

export function givesReason(note: PlainNote): boolean {
  return cached(reasoned, note, () => REASON.test(textOf(note)));
}

/** A danger is there at each place. A cost may never be felt in a project, and a deprecation is one lesson for all. */
export function tellsOfDanger(note: PlainNote): boolean {
  return cached(dangerous, note, () => DANGER.test(textOf(note)));
}

/** One name for another holds wherever the name stands, so it takes more than that something can go wrong. */
export function worthOfName(note: PlainNote, worth: number): number {
  return [HARM, RETIRED].some((cue) => cue.test(textOf(note))) ? worth : worth * WORTH.onlyShorter;
}

/** A shape that the note plainly replaces needs no reason to be worth a mark, though the least. */
export function worthIn(note: PlainNote, worth: number, isStatedShape = false): number {
  if (givesReason(note)) return worth;
  return isStatedShape ? WORTH.longWay : worth * WORTH.onlyShorter;
}
