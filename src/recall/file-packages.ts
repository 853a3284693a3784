// Whether a file has a library at hand. Any one of `packages` will do.
import { cached } from '../base/cache';
import type { Language } from '../syntax/language';
import type { Layer } from '../syntax/source';
import type { RecallContext } from './placer';
import { packagesIn } from './subjects/libraries';
import { partsOf } from './subjects/vocabulary';

// Imports stand at the top.
const HEAD = 10_000;

const imports = new WeakMap<Layer, readonly string[]>();

export function isImportedIn(layer: Layer, packages: readonly string[]): boolean {
  const { text, language } = layer;
  const imported = cached(imports, layer, () =>
    language.recall ? packagesIn(text.slice(0, HEAD), language.recall) : [],
  );
  return packages.some((wanted) => imported.some((own) => own === wanted || partsOf(own).includes(wanted)));
}

/** `isAssumed` is the answer where no manifest tells. */
export async function isInProject(
  { project, file }: RecallContext,
  { id }: Language,
  packages: readonly string[],
  isAssumed: boolean,
): Promise<boolean> {
  for (const wanted of packages) if (await project.uses(file, id, wanted)) return true;
  return isAssumed && project.meets(file, id, { [packages[0] ?? '']: '*' });
}
