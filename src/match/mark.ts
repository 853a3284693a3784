import { lineEnd } from '../base/lines';
import type { Span } from '../base/span';
import type { SyntaxNode } from '../syntax/node';
import { spanOf, type Captures } from './captures';

// The part that names a node: a call's method, an expression's operator, a definition's name, a pair's key.
const NAMING_FIELDS = [
  'method',
  'function',
  'constructor',
  'property',
  'attribute',
  'operator',
  'name',
  'key',
  'field',
  'macro',
];
const TOKEN_LIKE = /string|symbol|regex|heredoc/;

/** `mark` is a metavariable or the text of a token in the match. Without it, the token that names the node is marked. */
export function markOf(node: SyntaxNode, captures: Captures, mark: string | undefined): Span {
  let chosen: Span | undefined;
  if (mark?.startsWith('$')) chosen = spanOf(captures.get(mark.replace(/^\$+/, '')) ?? []);
  else if (mark !== undefined) chosen = shallowest(node, mark) ?? node.field(mark);
  const { start, end } = chosen ?? namingToken(node);
  return { start, end: start + onOneLine({ start: 0, end: end - start }, node.slice(start, end)).end };
}

export function onOneLine({ start, end }: Span, text: string): Span {
  return { start, end: text.slice(start, end).includes('\n') ? lineEnd(text, start) : end };
}

/** Level by level, so that in `a.try(:b).try(:c)` each call marks its own `try`. */
function shallowest(node: SyntaxNode, text: string): SyntaxNode | undefined {
  for (let level: readonly SyntaxNode[] = [node]; level.length > 0; level = level.flatMap((inner) => inner.children)) {
    const found = level.findLast((inner) => inner.end - inner.start === text.length && inner.text === text);
    if (found) return found;
  }
  return undefined;
}

function namingToken(node: SyntaxNode): SyntaxNode {
  const [first] = node.children;
  if (!first || TOKEN_LIKE.test(node.kind)) return node;
  const named = node.grammar.patterns?.namingPart?.(node);
  if (named) return namingToken(named);
  if (!first.isNamed && /^\w/.test(first.kind)) return first;
  for (const name of NAMING_FIELDS) {
    const part = node.field(name);
    if (part) return namingToken(part);
  }
  return node.children.find((child) => !child.isNamed) ?? namingToken(first);
}
