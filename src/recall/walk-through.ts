import type { PlainNote } from '../tips/tip';

// In characters of prose. A block stands for a step, however long its output is.
const LONGEST_NOTE = 1_700;
const PER_BLOCK = 150;

/** Such a note goes through many steps, so that explaining one does not make it the point. */
export function isWalkThrough({ prose, blocks }: PlainNote): boolean {
  return prose.length + PER_BLOCK * blocks.length > LONGEST_NOTE;
}
