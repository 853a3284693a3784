import { cached } from '../../base/cache';
import { ownCopy } from '../../base/own-copy';
import type { RecallSyntax } from '../../syntax/recall-syntax';
import type { SourceFile } from '../../syntax/source';
import type { Placement } from '../placer';

/** The methods and functions that a project defines itself. */
export class Definitions {
  private readonly names = new Map<RecallSyntax, Set<string>>();

  add({ text, language: { recall } }: SourceFile): void {
    if (!recall) return;
    const names = cached(this.names, recall, () => new Set());
    for (const found of text.matchAll(recall.definition))
      for (const name of found[1]?.match(recall.word) ?? []) if (!names.has(name)) names.add(ownCopy(name));
  }

  hasNamesakeOf({ namesake }: Placement): boolean {
    return namesake !== undefined && this.names.get(namesake.syntax)?.has(namesake.name) === true;
  }
}
