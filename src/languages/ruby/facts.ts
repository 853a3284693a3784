import type { FactSyntax, Name, Result, Site } from '../../syntax/facts/fact-syntax';
import type { SyntaxNode } from '../../syntax/node';
import { binaryOperatorOf } from './expression';
import { mentionsOfMethod, methodsNamed, ownMethodName } from './methods';

const METHODS = ['method', 'singleton_method'];
const OWNERS = ['class', 'module', 'singleton_class'];
const BLOCKS = ['block', 'do_block', 'lambda'];
const SEQUENCES = ['parenthesized_statements', 'body_statement', 'block_body', 'begin', 'then', 'else', 'rescue'];
const CLAUSES = ['then', 'else', 'elsif', 'when', 'in_clause', 'rescue'];
const CONDITIONALS = ['if', 'unless', 'elsif', 'case', 'case_match', 'when', 'in_clause'];
const UNPACKS =
  /^(left_assignment_list|destructured_left_assignment|rest_assignment|exception_variable|(array|find|as)_pattern)$/;
const ATOMS = /^(nil|true|false|integer|float|rational|character|\w+_symbol|string_content|escape_sequence)$/;
const COMPOUNDS =
  /^(string|chained_string|bare_string|regex|interpolation|array|string_array|symbol_array|hash|pair|range|binary|unary)$/;
// These throw away what their block gives, and these give it as their own value.
const IGNORES_BLOCK =
  /^(each(_\w+)?|(find|reverse)_each|(find_)?in_batches|times|upto|downto|step|loop|tap|task|included|(before|after)_\w+)$/;
const GIVES_BLOCK = /^(transaction|with_lock|synchronize|with_connection|chdir|mktmpdir)$/;

export const RUBY_FACTS: FactSyntax = {
  functionKinds: METHODS,
  callKinds: ['call'],
  negatedKinds: ['unless', 'unless_modifier', 'until', 'until_modifier'],
  nameOf,
  siteOf,
  scopesOf: ({ token, space }) => [space === 'local' ? methodAround(token) : token.root],
  isHidden: (reach, place) => place.kind === 'identifier' && methodAround(place).start > reach.start,
  methodsFor(node) {
    const name = ownMethodName(node);
    return name === undefined ? undefined : methodsNamed(name, node.root);
  },
  mentionsOfMethod,
  memberOf(node) {
    const name = (
      node.kind === 'call' ? node.field('method') : node.kind === 'scope_resolution' ? node.field('name') : undefined
    )?.text;
    return name === undefined ? undefined : { name, receiver: node.field('receiver') ?? node.field('scope') };
  },
  sourcesOf,
  targetOf: (node) =>
    /^(operator_)?assignment$/.test(node.parent?.kind ?? '') && node.parent?.field('right') === node
      ? node.parent.field('left')
      : undefined,
  partsOfLiteral(node) {
    if (node.kind === 'delimited_symbol' || node.kind === 'bare_symbol' || COMPOUNDS.test(node.kind))
      return node.operands;
    return ATOMS.test(node.kind) ? [] : undefined;
  },
  resultOf,
  isExit: (node) =>
    /^(return|next|break|redo|retry)$/.test(node.kind) ||
    /^(raise|fail|throw|abort|exit!?)$/.test(ownMethodName(node) ?? ''),
};

function methodAround(node: SyntaxNode): SyntaxNode {
  return node.closest(...METHODS, ...OWNERS) ?? node.root;
}

function nameOf(node: SyntaxNode): Name | undefined {
  const token = node.kind === 'scope_resolution' && !node.field('scope') ? (node.field('name') ?? node) : node;
  const { kind, parent } = token;
  const isMethodName =
    parent?.field('method') === token || (METHODS.includes(parent?.kind ?? '') && parent?.field('name') === token);
  const isNested = parent?.field('scope') !== undefined && parent.field('name') === token;
  if (isMethodName || isNested || !/^(identifier|constant|(instance|class|global)_variable)$/.test(kind))
    return undefined;
  return { token, expression: token, space: kind === 'identifier' ? 'local' : kind };
}

function siteOf({ token, space }: Name): Site | undefined {
  const { parent } = token;
  if (!parent) return undefined;
  const isParameter =
    parent.kind.endsWith('_parameters') ||
    parent.kind === 'destructured_parameter' ||
    (parent.kind.endsWith('_parameter') && parent.field('name') === token);
  if (isParameter) return { kind: 'parameter', reach: token.closest(...BLOCKS, ...METHODS) };
  if (OWNERS.includes(parent.kind) && parent.field('name') === token)
    return { kind: 'defined', reach: parent.closest(...OWNERS) ?? token.root };

  const isAssigned = parent.kind.endsWith('assignment') && parent.field('left') === token;
  if (!isAssigned && !UNPACKS.test(parent.kind) && parent.field('pattern') !== token) return undefined;
  const isPlain = isAssigned && ['', '||=', '&&='].includes(parent.field('operator')?.text ?? '');
  const value = isPlain ? parent.field('right') : undefined;
  if (space === 'local')
    return {
      kind: 'local',
      reach: token.closest(...BLOCKS, ...METHODS, ...OWNERS) ?? token.root,
      isTentative: true,
      value,
    };
  const reach = (space === 'global_variable' ? undefined : token.closest('class', 'module')) ?? token.root;
  return { kind: space === 'constant' ? 'defined' : 'field', reach, value };
}

function sourcesOf(node: SyntaxNode): SyntaxNode[] {
  const { kind } = node;
  if (kind === 'call') {
    const receiver = /^(freeze|presence|itself)$/.test(node.field('method')?.text ?? '')
      ? node.field('receiver')
      : undefined;
    return receiver ? [receiver] : [];
  }
  if (kind === 'conditional') return node.operands.slice(1);
  if (['||', 'or'].includes(binaryOperatorOf(node) ?? '')) return node.operands;
  if (kind === 'assignment') return node.operands.slice(1);
  if (CONDITIONALS.includes(kind)) return node.operands.filter((part) => CLAUSES.includes(part.kind));
  if (!SEQUENCES.includes(kind)) return [];
  const statements = node.operands.filter((part) => !/^(rescue|ensure|exceptions|exception_variable)$/.test(part.kind));
  return [...statements.slice(-1), ...node.operands.filter((part) => part.kind === 'rescue')];
}

function resultOf(node: SyntaxNode): Result {
  const { parent } = node;
  if (!parent) return 'discarded';
  const { kind } = parent;
  // An ERB tag prints its statement if it opens with `<%=`.
  if (/<%==?\s*$/.test(node.slice(Math.max(0, node.start - 20), node.start))) return 'used';
  if (kind === 'argument_list' && /^(return|next)$/.test(parent.parent?.kind ?? '')) return 'returned';
  if (METHODS.includes(kind))
    return /^initialize$|=$/.test(parent.field('name')?.text ?? '') ? 'discarded' : 'returned';
  if (BLOCKS.includes(kind)) return resultOfBlock(parent);
  if (/^(while|until)_modifier$/.test(kind)) return parent.field('body') === node ? 'discarded' : 'used';
  const isTail = /^(if|unless|rescue)_modifier$/.test(kind)
    ? parent.field('condition') !== node
    : /^(&&|\|\||and|or)$/.test(binaryOperatorOf(parent) ?? '') && parent.operands[1] === node;
  if (isTail) return resultOf(parent);
  if (kind === 'binary' || kind === 'assignment') return 'used';
  if (sourcesOf(parent).includes(node)) return resultOf(parent);
  return [...SEQUENCES, ...OWNERS, 'program', 'do', 'ensure'].includes(kind) ? 'discarded' : 'used';
}

function resultOfBlock({ parent: call }: SyntaxNode): Result {
  const method = call?.field('method')?.text ?? '';
  if (IGNORES_BLOCK.test(method)) return 'discarded';
  return call && GIVES_BLOCK.test(method) ? resultOf(call) : 'returned';
}
