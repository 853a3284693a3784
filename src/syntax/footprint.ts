// Notes what a piece of work reads of a tree, to tell whether an edit in one definition could change its result.
import type { Span } from '../base/span';
import type { SyntaxNode } from './node';

export interface Footprint {
  /** Whether it read anything of the watched definition but its kind and its place. */
  isInside: boolean;
  /** What it looked for in code that holds the definition. It would have gone inside, had they been there. */
  readonly names: Set<string>;
  readonly kinds: Set<string>;
  /** Questions to which the definition said no, by a key. Each is asked again of its later versions. */
  readonly denials: Map<string, (definition: SyntaxNode) => boolean>;
}

/** Set only during `trace`, which cannot be interrupted: the work is synchronous. */
export let tracing: { readonly watched: SyntaxNode; readonly footprint: Footprint } | undefined;

export function emptyFootprint(): Footprint {
  return { isInside: false, names: new Set(), kinds: new Set(), denials: new Map() };
}

function withTracing<Result>(own: typeof tracing, work: () => Result): Result {
  const outer = tracing;
  tracing = own;
  try {
    return work();
  } finally {
    tracing = outer;
  }
}

export function trace<Result>(watched: SyntaxNode, footprint: Footprint, work: () => Result): Result {
  return withTracing({ watched, footprint }, work);
}

/** For work on another tree than the file's. */
export function untraced<Result>(work: () => Result): Result {
  return withTracing(undefined, work);
}

export function addFootprint(sum: Footprint, { isInside, names, kinds, denials }: Footprint): void {
  sum.isInside ||= isInside;
  for (const name of names) sum.names.add(name);
  for (const kind of kinds) sum.kinds.add(kind);
  for (const [key, ask] of denials) sum.denials.set(key, ask);
}

/** Without a span, anything in the file may have been read. */
export function noteRead(span?: Span): void {
  if (tracing && (!span || overlaps(span, tracing.watched))) tracing.footprint.isInside = true;
}

export function noteSearch(scope: Span, sort: 'names' | 'kinds', sought: string): void {
  if (tracing && overlaps(scope, tracing.watched)) tracing.footprint[sort].add(sought);
}

function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}
