import type { SyntaxNode } from '../syntax/node';
import type { RelationName } from '../tips/tip';

export interface Reach {
  /** Whether the search ends at this node. The node itself is still tried. */
  readonly stopsAt: (node: SyntaxNode) => boolean;
  readonly field?: string;
}

/** The nodes that a relational rule tries, nearest first. */
export function* related(relation: RelationName, node: SyntaxNode, { stopsAt, field }: Reach): Generator<SyntaxNode> {
  if (relation === 'has') {
    const top = field === undefined ? node : node.field(field);
    if (top && top !== node) yield top;
    if (top && (top === node || !stopsAt(top))) yield* top.descendants((inner) => !stopsAt(inner));
    return;
  }
  let previous = node;
  for (let next = step(relation, node); next; next = step(relation, next)) {
    if (field === undefined || next.field(field) === previous) yield next;
    if (stopsAt(next)) return;
    previous = next;
  }
}

function step(relation: RelationName, node: SyntaxNode): SyntaxNode | undefined {
  return relation === 'inside' ? node.parent : node.parent?.children[node.index + (relation === 'precedes' ? 1 : -1)];
}
