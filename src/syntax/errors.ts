import { cached } from '../base/cache';
import { lineEnd, lineStart } from '../base/lines';
import { lastStartingBy, type Span } from '../base/span';
import type { SyntaxNode } from './node';

/**
 * Where the parser stumbled. An unclosed block can turn most of a file into one ERROR node whose statements are
 * still sound, so only its stray tokens count.
 */
export function errorSpots(root: SyntaxNode): Span[] {
  if (!root.hasError) return [];
  const spots: Span[] = [];
  for (const node of [root, ...root.descendants((inner) => inner.hasError)]) {
    if (!node.hasError) continue;
    if (node.kind === 'ERROR') {
      const strays = node.children.filter((child) => !child.isNamed);
      for (const spot of strays.length > 0 ? strays : [node]) spots.push(spot);
    } else if (node.isMissing) {
      spots.push(node);
    } else if (!node.children.some((child) => child.hasError)) {
      // A missing token that the grammar hides, such as a line break.
      spots.push({ start: node.end, end: node.end });
    }
  }
  return spots;
}

const zones = new WeakMap<readonly Span[], readonly Span[]>();

/** Whether an error stands on the lines of `span`, or on the line before or after them. */
export function isNearError(spots: readonly Span[], text: string, span: Span): boolean {
  if (spots.length === 0) return false;
  const quiet = cached(zones, spots, () => zonesAround(spots, text));
  return (quiet[lastStartingBy(quiet, span.end, ({ start }) => start)]?.end ?? -1) >= span.start;
}

/** The lines of the spots with one more on each side, in order and without overlaps. */
function zonesAround(spots: readonly Span[], text: string): Span[] {
  // After one unclosed bracket, the `end` of each later method can be a stray too, with nothing wrong around it.
  const telling = spots.filter((spot, index) => index === 0 || text.slice(spot.start, spot.end) !== 'end');
  const merged: { start: number; end: number }[] = [];
  let lastLineEnd = -1;
  for (const spot of telling.sort((a, b) => a.start - b.start)) {
    if (spot.end <= lastLineEnd) continue;
    const nextLine = text.indexOf('\n', spot.end) + 1;
    lastLineEnd = nextLine === 0 ? text.length : nextLine - 1;
    const start = lineStart(text, Math.max(0, lineStart(text, spot.start) - 1));
    const end = nextLine === 0 ? text.length : lineEnd(text, nextLine);
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = end;
    else merged.push({ start, end });
  }
  return merged;
}
