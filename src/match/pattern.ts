import { errorSpots } from '../syntax/errors';
import type { Grammar } from '../syntax/grammar';
import { SyntaxNode } from '../syntax/node';
import { TipError, type PatternSource } from '../tips/tip';
import { rarest, tokenAnchor, type Anchors } from './anchor';

export type Pattern =
  | { readonly type: 'one'; readonly name?: string; readonly namedOnly: boolean }
  | { readonly type: 'many'; readonly name?: string }
  | { readonly type: 'token'; readonly kind: string; readonly text: string; readonly isNamed: boolean }
  | { readonly type: 'branch'; readonly kind: string; readonly children: readonly Pattern[]; readonly isRubyArguments: boolean };

// `$A` is not an identifier in Ruby or Python, so it is parsed as `µA`, and as `MµA` where Ruby needs a constant.
const STAND_IN = 'µ';
const WHOLE_METAVARIABLE = /^M?(µ{1,3})([A-Z_][A-Z0-9_]*)?$/;

export function compilePattern({ context, selector }: PatternSource, grammar: Grammar, line: number): Pattern {
  const fail = (complaint: string): never => {
    throw new TipError(line, `The pattern \`${context.trim()}\` ${complaint}`);
  };
  if (selector !== undefined && !grammar.hasKind(selector)) fail(`selects \`${selector}\`, which is not a kind of node in ${grammar.name}`);
  const code = context
    .replace(/\$\$\$|\$\$?(?=[A-Z_])/g, (dollars) => STAND_IN.repeat(dollars.length))
    .replace(/\b(class|module)(\s+)(?=µ)/g, '$1$2M');
  const parsed = grammar.parseNow(code);
  try {
    const root = new SyntaxNode(parsed.tree.rootNode, code);
    if (hasRealError(root)) fail(`is not valid ${grammar.name}. For a fragment, give whole code as \`context\` and a \`selector\``);
    const top = selector === undefined ? onlyNode(root) : root.findKinds(selector)[0];
    if (!top) return fail(selector === undefined ? 'must be one statement or expression' : `has no \`${selector}\` node`);
    const partial = [top, ...top.descendants()].find((node) => node.children.length === 0 && /^(:|@@?)µ/.test(node.text));
    if (partial) fail('uses a metavariable for part of a token. Let it stand for the whole token, and add a `constraints` entry');
    return convert(top, grammar.name === 'ruby');
  } finally {
    grammar.free(parsed);
  }
}

/** `$$$REST` is allowed where a plain name is not, in a hash for instance. */
function hasRealError(root: SyntaxNode): boolean {
  return errorSpots(root).some((spot) => {
    const stray = root.source.slice(spot.start, spot.end);
    const isBesideMany = /µµµ\w*[\s,]*$/.test(root.source.slice(0, spot.start)) || /^[\s,]*µµµ/.test(root.source.slice(spot.end));
    return !WHOLE_METAVARIABLE.test(stray) && !(isBesideMany && /^,?$/.test(stray));
  });
}

function onlyNode(root: SyntaxNode): SyntaxNode | undefined {
  if (root.operands.length !== 1) return undefined;
  let node = root.operands[0] as SyntaxNode;
  while (parts(node).length === 1) node = parts(node)[0] as SyntaxNode;
  return node;
}

function parts(node: SyntaxNode): SyntaxNode[] {
  return node.children.filter((child) => !child.isMissing && !child.isExtra);
}

function convert(node: SyntaxNode, isRuby: boolean): Pattern {
  const isRubyArguments = isRuby && node.kind === 'argument_list';
  const [, dollars, name] = WHOLE_METAVARIABLE.exec(node.text.trim()) ?? [];
  if (dollars && !isRubyArguments && (name || dollars.length === 3)) {
    const capture = name?.startsWith('_') ? undefined : name;
    return dollars.length === 3 ? { type: 'many', name: capture } : { type: 'one', name: capture, namedOnly: dollars.length === 1 };
  }
  if (node.children.length === 0) {
    return { type: 'token', kind: node.kind, text: node.text.replace(/µ+(?=[A-Z_])/g, (run) => '$'.repeat(run.length)), isNamed: node.isNamed };
  }
  const children = (isRubyArguments ? withoutParentheses(parts(node)) : parts(node)).flatMap((child) =>
    child.kind === 'ERROR' && child.children.length > 0 ? parts(child) : child,
  );
  return { type: 'branch', kind: node.kind, children: children.map((child) => convert(child, isRuby)), isRubyArguments };
}

export function withoutParentheses(children: readonly SyntaxNode[]): readonly SyntaxNode[] {
  return children[0]?.kind === '(' ? children.slice(1, -1) : children;
}

export function patternAnchors(pattern: Pattern): Anchors | undefined {
  if (pattern.type === 'branch') return rarest(pattern.children.map(patternAnchors));
  if (pattern.type !== 'token') return undefined;
  // Quotes and brackets have several spellings for one kind, and a comma beside `$$$` may be absent.
  return (pattern.isNamed ? /\S/ : /^(\w+\??|[|&=<>*.!?+-]+)$/).test(pattern.text) ? [tokenAnchor(pattern.text)] : undefined;
}

export function patternVariables(pattern: Pattern): string[] {
  if (pattern.type === 'branch') return pattern.children.flatMap(patternVariables);
  return pattern.type !== 'token' && pattern.name ? [pattern.name] : [];
}
