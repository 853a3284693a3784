import { words } from '../../base/word-set';
import type { AuthoringSyntax } from '../../syntax/authoring-syntax';
import type { SyntaxNode } from '../../syntax/node';
import { EVERYDAY_METHODS, isAmbientReceiver, isLoaded } from '../shared-authoring';
import { callOf } from './call';
import { openerOf } from './heredoc';

const LITERALS = words(`string chained_string heredoc_beginning simple_symbol delimited_symbol regex integer float
  rational character string_array symbol_array`);
const CONVERSION_OR_QUESTION = /^to_|[?!]$/;

const CLOSES = /^(end\b|\})/;
const CONTINUES = /^(else|elsif|when)\b/;
const OPENS_STATEMENT = /^(if|unless|case|while|for|begin)\b(?!.*\bend$)/;
const OPENS_BLOCK = /(\bdo|\{)\s*(\|.*\|)?$/;

function reindent(lines: readonly string[]): string[] {
  let depth = 0;
  return lines.map((line) => {
    if (CLOSES.test(line)) depth--;
    const indent = '  '.repeat(Math.max(0, depth - Number(CONTINUES.test(line))));
    if (OPENS_STATEMENT.test(line) || OPENS_BLOCK.test(line)) depth++;
    return indent + line;
  });
}

function leavesArgumentsOpen(node: SyntaxNode): boolean {
  const call = callOf(node);
  return call !== undefined && !call.argumentList;
}

export const RUBY_AUTHORING: AuthoringSyntax = {
  members: words('call'),
  lookups: words('element_reference'),
  variables: words('identifier instance_variable class_variable'),
  bindings: /(optional|splat|block)_parameter/,
  ambient: isAmbientReceiver,
  constants: words('constant scope_resolution'),
  names: (node) => node.parent?.kind === 'setter' || (LITERALS.has(node.kind) && isLoaded(node)),
  literals: LITERALS,
  telling: ({ kind, parent }) => kind === 'simple_symbol' && parent?.kind === 'pair',
  incidental: ({ kind, parent }) => kind === 'constant' && parent?.kind === 'class',
  compounds: words('element_reference binary unary conditional array hash range lambda parenthesized_statements yield'),
  lists: words('argument_list hash array'),
  bodies: words('body_statement block_body then else do begin ensure'),
  clauses: words('rescue else ensure'),
  pieces: /parameters$|^(then|do|block_argument)$/,
  shells: [
    'call(…)',
    'case value\n…\nend',
    'begin\n  work\n…\nend',
    'if condition\n  work\n…\nend',
    'def example(…)\nend',
    'class Example …\nend',
    '"…"',
  ],
  isEverydayName: (name) => EVERYDAY_METHODS.has(name) || CONVERSION_OR_QUESTION.test(name),
  reindent,
  blocks: {
    isBlock: ({ kind }) => kind === 'do_block' || kind === 'block',
    passKind: 'block_argument',
    respelled: (pattern) =>
      pattern.includes('{')
        ? pattern.replace(/ \{ (\|[^|{}]*\|) ([^{}]*) \}/g, ' do $1\n$2\nend')
        : pattern.replace(/ do (\$\$\$\w+)\s+end/g, ' { $1 }'),
    leavesArgumentsOpen,
  },
  heredocs: { openerKind: 'heredoc_beginning', bodyKind: 'heredoc_body', codeKind: 'interpolation', openerOf },
};
