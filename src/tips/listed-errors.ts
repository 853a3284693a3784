import type { Field } from './field';

/** The messages under `error`, of which `false` says that there are none. */
export function listedErrors(fields: Field): string[] | undefined {
  const field = fields.get('error');
  if (field?.value === false) return [];
  const messages = field?.items().flatMap(({ value }) => messageIn(value) ?? []);
  // Other tools have this key too, with flags and mappings under it.
  return messages?.length && !field?.isMapping ? messages : undefined;
}

/** To YAML, `- fatal: bad object` is a mapping. */
function messageIn(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  const [pair, ...more] = Object.entries(value ?? {});
  return more.length === 0 && typeof pair?.[1] === 'string' ? pair.join(': ') : undefined;
}
