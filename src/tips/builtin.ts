import { join } from '../base/paths';
import type { TipSet } from './library';
import type { Tip } from './tip';

/** The built-in tips from dist/tips.json, so that start-up reads one file and no Markdown or YAML. */
export function builtinTips(json: Uint8Array, root: string): TipSet {
  const stored = JSON.parse(new TextDecoder().decode(json)) as Tip[];
  const tips = stored.map((tip) => ({ ...tip, root, file: join(root, `${tip.id}.md`) }));
  return { root, origin: 'builtin', tips, problems: [] };
}
