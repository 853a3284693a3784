import type { SyntaxNode } from './node';

/** The tokens in `scope` that are spelt `name`, or `name` after `sigil`. Searching the text spares a walk over the whole tree. */
export function mentionsOf(name: string, scope: SyntaxNode, sigil = ''): SyntaxNode[] {
  return scope
    .offsetsOf(name)
    .map((start) => scope.covering({ start, end: start + name.length }))
    .filter(({ text }) => text === name || text === sigil + name);
}
