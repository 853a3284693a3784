import { logicalAssignmentOf, unlessAssignmentOf } from '../../../syntax/ruby/self-assignment';
import type { SyntaxNode } from '../../../syntax/node';
import type { Condition } from '../condition';

/** The long way to write `||=` or `&&=`. */
export const assignsToItself: Condition = ({ node }) => {
  if (node.kind === 'assignment') return logicalAssignmentOf(node) !== undefined;
  const found = unlessAssignmentOf(node);
  // `found = true unless found` raises a flag, whereas `||= true` reads as a default that went wrong.
  return found !== undefined && found.value.kind !== 'true' && !isOperand(node);
};

/** Whether the code around takes the value at once. For a target that is set, `unless` gives nil and `||=` does not. */
function isOperand(node: SyntaxNode): boolean {
  return /^(?:parenthesized_statements|interpolation|argument_list|call|binary|pair|array)$|assignment$/.test(node.parent?.kind ?? '');
}
