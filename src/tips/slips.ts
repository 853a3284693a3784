import { nearMiss } from '../base/spelling';
import type { Field } from './field';
import { NOTE_KEYS, TRIGGER_KEYS } from './keys';
import { TAG_KEYS } from './tags';
import { TipError } from './tip';

// One letter from a key of ours, and in real use by site generators and slide tools.
const OTHER_TOOLS_KEYS = [
  'next',
  'marp',
  'test',
  'role',
  'save',
  'mask',
  'tabs',
  'tile',
  'then',
  'nonce',
  'commands',
  'errors',
];

export interface Slip {
  readonly error: TipError;
  /** A trigger would not do what its author meant. */
  readonly concernsTrigger: boolean;
}

/** Other tools' keys are left alone, but a misspelling of one of ours would be ignored in silence. */
export function misspeltKey(fields: Field): Slip | undefined {
  for (const [key, { line }] of fields.entries()) {
    if ([...OTHER_TOOLS_KEYS, ...TAG_KEYS, 'title'].includes(key.toLowerCase())) continue;
    const meant = nearMiss(key, [...TRIGGER_KEYS, ...NOTE_KEYS]);
    if (meant === undefined || meant === key) continue;
    const error = new TipError(line, `\`${key}\` is not supported here. Did you mean \`${meant}\`?`);
    return { error, concernsTrigger: meant === 'rules' || TRIGGER_KEYS.includes(meant) };
  }
  return undefined;
}
