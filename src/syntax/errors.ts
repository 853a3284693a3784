import { lineEnd, lineStart } from '../base/lines';
import { touches, type Span } from '../base/span';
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

/** Whether an error stands on the lines of `span`, or on the line before or after them. */
export function isNearError(spots: readonly Span[], text: string, span: Span): boolean {
  if (spots.length === 0) return false;
  const nextLine = text.indexOf('\n', span.end) + 1;
  const zone = {
    start: lineStart(text, Math.max(0, lineStart(text, span.start) - 1)),
    end: nextLine === 0 ? text.length : lineEnd(text, nextLine),
  };
  // After one unclosed bracket, the `end` of each later method can be a stray too, with nothing wrong around it.
  return spots.some((spot, index) => touches(spot, zone) && (index === 0 || text.slice(spot.start, spot.end) !== 'end'));
}
