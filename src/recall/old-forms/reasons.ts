// A replacement that mends something is worth more than one that is only shorter.
import { cached } from '../../base/cache';
import { anyOf } from '../../base/regex-parts';
import type { PlainNote } from '../../tips/tip';
import { WORTH } from '../worth';
import { HARM } from './cues';

const GAIN = /\b(?:faster|safer|more (?:efficient|performant|secure)|(?:failure|error) message)/;
const TROUBLE =
  /\b(?:bugs?|fails?|wrong|mistakes?|incorrect|unexpected|memory|performance|flaky|warning|no longer|removed|ignores)\b/;
const REASON = anyOf([HARM, GAIN, TROUBLE], 'i');

const reasoned = new WeakMap<PlainNote, boolean>();

export function givesReason(note: PlainNote): boolean {
  return cached(reasoned, note, () => REASON.test(`${note.title} ${note.prose}`));
}

export function worthIn(note: PlainNote, worth: number): number {
  return givesReason(note) ? worth : worth * WORTH.onlyShorter;
}
