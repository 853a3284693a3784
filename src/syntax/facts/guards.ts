// What was tested on the way to a statement. The grammars agree on the names of the fields that this reads.
import type { SyntaxNode } from '../node';
import type { FactSyntax } from './fact-syntax';

export interface Guard {
  readonly test: SyntaxNode;
  /** How the test came out. Undefined where that is not known, as for one side of a true `a || b`. */
  readonly holds?: boolean;
}

const AND = ['&&', 'and'];
const OR = ['||', 'or'];
const CASE = /^(case|case_match|switch_statement|match_statement)$/;
const BRANCH = /^(when|in_clause|switch_case|case_clause)$/;

/** Each condition around the node, or that made an earlier statement leave, with all its parts. Nearest first. */
export function guardsOf(node: SyntaxNode, syntax: FactSyntax): Guard[] {
  return node.remember('guards', () => {
    const { parent } = node;
    if (!parent) return [];
    const earlier = parent.operands.filter(({ end }) => end <= node.start).reverse();
    const own = [
      ...testsAround(node, parent, syntax),
      ...earlier.flatMap((sibling) => testPassed(sibling, syntax) ?? []),
    ];
    return [...own.flatMap(withParts), ...guardsOf(parent, syntax)];
  });
}

const operatorOf = (node: SyntaxNode): string => node.field('operator')?.text ?? '';

function testsAround(child: SyntaxNode, parent: SyntaxNode, syntax: FactSyntax): Guard[] {
  const [first, second] = parent.operands;
  if (!first) return [];
  if ([...AND, ...OR].includes(operatorOf(parent)))
    return child === first ? [] : [{ test: first, holds: AND.includes(operatorOf(parent)) }];
  if (CASE.test(parent.kind) || BRANCH.test(parent.kind)) return child === first ? [] : [{ test: first }];
  // Python's `a if test else b` has no fields, and its comprehensions test last.
  if (parent.kind === 'conditional_expression')
    return second && child !== second ? [{ test: second, holds: child === first }] : [];
  if (parent.field('body') === child && /comprehension|generator_expression/.test(parent.kind))
    return parent.operands.flatMap(({ kind, operands: [test] }) =>
      kind === 'if_clause' && test ? { test, holds: true } : [],
    );

  const test = parent.field('condition');
  if (!test || test === child || parent.kind === 'do_statement') return [];
  const isOtherwise = parent.field('alternative') === child || /^(elif|else)_clause$/.test(child.kind);
  const failedBranches = parent.operands.filter(({ kind, end }) => kind === 'elif_clause' && end <= child.start);
  return [
    { test, holds: isOtherwise === isNegated(parent, syntax) },
    ...failedBranches.map((branch) => ({ test: branch.field('condition') ?? branch, holds: false })),
  ];
}

function isNegated({ kind }: SyntaxNode, syntax: FactSyntax): boolean {
  return syntax.negatedKinds?.includes(kind) ?? false;
}

/** What is known after a statement such as `return unless a`, `a or raise` or `assert a`. */
function testPassed(statement: SyntaxNode, syntax: FactSyntax): Guard | undefined {
  if (syntax.functionKinds.includes(statement.kind)) return undefined;
  const [first, second] = statement.operands;
  if (first && statement.kind === 'assert_statement') return { test: first, holds: true };
  const operator = operatorOf(statement);
  if (first && second && [...AND, ...OR].includes(operator))
    return leaves(second, syntax) ? { test: first, holds: OR.includes(operator) } : undefined;
  const test = /^(if|unless)/.test(statement.kind) ? statement.field('condition') : undefined;
  if (!test) return undefined;
  const isReversed = isNegated(statement, syntax);
  if (leaves(statement.field('consequence') ?? statement.field('body'), syntax)) return { test, holds: isReversed };
  return leaves(statement.field('alternative'), syntax) ? { test, holds: !isReversed } : undefined;
}

function leaves(body: SyntaxNode | undefined, syntax: FactSyntax): boolean {
  if (!body) return false;
  const endsWithLast =
    /^(then|else|else_clause|block|statement_block|parenthesized_statements)$/.test(body.kind) ||
    operatorOf(body) === 'and';
  return syntax.isExit(body) || (endsWithLast && leaves(body.operands.at(-1), syntax));
}

function withParts(guard: Guard): Guard[] {
  const { test, holds } = guard;
  const operator = operatorOf(test);
  const isNegation = test.kind === 'not_operator' || ['!', 'not'].includes(operator);
  const decidesAll = /^parenthesized/.test(test.kind) || (holds ? AND : OR).includes(operator);
  const inner = holds === undefined || !(isNegation || decidesAll) ? undefined : holds !== isNegation;
  return [guard, ...test.operands.flatMap((part) => withParts({ test: part, holds: inner }))];
}
