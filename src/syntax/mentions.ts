import { contains } from '../base/span';
import { emptyFootprint, trace, tracing } from './footprint';
import type { SyntaxNode } from './node';

/** The tokens in `scope` that are spelt `name`, or `name` after `sigil`. Searching the text spares a walk over the whole tree. */
export function mentionsOf(name: string, scope: SyntaxNode, sigil = ''): SyntaxNode[] {
  return tokensAt(scope.offsetsOf(name), name, scope, sigil);
}

/** A way to pick among mentions. It must hold no nodes, since it is used on later versions of the file too. */
export interface Picker<Picked> {
  readonly key: string;
  readonly sigil?: string;
  readonly pick: (mention: SyntaxNode) => Picked | undefined;
}

/** What `pick` makes of each mention. Unlike a filter on `mentionsOf`, an edit to one that it passes over changes nothing. */
export function pickMentions<Picked>(name: string, scope: SyntaxNode, picker: Picker<Picked>): Picked[] {
  const { key, sigil = '', pick } = picker;
  const pickAll = (mentions: SyntaxNode[]): Picked[] => mentions.map(pick).filter((each) => each !== undefined);
  if (!tracing || !contains(scope, tracing.watched)) return pickAll(mentionsOf(name, scope, sigil));
  const { watched, footprint } = tracing;
  const ask = picksAny(name, picker);
  if (trace(watched, emptyFootprint(), () => ask(watched))) return pickAll(mentionsOf(name, scope, sigil));
  footprint.denials.set(`${key} ${name}`, ask);
  const offsets = trace(watched, emptyFootprint(), () => scope.offsetsOf(name));
  const outside = offsets.filter((offset) => offset < watched.start || offset >= watched.end);
  return pickAll(tokensAt(outside, name, scope, sigil));
}

/** Made apart from its caller, whose nodes it would otherwise keep alive. */
function picksAny(name: string, { sigil, pick }: Picker<unknown>): (definition: SyntaxNode) => boolean {
  return (definition) => mentionsOf(name, definition, sigil).some((mention) => pick(mention) !== undefined);
}

function tokensAt(offsets: readonly number[], name: string, scope: SyntaxNode, sigil: string): SyntaxNode[] {
  return offsets
    .map((start) => scope.covering({ start, end: start + name.length }))
    .filter(({ text }) => text === name || text === sigil + name);
}
