import { indentAt } from '../../../base/lines';
import type { SyntaxNode } from '../../../syntax/node';
import { callOf, callsOn, fileDefines } from '../../../syntax/ruby/call';
import { heredocOf, isBlank, isFlushLeft, joinsLines, type Heredoc } from '../../../syntax/ruby/heredoc';
import type { Condition } from '../condition';

// Source code reads the same at any indent.
const CODE_DELIMITER = /^(?:\w+_|EO)?(?:SQL|RUBY|RB|JS|JAVASCRIPT|CSS|GRAPHQL|GQL|HTML|XML|JSON|SRC|CODE|EVAL)$/i;
const RUNS_CODE = /^(?:(?:class|module|instance)_eval|eval|execute|exec_\w+|(?:execute|evaluate)_script|\w+_by_sql|select_(?:all|one|rows|values?))$/;

function withText(opener: SyntaxNode | undefined): Heredoc | undefined {
  const heredoc = opener && heredocOf(opener);
  return heredoc?.lines.some(({ text }) => !isBlank(text)) ? heredoc : undefined;
}

/** `strip_heredoc` has a hint of its own, and one for each heredoc is enough. */
function unstripped(opener: SyntaxNode): Heredoc | undefined {
  return callsOn(opener).some(({ method }) => method.text === 'strip_heredoc') ? undefined : withText(opener);
}

/** Active Support's `strip_heredoc`, called straight on a heredoc. */
export const stripsHeredoc: Condition = ({ node }) => {
  const call = callOf(node);
  return call?.method.text === 'strip_heredoc' && withText(call.receiver) !== undefined && !fileDefines(node, 'strip_heredoc');
};

export const heredocWithText: Condition = ({ node }) => unstripped(node) !== undefined;

/** The body stands at the left edge of indented code. */
export const heredocOutOfLine: Condition = ({ node }) => {
  const heredoc = indentAt(node.source, node.start) === '' ? undefined : unstripped(node);
  return heredoc !== undefined && isFlushLeft(heredoc) && !joinsLines(heredoc);
};

/** The indent ends up in the string, with no sign that it is harmless or wanted. */
export const heredocKeepsIndent: Condition = ({ node }) => {
  const heredoc = unstripped(node);
  if (!heredoc || isFlushLeft(heredoc) || CODE_DELIMITER.test(heredoc.delimiter)) return false;
  const calls = callsOn(node);
  const { parent } = calls.at(-1)?.node ?? node;
  const isSquished = calls.some(({ method }) => /^(?:squish!?|split)$/.test(method.text));
  const isRun = parent?.kind === 'argument_list' && RUNS_CODE.test(parent.parent?.field('method')?.text ?? '');
  // The indent may nest this part under what it is joined to.
  const isJoined = /^(?:\+=?|<<)$/.test(parent?.field('operator')?.text ?? '');
  return !isSquished && !isRun && !isJoined;
};
