import type { SyntaxNode } from './node';

/** The tokens in `scope` that are spelt `name`. Searching the text spares a walk over the whole tree. */
export function mentionsOf(name: string, scope: SyntaxNode): SyntaxNode[] {
  const { text, start } = scope;
  const found: SyntaxNode[] = [];
  for (let at = name === '' ? -1 : text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const node = scope.covering({ start: start + at, end: start + at + name.length });
    if (node.end - node.start === name.length) found.push(node);
  }
  return found;
}
