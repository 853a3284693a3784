import type { SyntaxNode } from '../syntax/node';
import { bind, PASSED_OVER, spendStep, type Captures } from './captures';
import { isLooseArguments, withoutParentheses, type Pattern } from './pattern';

/**
 * Follows ast-grep's default strictness: everything in the pattern must be in the code, while the code may have more
 * punctuation, comments and trailing children.
 */
export function matchPattern(pattern: Pattern, node: SyntaxNode, captures: Captures): Captures | undefined {
  spendStep();
  switch (pattern.type) {
    case 'one':
      return pattern.namedOnly && !node.isNamed ? undefined : bind(captures, pattern.name, [node]);
    case 'many':
      return bind(captures, pattern.name, [node]);
    case 'token':
      // A keyword can have the same kind as the node that it begins.
      if (pattern.kind !== node.kind || pattern.isNamed !== node.isNamed) return undefined;
      return !pattern.isNamed || pattern.text === node.text ? captures : undefined;
    case 'branch': {
      if (pattern.kind !== node.kind) return undefined;
      if (pattern.isUnordered) return matchAmong(pattern.children, node.children, captures);
      const nodes = pattern.isLoose ? withoutParentheses(node.children) : node.children;
      return matchFrom({ goals: pattern.children, nodes, isClosed: pattern.isLoose }, 0, 0, captures);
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
    if (goal.type === 'branch' && goal.isLoose && nodes[next]?.kind !== goal.kind) {
      captures = matchFrom({ goals: goal.children, nodes: [], isClosed: true }, 0, 0, captures);
      continue;
    }
    let matched: Captures | undefined;
    while (!matched) {
      const node = nodes[next++];
      if (!node) return undefined;
      matched = goal.type === 'one' && isAside(node, goals[index - 1]) ? undefined : matchPattern(goal, node, captures);
      if (!matched && !canSkip(node, goal)) return undefined;
      if (!matched && isModifier(node)) captures = passOver(captures, [node]);
    }
    captures = matched;
  }
  const rest = nodes.slice(next).filter((node) => !node.isComment && !(siblings.isClosed && !node.isNamed));
  if (!captures || rest.length === 0) return captures;
  return siblings.isClosed && !rest.every((node) => node.isExtra) ? undefined : passOver(captures, rest);
}

/** Each goal takes a child of its own, wherever that stands. The others are passed over. */
function matchAmong(goals: readonly Pattern[], nodes: readonly SyntaxNode[], captures: Captures): Captures | undefined {
  const [goal, ...later] = goals.filter((each) => each.type !== 'token' || each.isNamed);
  if (!goal) {
    const others = nodes.filter((node) => node.isNamed && !node.isExtra);
    return others.length > 0 ? passOver(captures, others) : captures;
  }
  for (const [index, node] of nodes.entries()) {
    const matched = node.isExtra ? undefined : matchPattern(goal, node, captures);
    const all = matched && matchAmong(later, nodes.toSpliced(index, 1), matched);
    if (all) return all;
  }
  return undefined;
}

/** `$$$` takes as few nodes as it can, or all that are left at the end of a pattern. */
function matchMany(siblings: Siblings, goalIndex: number, start: number, captures: Captures): Captures | undefined {
  const { goals, nodes } = siblings;
  const { name } = goals[goalIndex] as Pattern & { type: 'many' };
  const following = goals[goalIndex + 1];
  const nextGoal = goalIndex + (following && isComma(following) ? 2 : 1);
  const goal = goals[nextGoal];
  for (let end = goal ? start : nodes.length; end <= nodes.length; end++) {
    spendStep();
    // Comments and a trailing comma belong to the list.
    const node = nodes[end];
    if (goal && node && (node.isExtra || (goal.type === 'token' && goal.kind !== node.kind))) continue;
    // Binding last keeps each failed try cheap in a long list.
    const rest = matchFrom(siblings, nextGoal, end, captures);
    const last = end > start ? nodes[end - 1] : undefined;
    const endsWithPatternsComma = nextGoal > goalIndex + 1 && last?.kind === ',';
    const bound =
      rest && bind(rest, name, nodes.slice(start, end - Number(endsWithPatternsComma || isSeparator(last))));
    if (bound) return bound;
  }
  return undefined;
}

function passOver(captures: Captures, nodes: readonly SyntaxNode[]): Captures {
  return new Map(captures).set(PASSED_OVER, [...(captures.get(PASSED_OVER) ?? []), ...nodes]);
}

function isComma(goal: Pattern): boolean {
  return goal.type === 'token' && goal.kind === ',';
}

/** Punctuation and keywords are skipped only on the way to a token, so `($X) => $X` does not match an async function. */
function canSkip(node: SyntaxNode, goal: Pattern): boolean {
  if (node.isExtra || isSeparator(node)) return true;
  return (node.isNamed ? isModifier(node) : goal.type === 'token') || isEmptyArguments(node);
}

function isSeparator(node: SyntaxNode | undefined): boolean {
  return node !== undefined && node.kind === node.grammar.patterns?.separator;
}

/** A metavariable does not stand for it, unless the pattern asks for an annotation, as `$NAME: $TYPE` does. */
function isAside(node: SyntaxNode, goalBefore: Pattern | undefined): boolean {
  if (node.isExtra) return true;
  return node.isNamed && isModifier(node) && !(goalBefore?.type === 'token' && [':', '->'].includes(goalBefore.kind));
}

function isModifier({ kind, grammar }: SyntaxNode): boolean {
  return grammar.patterns?.modifierKinds?.includes(kind) ?? false;
}

function isEmptyArguments(node: SyntaxNode): boolean {
  return isLooseArguments(node) && node.parent?.field('method') !== undefined && node.operands.length === 0;
}
