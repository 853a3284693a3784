import type { SyntaxNode } from '../../../syntax/node';
import { callOf } from '../../../languages/ruby/call';
import { argumentsOf, methodOf, wordOf } from '../../../languages/ruby/rails/arguments';

/** A path that is built on `Rails.root`. */
export interface RootPath {
  readonly form: 'interpolation' | 'file-join' | 'concatenation' | 'array-join';
  /** The whole expression. */
  readonly node: SyntaxNode;
  /** `Rails.root`, with the `to_s` or the `#{}` around it. */
  readonly head: SyntaxNode;
  /** What follows the root. An interpolated string is its own only segment. */
  readonly segments: readonly SyntaxNode[];
}

function isRailsRoot(node: SyntaxNode): boolean {
  return node.kind === 'call' && /^(?:::)?Rails\.root$/.test(node.text);
}

/** The string path that starts with this `Rails.root`. */
export function stringPathOn(root: SyntaxNode): RootPath | undefined {
  if (!isRailsRoot(root)) return undefined;
  let head = methodOf(root.parent) === 'to_s' && root.parent ? root.parent : root;
  if (head.parent?.kind === 'interpolation') {
    const string = head.parent.parent;
    if (string?.kind !== 'string' || string.operands[0] !== head.parent || head.parent.operands.length > 1)
      return undefined;
    if (string.operands.length > 1) return interpolated(string, head.parent);
    head = string;
  }
  const { parent } = head;
  const [first, ...segments] = parent?.operands ?? [];
  if (!parent || first !== head || !segments[0]) return undefined;
  if (parent.kind === 'binary') {
    const isPath = head !== root && parent.field('operator')?.text === '+' && isPathTail(segments[0].operands);
    return isPath && segments[0].kind === 'string'
      ? { form: 'concatenation', node: parent, head, segments }
      : undefined;
  }
  const call = callOf(parent.parent);
  if (call?.method.text !== 'join') return undefined;
  if (parent.kind === 'argument_list' && /^(?:::)?File$/.test(call.receiver.text))
    return { form: 'file-join', node: call.node, head, segments };
  const [separator] = call.args;
  const joinsWithSlash = wordOf(separator) === '/' || separator?.text === 'File::SEPARATOR';
  return parent.kind === 'array' && joinsWithSlash
    ? { form: 'array-join', node: call.node, head, segments }
    : undefined;
}

/** The strings with a leading slash that `join`, `+` or `/` adds to this `Rails.root`. */
export function absoluteSegmentsOn(root: SyntaxNode): SyntaxNode[] {
  const { parent } = root;
  if (!isRailsRoot(root) || parent?.operands[0] !== root) return [];
  const isOperator = parent.kind === 'binary' && /^[+/]$/.test(parent.field('operator')?.text ?? '');
  const segments = isOperator ? parent.operands.slice(1) : methodOf(parent) === 'join' ? argumentsOf(parent) : [];
  return segments.filter(({ kind, operands }) => kind === 'string' && operands[0]?.text.startsWith('/'));
}

function interpolated(string: SyntaxNode, head: SyntaxNode): RootPath | undefined {
  const tail = string.operands.slice(1);
  // "#{Rails.root}/" is a prefix to strip, and a key before a colon is a symbol.
  const isPrefix = tail.length === 1 && tail[0]?.text === '/';
  const isSymbol = string.slice(string.end, string.end + 1) === ':' && string.parent?.field('key') === string;
  return isPathTail(tail) && !isPrefix && !isSymbol
    ? { form: 'interpolation', node: string, head, segments: [string] }
    : undefined;
}

/** White space, a colon or a semicolon makes it a command, a sentence or a list of paths. */
function isPathTail(parts: readonly SyntaxNode[]): boolean {
  const isPathText = ({ kind, text }: SyntaxNode): boolean => kind === 'interpolation' || !/[\s:;\\]/.test(text);
  return parts[0]?.text.startsWith('/') === true && parts.every(isPathText);
}
