import type { Tip } from './tip';

/** The id of the file that a note is in. */
export function fileIdOf({ id, section }: Tip): string {
  return section ? id.slice(0, id.lastIndexOf('#')) : id;
}

/** The ids that mean this tip, its own first: a file's id covers its sections. */
export function idsOf(tip: Tip): string[] {
  return tip.section ? [tip.id, fileIdOf(tip)] : [tip.id];
}

export function isAmongIds(tip: Tip, ids: readonly string[]): boolean {
  return idsOf(tip).some((id) => ids.includes(id));
}
