import { isSameCode, type SyntaxNode } from '../../../syntax/node';
import { callOf, type Call } from '../../../languages/ruby/call';
import { binaryOperatorOf, differsEachTime, withoutParentheses } from '../../../languages/ruby/expression';
import { valuesAssignedTo } from '../../../languages/ruby/origins';

/** `guard && guard.call`. */
export interface Link {
  readonly guard: SyntaxNode;
  readonly call: Call;
}

// `nil` answers these itself, so the guard before one should go and not become `&.`.
const TYPE_TESTS = ['is_a?', 'kind_of?', 'instance_of?'];
const COMPARISONS = ['==', '!=', '===', '!~', '<', '<=', '>', '>='];

/** The links of `a && a.b && a.b.c` in source order, given the `&&` of the last one. Empty for any other node. */
export function guardChainOf(node: SyntaxNode): Link[] {
  const last = linkOf(node);
  if (!last || (nextOperandOf(node) && linkOf(node.parent))) return [];
  const links = [last];
  for (let inner = sameKindOnLeft(node); inner; inner = sameKindOnLeft(inner)) {
    const link = linkOf(inner);
    if (!link) break;
    links.unshift(link);
  }
  return links.some(({ guard }) => guard.kind === 'self' || differsEachTime(guard) || mayBeFalse(guard)) ? [] : links;
}

/** The `c` of `a && b && c`, given `a && b`. */
export function nextOperandOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.parent && sameKindOnLeft(node.parent) === node ? node.parent.operands[1] : undefined;
}

function sameKindOnLeft(node: SyntaxNode): SyntaxNode | undefined {
  const [left] = node.operands;
  return left?.kind === 'binary' && binaryOperatorOf(left) === binaryOperatorOf(node) ? left : undefined;
}

/** Only one call past the guard: for `a && a.b.c`, a second `&.` would also forgive a nil `b`. */
function linkOf(node: SyntaxNode | undefined): Link | undefined {
  const [left, right] = node?.operands ?? [];
  if (!node || !left || right?.kind !== 'call') return undefined;
  const guard = sameKindOnLeft(node)?.operands[1] ?? left;
  // Most `&&` end here, before any further node is read.
  if (right.text[0] !== guard.text[0] || !['&&', 'and'].includes(binaryOperatorOf(node) ?? '')) return undefined;
  const call = callOf(right);
  return call && !TYPE_TESTS.includes(call.method.text) && isSamePath(guard, call.receiver)
    ? { guard, call }
    : undefined;
}

/** The same code, where `a&.b` counts as `a.b`. */
function isSamePath(a: SyntaxNode, b: SyntaxNode): boolean {
  if (isSameCode(a, b)) return true;
  const navigatesSafely = a.text.includes('&.') && !/["']/.test(a.text);
  return navigatesSafely && a.text.replaceAll('&.', '.') === b.text.replaceAll('&.', '.');
}

function mayBeFalse(guard: SyntaxNode): boolean {
  return isBoolean(guard) || (/^identifier$|_variable$/.test(guard.kind) && valuesAssignedTo(guard).some(isBoolean));
}

/** Whether the code shows that the value can be `false`. */
function isBoolean(wrapped: SyntaxNode): boolean {
  const node = withoutParentheses(wrapped);
  const operator = binaryOperatorOf(node) ?? '';
  if (operator === '&&' || operator === 'and') return node.operands.some(isBoolean);
  if (operator === '||' || node.kind === 'conditional') return node.operands.slice(1).some(isBoolean);
  if (node.kind === 'unary') return /^(?:!|not\b)/.test(node.text);
  return node.kind === 'false' || COMPARISONS.includes(operator) || (node.field('method')?.text.endsWith('?') ?? false);
}
