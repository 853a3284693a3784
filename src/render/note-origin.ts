import { abbreviate } from '../base/lines';
import { nameOf } from '../base/paths';
import type { Recalled } from '../match/finding';
import type { Tip } from '../tips/tip';
import { codeSpan, escapeMarkdown } from './markdown-text';

const LONGEST_CODE = 60;

export function ownerOf({ origin, root }: Tip): string {
  if (origin === 'builtin') return 'A built-in tip';
  return origin === 'team' ? 'Your team’s note' : `Your note in ${escapeMarkdown(nameOf(root))}`;
}

/** Markdown that says whose note this is, and why it is here. */
export function noteOrigin(tip: Tip, { reason, subject, replacement, isKnown }: Recalled): string {
  const code = (text: string): string => codeSpan(abbreviate(text, LONGEST_CODE));
  const owner = ownerOf(tip);
  if (isKnown)
    return `${owner} seems to apply to code like ${code(subject)}.${replacement === undefined ? '' : ` Try ${code(replacement)}.`}`;
  if (reason === 'old form')
    return `${owner} replaces ${code(subject)}${replacement === undefined ? '' : ` with ${code(replacement)}`}.`;
  return `${owner} ${reason === 'about' ? 'is attached to' : 'seems to be about'} ${code(subject)}.`;
}
