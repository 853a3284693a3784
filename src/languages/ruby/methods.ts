// The methods that a Ruby file defines, by `def` or through the macros of Ruby and Rails.
import { mentionsOf, pickMentions } from '../../syntax/mentions';
import type { SyntaxNode } from '../../syntax/node';
import { argumentsOf, optionNamed, splitArguments, wordOf } from './rails/arguments';

const DEFINITIONS = ['method', 'singleton_method', 'alias'];
const NAMES_FIRST =
  /^(alias_method|alias_attribute|define_(singleton_)?method|attribute|scope|belongs_to|has_(one|many)(_attached)?|let!?|subject)$/;
const NAMES_ALL = /^([cm]?attr(_reader|_accessor)?|class_attribute|delegate|def_delegators?|store_accessor)$/;
const ASKS_TOO = /^(attribute|alias_attribute|class_attribute|enum)$/;
const DISPATCH = /^((public_)?(send|method)|__send__|try!?|to_enum|enum_for)$/;
const VISIBILITY = /^(private|protected|public|module_function|(private|public)_class_method)$/;

/** The definitions, anywhere in the file, of the method with this name. Where a macro makes it, that is the macro's call. */
export function methodsNamed(name: string, root: SyntaxNode): SyntaxNode[] {
  return root.remember(`methods named ${name}`, () => {
    const stem = name.replace(/[?!]$/, '');
    const direct = pickMentions(name, root, { key: 'method', sigil: ':', pick: definitionAt });
    const asked = stem === name ? [] : pickMentions(stem, root, { key: 'macro', sigil: ':', pick: macroAround });
    return [...direct, ...asked.filter((macro) => ASKS_TOO.test(macro.field('method')?.text ?? ''))];
  });
}

function definitionAt(mention: SyntaxNode): SyntaxNode | undefined {
  const { parent } = mention;
  return parent && DEFINITIONS.includes(parent.kind) && parent.field('name') === mention
    ? parent
    : macroAround(mention);
}

function macroAround(mention: SyntaxNode): SyntaxNode | undefined {
  const word = mention.kind === 'string_content' ? mention.parent : mention;
  const call = word?.closest('call');
  if (!word || !call || call.field('receiver') || wordOf(word) === undefined) return undefined;
  const macro = call.field('method')?.text ?? '';
  if (macro === 'enum') return call;
  const { positional, options } = splitArguments(call);
  if (macro === 'delegate' && optionNamed(options, 'prefix')) return undefined;
  const isNamed = NAMES_ALL.test(macro)
    ? positional.includes(word)
    : NAMES_FIRST.test(macro) && argumentsOf(call)[0] === word;
  return isNamed ? call : undefined;
}

/** The name of the method of `self` that a bare name, a symbol or a call means. */
export function ownMethodName(node: SyntaxNode): string | undefined {
  const call = node.parent?.field('method') === node ? node.parent : node;
  if (call.kind !== 'call')
    return node.kind === 'identifier' ? node.text : /symbol$/.test(node.kind) ? wordOf(node) : undefined;
  return (call.field('receiver')?.kind ?? 'self') === 'self' ? call.field('method')?.text : undefined;
}

/** The calls and symbols in the same class that name the method which is defined at `token`. */
export function mentionsOfMethod(token: SyntaxNode): SyntaxNode[] {
  const ownerOf = (node: SyntaxNode): SyntaxNode => node.closest('class', 'module') ?? node.root;
  return mentionsOf(token.text, ownerOf(token), ':').flatMap((mention) => {
    const taker = mention.parent?.parent?.field('method')?.text ?? '';
    const isListed = VISIBILITY.test(taker);
    // Macros take methods by name. Inside a method, a symbol is data, as in `can?(:update, post)`.
    const isData = mention.kind === 'simple_symbol' && mention.closest('method') && !DISPATCH.test(taker);
    const isOther =
      mention.kind === 'hash_key_symbol' || definitionAt(mention) !== undefined || ownerOf(mention) !== ownerOf(token);
    if (isListed || isData || isOther || ownMethodName(mention) === undefined) return [];
    return mention.parent?.field('method') === mention ? mention.parent : mention;
  });
}
