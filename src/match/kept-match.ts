// A match that is carried from one version of a file to the next, in which its code has at most moved.
import type { Span } from '../base/span';
import type { SyntaxNode } from '../syntax/node';
import type { Source } from '../syntax/source';
import type { Captures } from './captures';
import type { NodeMatch } from './match';

/** Nodes can share a span, but not a depth too. */
interface Address extends Span {
  readonly depth: number;
}

export interface StoredMatch {
  readonly node: Address;
  readonly mark: Span;
  readonly captures: readonly (readonly [string, readonly Address[]])[];
}

export type Move = (span: Span) => Span;

/** Undefined if it has an empty node, which its span would not lead back to. */
export function storeMatch({ node, mark, captures }: NodeMatch, move: Move): StoredMatch | undefined {
  if ([node, ...[...captures.values()].flat()].some(({ start, end }) => start === end)) return undefined;
  const addressOf = (each: SyntaxNode): Address => ({ ...move(each), depth: each.depth });
  return {
    node: addressOf(node),
    mark: move(mark),
    captures: [...captures].map(([name, nodes]) => [name, nodes.map(addressOf)]),
  };
}

/** Its nodes are looked up on demand, as a hint needs only the mark. */
export class KeptMatch implements NodeMatch {
  readonly start: number;
  readonly end: number;
  readonly mark: Span;
  private knownCaptures: Captures | undefined;

  constructor(
    readonly source: Source,
    private readonly root: SyntaxNode,
    private readonly stored: StoredMatch,
    private readonly move: Move,
  ) {
    ({ start: this.start, end: this.end } = move(stored.node));
    this.mark = move(stored.mark);
  }

  get node(): SyntaxNode {
    return this.nodeAt(this.stored.node);
  }

  get captures(): Captures {
    return (this.knownCaptures ??= new Map(
      this.stored.captures.map(([name, addresses]) => [name, addresses.map((address) => this.nodeAt(address))]),
    ));
  }

  /** Where each capture stands, which needs no look at the tree. */
  spansOf(name: string): Span[] | undefined {
    return this.stored.captures.find(([own]) => own === name)?.[1].map(this.move);
  }

  private nodeAt(address: Address): SyntaxNode {
    let node = this.root.covering(this.move(address));
    while (node.parent && node.depth > address.depth) node = node.parent;
    return node;
  }
}
