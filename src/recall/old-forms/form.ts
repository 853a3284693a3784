import type { Language } from '../../syntax/language';
import type { SyntaxNode } from '../../syntax/node';
import { splitFrontMatter } from '../../tips/front-matter';
import { readTriggers } from '../../tips/read-triggers';
import type { Trigger } from '../../tips/tip';
import type { Contrast } from './contrasts';
import { idsFor } from './kin';
import type { KnownForm } from './known/known-form';

/** Code that a note replaces. */
export interface OldForm {
  readonly language: Language;
  /** As the hover shows it. */
  readonly subject: string;
  readonly replacement?: string;
  /** The front matter that finds it. */
  readonly keys: object;
  readonly trigger: Trigger;
  readonly worth?: number;
  /** Set if it comes from the catalogue, and not from the note's examples. */
  readonly known?: KnownForm;
  /** It needs no trial on the old example, which may drop a result that the form asks to be used. */
  readonly isProven?: boolean;
  /** Where it is set and false, the match is a hover and no more. */
  readonly isWorthAt?: (node: SyntaxNode) => boolean;
}

const LONGEST_REPLACEMENT = 60;

/** The trigger is read from the keys as a tip's is, so that the rule finds just what the hover did. */
export function oldForm(
  { language, writtenIn = language }: Contrast,
  finds: object,
  subject: string,
  fresh: string,
  worth?: number,
): OldForm {
  const keys = { language: idsFor([writtenIn, language], subject), ...finds };
  const { fields } = splitFrontMatter(`---\n${JSON.stringify(keys)}\n---\n`);
  const trigger = readTriggers(fields, undefined)[0] as Trigger;
  const replacement = onOneLine(fresh);
  return {
    language,
    keys,
    trigger,
    worth,
    subject: onOneLine(subject),
    replacement: replacement !== '' && replacement.length <= LONGEST_REPLACEMENT ? replacement : undefined,
  };
}

function onOneLine(code: string): string {
  const lines = code.split('\n').map((line) => line.trim());
  return lines.map((line, index) => (index === 0 || line.startsWith('.') ? line : ` ${line}`)).join('');
}
