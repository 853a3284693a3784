import type { Condition } from '../condition';
import { heredocKeepsIndent, heredocOutOfLine, heredocWithText, stripsHeredoc } from './heredoc';
import { triesNamedMethod } from './tries-named-method';

export const RUBY_IDIOM_CONDITIONS: Readonly<Record<string, Condition>> = {
  'heredoc-keeps-indent': heredocKeepsIndent,
  'heredoc-out-of-line': heredocOutOfLine,
  'heredoc-with-text': heredocWithText,
  'strips-heredoc': stripsHeredoc,
  'tries-named-method': triesNamedMethod,
};
