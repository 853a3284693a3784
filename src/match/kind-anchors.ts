import type { GrammarName } from '../syntax/languages';
import { tokenAnchor, type Anchors } from './anchor';

// A token that every node of the kind contains. Other kinds are found by walking the whole tree, which is slower.
const SCRIPT_TOKENS = {
  arrow_function: '=>',
  spread_element: '...',
  import_statement: 'import',
  new_expression: 'new',
  try_statement: 'try',
  switch_statement: 'switch',
  await_expression: 'await',
  template_string: '`',
};

const TOKENS: Readonly<Record<GrammarName, Readonly<Record<string, string>>>> = {
  ruby: {
    case: 'case',
    when: 'when',
    class: 'class',
    module: 'module',
    method: 'def',
    singleton_method: 'def',
    rescue: 'rescue',
    retry: 'retry',
    unless: 'unless',
    unless_modifier: 'unless',
    heredoc_beginning: '<<',
    interpolation: '#',
    splat_argument: '*',
    splat_parameter: '*',
    hash_splat_argument: '**',
    hash_splat_parameter: '**',
  },
  javascript: SCRIPT_TOKENS,
  typescript: SCRIPT_TOKENS,
  tsx: SCRIPT_TOKENS,
  python: { function_definition: 'def', class_definition: 'class' },
};

export function kindAnchors(grammar: GrammarName, kind: string): Anchors | undefined {
  const token = TOKENS[grammar][kind];
  return token === undefined ? undefined : [tokenAnchor(token)];
}
