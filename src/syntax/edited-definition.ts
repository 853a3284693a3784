import { contains, type Span } from '../base/span';
import { errorSpots } from './errors';
import type { SyntaxNode } from './node';
import type { Reading } from './recovery';

/** The innermost function or method that holds a change, and begins before it. */
export function definitionAround(root: SyntaxNode, change: Span): SyntaxNode | undefined {
  const kinds = root.grammar.facts?.functionKinds ?? [];
  const node = root.covering({ start: change.start - 1, end: change.end });
  return kinds.includes(node.kind) ? node : node.closest(...kinds);
}

/** The function or method with just this span. */
export function definitionAt(root: SyntaxNode, span: Span): SyntaxNode | undefined {
  const found = definitionAround(root, { start: span.start + 1, end: span.end - 1 });
  return found && contains(span, found) ? found : undefined;
}

/**
 * Sums up how the code outside a definition was parsed. The same text there can be read in another way after an edit
 * inside, such as an unclosed quote, and then this differs too.
 */
export function surroundingsOf(definition: SyntaxNode, { root, masked }: Reading): string {
  const fixed = (offset: number): string => (offset <= definition.start ? `${offset}` : `+${offset - definition.end}`);
  const placeOf = ({ start, end }: Span): string => `${fixed(start)}-${fixed(end)}`;
  const isOutside = ({ start, end }: Span): boolean => start <= definition.start || end > definition.end;
  return JSON.stringify([
    [definition, ...definition.ancestors()].map((node) => [node.kind, placeOf(node), node.size - definition.size]),
    masked.filter(isOutside).map(placeOf),
    errorSpots(root).filter(isOutside).map(placeOf),
  ]);
}
