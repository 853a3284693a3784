import type { SyntaxNode } from '../syntax/node';
import { bind, PASSED_OVER, spendStep, type Captures } from './captures';
import { withoutParentheses, type Pattern } from './pattern';

/**
 * Follows ast-grep's default strictness: everything in the pattern must be in the code, while the code may have more
 * punctuation, comments and trailing children.
 */
export function matchPattern(pattern: Pattern, node: SyntaxNode, captures: Captures): Captures | undefined {
  spendStep();
  switch (pattern.type) {
    case 'one':
      return (pattern.namedOnly && !node.isNamed) || node.isExtra ? undefined : bind(captures, pattern.name, [node]);
    case 'many':
      return bind(captures, pattern.name, [node]);
    case 'token':
      return pattern.kind === node.kind && (!pattern.isNamed || pattern.text === node.text) ? captures : undefined;
    case 'branch': {
      if (pattern.kind !== node.kind) return undefined;
      const nodes = pattern.isRubyArguments ? withoutParentheses(node.children) : node.children;
      return matchFrom({ goals: pattern.children, nodes, isClosed: pattern.isRubyArguments }, 0, 0, captures);
    }
  }
}

interface Siblings {
  readonly goals: readonly Pattern[];
  readonly nodes: readonly SyntaxNode[];
  /** Set where no closing token in the pattern stops further children from being passed over. */
  readonly isClosed: boolean;
}

function matchFrom(siblings: Siblings, goalIndex: number, nodeIndex: number, initial: Captures): Captures | undefined {
  const { goals, nodes } = siblings;
  let captures: Captures | undefined = initial;
  let next = nodeIndex;
  for (let index = goalIndex; captures && index < goals.length; index++) {
    const goal = goals[index] as Pattern;
    if (goal.type === 'many') return matchMany(siblings, index, next, captures);
    if (isComma(goal) && goals[index + 1]?.type === 'many' && nodes[next]?.kind !== ',') continue;
    if (goal.type === 'branch' && goal.isRubyArguments && nodes[next]?.kind !== 'argument_list') {
      captures = matchFrom({ goals: goal.children, nodes: [], isClosed: true }, 0, 0, captures);
      continue;
    }
    let matched: Captures | undefined;
    while (!matched) {
      const node = nodes[next++];
      if (!node) return undefined;
      matched = matchPattern(goal, node, captures);
      if (!matched && !isTrivial(node) && !isEmptyArguments(node)) return undefined;
      if (!matched && MEANINGFUL_KEYWORD.test(node.kind)) captures = passOver(captures, [node]);
    }
    captures = matched;
  }
  const rest = nodes.slice(next).filter((node) => !node.isExtra);
  if (!captures || rest.length === 0) return captures;
  if (siblings.isClosed) return rest.every(isTrivial) ? captures : undefined;
  return passOver(captures, rest);
}

/** `$$$` takes as few nodes as it can, or all that are left at the end of a pattern. */
function matchMany(siblings: Siblings, goalIndex: number, start: number, captures: Captures): Captures | undefined {
  const { goals, nodes } = siblings;
  const { name } = goals[goalIndex] as Pattern & { type: 'many' };
  const following = goals[goalIndex + 1];
  const nextGoal = goalIndex + (following && isComma(following) ? 2 : 1);
  for (let end = nextGoal < goals.length ? start : nodes.length; end <= nodes.length; end++) {
    spendStep();
    // Binding last keeps each failed try cheap in a long list.
    const rest = matchFrom(siblings, nextGoal, end, captures);
    const bound = rest && bind(rest, name, trimCommas(nodes.slice(start, end)));
    if (bound) return bound;
  }
  return undefined;
}

const MEANINGFUL_KEYWORD = /^(async|await|static|get|set|default|type|readonly|\*)$/;

function passOver(captures: Captures, nodes: readonly SyntaxNode[]): Captures {
  return new Map(captures).set(PASSED_OVER, [...(captures.get(PASSED_OVER) ?? []), ...nodes]);
}

function trimCommas(nodes: SyntaxNode[]): SyntaxNode[] {
  return nodes.slice(nodes[0]?.kind === ',' ? 1 : 0, nodes.at(-1)?.kind === ',' ? -1 : undefined);
}

function isComma(goal: Pattern): boolean {
  return goal.type === 'token' && goal.kind === ',';
}

function isTrivial(node: SyntaxNode): boolean {
  return !node.isNamed || node.isExtra;
}

function isEmptyArguments(node: SyntaxNode): boolean {
  return node.kind === 'argument_list' && node.parent?.field('method') !== undefined && node.operands.length === 0;
}
