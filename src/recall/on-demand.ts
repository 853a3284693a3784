// The placers bring the Markdown and YAML libraries with them, which a library without notes should not wait for.
import { cached } from '../base/cache';
import type { Library } from '../tips/library';
import type * as Recall from '.';

const haveNotes = new WeakMap<Library, boolean>();

export function hasNotes(library: Library): boolean {
  return cached(haveNotes, library, () => library.tips.some(({ note }) => note));
}

/** Undefined if the library has no plain note. */
export function recallFor(library: Library): typeof Recall | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `Engine.covers` cannot wait for an import.
  return hasNotes(library) ? (require('.') as typeof Recall) : undefined;
}
