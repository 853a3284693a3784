import type { Node } from 'web-tree-sitter';
import { count, LIMITS, Refusal } from '../base/limits';
import { contains, lastStartingBy, type Span } from '../base/span';

/**
 * A tree-sitter node that remembers what it has read. Each question to tree-sitter crosses into WASM, and asking for a
 * parent walks down from the root, so the matcher would spend most of its time there. One node has one wrapper: compare with `===`.
 */
export class SyntaxNode implements Span {
  readonly start: number;
  private readonly depth: number;
  private knownEnd: number | undefined;
  private knownKind: string | undefined;
  private knownNamed: boolean | undefined;
  private knownChildren: readonly SyntaxNode[] | undefined;

  constructor(
    private readonly raw: Node,
    /** The text of the whole file. */
    readonly source: string,
    readonly parent?: SyntaxNode,
    /** Its place among all its parent's children. */
    readonly index = 0,
  ) {
    this.start = raw.startIndex;
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > LIMITS.nesting) throw new Refusal(`its code is nested deeper than the limit of ${count(LIMITS.nesting)} levels`);
  }

  get end(): number {
    return (this.knownEnd ??= this.raw.endIndex);
  }

  get kind(): string {
    return (this.knownKind ??= this.raw.type);
  }

  /** False for punctuation and keywords. */
  get isNamed(): boolean {
    return (this.knownNamed ??= this.raw.isNamed);
  }

  get isComment(): boolean {
    return this.kind === 'comment';
  }

  /** Comments and heredoc bodies can turn up between any two tokens. */
  get isExtra(): boolean {
    return this.isComment || this.kind === 'heredoc_body';
  }

  get isMissing(): boolean {
    return this.raw.isMissing;
  }

  get hasError(): boolean {
    return this.raw.hasError;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get children(): readonly SyntaxNode[] {
    return (this.knownChildren ??= this.raw.children.map((child, index) => new SyntaxNode(child, this.source, this, index)));
  }

  /** Children that carry meaning: no punctuation, keywords, comments or heredoc bodies. */
  get operands(): SyntaxNode[] {
    return this.children.filter((child) => child.isNamed && !child.isExtra);
  }

  get root(): SyntaxNode {
    return this.parent?.root ?? this;
  }

  field(name: string): SyntaxNode | undefined {
    const id = this.raw.childForFieldName(name)?.id;
    return id === undefined ? undefined : this.children.find((child) => child.raw.id === id);
  }

  /** The nearest ancestor of one of these kinds. */
  closest(...kinds: string[]): SyntaxNode | undefined {
    let node = this.parent;
    while (node && !kinds.includes(node.kind)) node = node.parent;
    return node;
  }

  /** Nearest first. */
  ancestors(): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    for (let node = this.parent; node; node = node.parent) found.push(node);
    return found;
  }

  /** In source order. `enter` says whether to look inside a descendant. */
  *descendants(enter: (node: SyntaxNode) => boolean = () => true): Generator<SyntaxNode> {
    const pending = this.children.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      yield node;
      if (enter(node)) for (const child of node.children.toReversed()) pending.push(child);
    }
  }

  /** This node and its descendants of these kinds. Much quicker than filtering `descendants`, as the walk stays in WASM. */
  findKinds(...kinds: string[]): SyntaxNode[] {
    // The binding puts ERROR first in a list that must be sorted, and so finds nothing else.
    if (kinds.length > 1 && kinds.includes('ERROR')) return [this, ...this.descendants()].filter(({ kind }) => kinds.includes(kind));
    return this.raw.descendantsOfType(kinds).flatMap((raw) => {
      let node: SyntaxNode | undefined = this.covering({ start: raw.startIndex, end: raw.endIndex });
      while (node && node.raw.id !== raw.id) node = node.parent;
      return node ?? [];
    });
  }

  /** The kind of `covering(span)`, found inside WASM without making the nodes on the way. */
  kindAt({ start, end }: Span): string {
    return this.raw.descendantForIndex(start, end)?.type ?? this.kind;
  }

  /** The smallest node that holds all of `span`; this one if no descendant does. */
  covering(span: Span): SyntaxNode {
    const { children } = this;
    const child = children[lastStartingBy(children, span.start, (node) => node.start)];
    return child && contains(child, span) ? child.covering(span) : this;
  }
}

/** Whether two nodes are the same code, whatever their layout and comments. */
export function isSameCode(a: SyntaxNode, b: SyntaxNode): boolean {
  if (a.text === b.text) return true;
  if (a.kind !== b.kind || a.children.length === 0) return false;
  const [left, right] = [a, b].map((node) => node.children.filter((child) => !child.isExtra)) as [SyntaxNode[], SyntaxNode[]];
  return left.length === right.length && left.every((child, index) => isSameCode(child, right[index] as SyntaxNode));
}
