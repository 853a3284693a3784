// Whether two examples are one thing written twice, and not a variation or the next step.
import { differing } from '../../match/examples/difference';
import type { Roles } from '../../match/examples/roles';
import { isSameCode, type SyntaxNode } from '../../syntax/node';
import { isOwnData } from './example-holes';
import type { Evidence } from './order';
import { wordsOf, type Change } from './statements';

const CALL_PUNCTUATION = /^(?:\.|::|\(|\[|->)$/;
const LONGEST_DATA = 80;
const STEP = /^(?:[-+*/%&|<>]|&&|\|\||[=!<>]=+|\?|in|if|else|for|with|!|not|try|except|rescue|catch)$/;

/** The less the note says, the more its examples have to show. Commands and settings in a row are mostly steps. */
export function isBorneOut(roles: Roles, change: Change, evidence: Evidence, mentioned: ReadonlySet<string>): boolean {
  const { from, to, alsoDropped } = change;
  const [old, fresh] = [wordsOf(from.text), wordsOf(to.text)];
  const nodes = [...from.descendants()];
  const isLost = (node: SyntaxNode): boolean => [...wordsOf(node.text)].some((word) => !fresh.has(word));
  // A script or a query in a string is the substance of its example, and no pattern can stand for it.
  const isScript = (node: SyntaxNode): boolean => isOwnData(roles, node) && node.text.length > LONGEST_DATA;
  if (nodes.some((node) => isScript(node) && isLost(node))) return false;
  if (evidence === 'stated') return true;
  // A step that is only left out has moved to another line.
  if (from.text.startsWith(to.text)) return false;
  const isCode = nodes.some(({ kind }) => CALL_PUNCTUATION.test(kind));
  if (!isCode || nodes.some((node) => isOwnData(roles, node) && isLost(node))) return false;
  const [before, after] = [stepsIn(roles, [from, ...alsoDropped]), stepsIn(roles, [to])];
  const isShorter = after < before;
  // One name for another is a choice between siblings.
  const isRecast = after === before && [...old].filter((word) => !fresh.has(word)).length > 1;
  if (evidence === 'equated') return isShorter || (isRecast && hasSameInputs(roles, from, to));
  if (evidence === 'shown') return isShorter && hasSameInputs(roles, from, to);
  const namesTheChange = [...old, ...fresh].some((word) => old.has(word) !== fresh.has(word) && mentioned.has(word));
  const isReshaped = isShorter || isRecast || wrappedIn(from, to) !== undefined;
  return namesTheChange || (evidence === 'implied' && isReshaped && hasSameInputs(roles, from, to));
}

/** Its calls, lookups and operators. */
function stepsIn(roles: Roles, statements: readonly SyntaxNode[]): number {
  const isStep = (node: SyntaxNode): boolean =>
    node.isNamed ? roles.is('calls', node) || roles.is('lookups', node) : STEP.test(node.text) && !isMere(node);
  return statements.flatMap((node) => [node, ...node.descendants()]).filter(isStep).length;
}

/** A sign, or a bar around parameters. */
function isMere({ parent, text }: SyntaxNode): boolean {
  const kind = parent?.kind ?? '';
  return /parameters|block_argument/.test(kind) || (kind.includes('unary') && text === '-');
}

/** The part that the new form only puts something around, as in `useState(() => load())`. */
export function wrappedIn(from: SyntaxNode, to: SyntaxNode): SyntaxNode | undefined {
  const pairs = differing(from, to);
  const [part] = pairs.slice(0, -1).find(([a, b]) => [...b.descendants()].some((node) => isSameCode(node, a))) ?? [];
  return part && /[a-z]/i.test(part.text) ? part : undefined;
}

/** Both start from the same variables and data, apart from those that they bind themselves. */
function hasSameInputs(roles: Roles, from: SyntaxNode, to: SyntaxNode): boolean {
  const inputsOf = (root: SyntaxNode): string[] => {
    const nodes = [...root.descendants()].filter((node) => roles.isVariable(node) || isOwnData(roles, node));
    const isBinding = (node: SyntaxNode): boolean => /parameter|pattern/.test(node.parent?.kind ?? '');
    const bound = new Set(nodes.filter(isBinding).map(({ text }) => text));
    return nodes.map(({ text }) => text).filter((text) => !bound.has(text));
  };
  const isIn = (root: SyntaxNode): ((input: string) => boolean) => {
    const words = wordsOf(root.text);
    return (input) => [...wordsOf(input)].every((word) => words.has(word));
  };
  return inputsOf(from).every(isIn(to)) && inputsOf(to).every(isIn(from));
}
