import type { Node } from 'web-tree-sitter';
import { count, LIMITS, Refusal } from '../base/limits';
import { contains, lastStartingBy, type Span } from '../base/span';
import { addFootprint, emptyFootprint, noteRead, noteSearch, trace, tracing, type Footprint } from './footprint';
import { commentKindsOf, type GrammarSpec } from './grammar-spec';
import type { OffsetMap } from './offset-map';

// Past this many, listing all children costs less than searching those that were met.
const MOST_MET = 100;

/**
 * A tree-sitter node that remembers what it has read. Each question to tree-sitter crosses into WASM, and asking for a
 * parent walks down from the root, so the matcher would spend most of its time there. One node has one wrapper: compare with `===`.
 */
export class SyntaxNode implements Span {
  readonly start: number;
  readonly depth: number;
  private knownEnd: number | undefined;
  private knownKind: string | undefined;
  private knownNamed: boolean | undefined;
  private knownIndex = 0;
  /** Children that were met one at a time, before all were asked for. */
  private met: SyntaxNode[] | undefined;
  private answers: Map<string, { readonly answer: unknown; readonly footprint?: Footprint }> | undefined;
  private knownChildren: readonly SyntaxNode[] | undefined;

  constructor(
    private readonly raw: Node,
    private readonly fileText: string,
    readonly grammar: GrammarSpec,
    private readonly offsets?: OffsetMap,
    readonly parent?: SyntaxNode,
  ) {
    this.start = this.startOf(raw);
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > LIMITS.nesting)
      throw new Refusal(`its code is nested deeper than the limit of ${count(LIMITS.nesting)} levels`);
  }

  /** The text of the whole file. What reads it is tried again at every keystroke, so prefer `text` or `slice`. */
  get source(): string {
    noteRead();
    return this.fileText;
  }

  /** How many nodes it has, counting itself. */
  get size(): number {
    noteRead(this);
    return this.raw.descendantCount;
  }

  get end(): number {
    return (this.knownEnd ??= this.endOf(this.raw));
  }

  get kind(): string {
    return (this.knownKind ??= this.raw.type);
  }

  /** False for punctuation and keywords. */
  get isNamed(): boolean {
    return (this.knownNamed ??= this.raw.isNamed);
  }

  get isComment(): boolean {
    return commentKindsOf(this.grammar).includes(this.kind);
  }

  /** Whether it is of a kind that, like a comment, can turn up between any two tokens. */
  get isExtra(): boolean {
    return this.isComment || (this.grammar.extraKinds?.includes(this.kind) ?? false);
  }

  get isMissing(): boolean {
    return this.raw.isMissing;
  }

  get hasError(): boolean {
    noteRead(this);
    return this.raw.hasError;
  }

  get text(): string {
    noteRead(this);
    return this.fileText.slice(this.start, this.end);
  }

  /** Any stretch of the file's text. */
  slice(start: number, end: number): string {
    noteRead({ start, end });
    return this.fileText.slice(start, end);
  }

  /** As `text.includes`, but the answer rests only on the place where `part` is found. */
  includes(part: string): boolean {
    const start = this.fileText.indexOf(part, this.start);
    const isFound = start >= 0 && start + part.length <= this.end;
    noteRead(isFound ? { start, end: start + part.length } : this);
    return isFound;
  }

  /** Where `name` stands in its text, other than as part of a longer word. */
  offsetsOf(name: string): number[] {
    noteSearch(this, 'names', name);
    const text = this.fileText.slice(this.start, this.end);
    const found: number[] = [];
    for (let at = name === '' ? -1 : text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
      const isPart =
        /^\w\w$/.test(text.charAt(at - 1) + name.charAt(0)) ||
        /^\w\w$/.test(name.slice(-1) + text.charAt(at + name.length));
      if (isPart) continue;
      found.push(this.start + at);
      noteRead({ start: this.start + at, end: this.start + at + name.length });
    }
    return found;
  }

  /** Whether part of its text belongs to no child, as the digits of CSS's `10px` do. */
  get hasHiddenText(): boolean {
    const gapStarts = [this.start, ...this.children.map(({ end }) => end)];
    const isText = (start: number, index: number): boolean =>
      /[^\s\\;]/.test(this.fileText.slice(start, this.children[index]?.start ?? this.end));
    return this.children.length > 0 && gapStarts.some(isText);
  }

  get children(): readonly SyntaxNode[] {
    this.noteOpened();
    if (this.knownChildren) return this.knownChildren;
    const met = this.met && new Map(this.met.map((child) => [child.raw.id, child]));
    this.met = undefined;
    return (this.knownChildren = this.raw.children.map((raw, index) => {
      const child = met?.get(raw.id) ?? new SyntaxNode(raw, this.fileText, this.grammar, this.offsets, this);
      child.knownIndex = index;
      return child;
    }));
  }

  /** Its place among all its parent's children. */
  get index(): number {
    return this.parent?.children ? this.knownIndex : 0;
  }

  /** Children that carry meaning: no punctuation, keywords or extras. */
  get operands(): SyntaxNode[] {
    return this.children.filter((child) => child.isNamed && !child.isExtra);
  }

  get root(): SyntaxNode {
    return this.parent?.root ?? this;
  }

  /** Works out an answer about this node once. A WeakMap would do, but its values keep whole trees alive through minor collections. */
  remember<Answer>(question: string, workOut: () => Answer): Answer {
    let known = this.answers?.get(question);
    if (!known) {
      const footprint = tracing && emptyFootprint();
      known = { answer: tracing && footprint ? trace(tracing.watched, footprint, workOut) : workOut(), footprint };
      (this.answers ??= new Map()).set(question, known);
    }
    // Whoever takes an answer depends on all that went into it.
    if (tracing && known.footprint) addFootprint(tracing.footprint, known.footprint);
    else noteRead();
    return known.answer as Answer;
  }

  field(name: string): SyntaxNode | undefined {
    this.noteOpened();
    const raw = this.raw.childForFieldName(name);
    if (!raw) return undefined;
    const known = (this.knownChildren ?? this.met)?.find((child) => child.raw.id === raw.id);
    return known ?? (this.knownChildren ? undefined : this.meet(raw));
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
    if (kinds.length > 1 && kinds.includes('ERROR'))
      return [this, ...this.descendants()].filter(({ kind }) => kinds.includes(kind));
    for (const kind of kinds) noteSearch(this, 'kinds', kind);
    return this.raw.descendantsOfType(kinds).flatMap((raw) => {
      let node: SyntaxNode | undefined = this.covering({ start: this.startOf(raw), end: this.endOf(raw) });
      while (node && node.raw.id !== raw.id) node = node.parent;
      node?.noteOpened();
      return node ?? [];
    });
  }

  /** The kind of `covering(span)`, found inside WASM without making the nodes on the way. */
  kindAt({ start, end }: Span): string {
    noteRead({ start, end });
    return this.raw.descendantForIndex(this.inTree(start), this.inTree(end))?.type ?? this.kind;
  }

  /** The smallest node that holds all of `span`; this one if no descendant does. */
  covering(span: Span): SyntaxNode {
    const child = this.childAt(span);
    return child && contains(child, span) ? child.covering(span) : this;
  }

  /** Most of the way down to an anchor, the siblings are never needed. Making them was most of a keystroke's cost. */
  private childAt(span: Span): SyntaxNode | undefined {
    this.noteOpened();
    if (this.knownChildren || span.start === span.end || (this.met?.length ?? 0) >= MOST_MET) {
      return this.children[lastStartingBy(this.children, span.start, (node) => node.start)];
    }
    const known = this.met?.findLast((child) => child.start <= span.start && span.start < child.end);
    const raw = known ? undefined : this.raw.firstChildForIndex(this.inTree(span.start));
    return raw && this.startOf(raw) <= span.start ? this.meet(raw) : known;
  }

  /** The nodes around a watched definition keep their children, whatever is typed in it. */
  private noteOpened(): void {
    if (tracing && contains(tracing.watched, this)) noteRead();
  }

  private startOf({ startIndex }: Node): number {
    return this.offsets ? this.offsets.startInFile(startIndex) : startIndex;
  }

  private endOf({ endIndex }: Node): number {
    return this.offsets ? this.offsets.endInFile(endIndex) : endIndex;
  }

  private inTree(offset: number): number {
    return this.offsets ? this.offsets.inParsedText(offset) : offset;
  }

  private meet(raw: Node): SyntaxNode {
    const child = new SyntaxNode(raw, this.fileText, this.grammar, this.offsets, this);
    (this.met ??= []).push(child);
    return child;
  }
}

/** Whether two nodes are the same code, whatever their layout and comments. */
export function isSameCode(a: SyntaxNode, b: SyntaxNode): boolean {
  if (a.text === b.text) return true;
  if (a.kind !== b.kind || a.children.length === 0 || a.hasHiddenText || b.hasHiddenText) return false;
  const [left, right] = [a, b].map((node) => node.children.filter((child) => !child.isExtra)) as [
    SyntaxNode[],
    SyntaxNode[],
  ];
  return left.length === right.length && left.every((child, index) => isSameCode(child, right[index] as SyntaxNode));
}
