import type { Condition } from '../condition';
import { heredocFlushLeft, heredocKeepsIndent, heredocWithText, stripsHeredoc } from './heredoc';
import { isLookupTable } from './lookup-table';
import { triesNamedMethod } from './tries-named-method';

export const RUBY_CONDITIONS: Readonly<Record<string, Condition>> = {
  'heredoc-flush-left': heredocFlushLeft,
  'heredoc-keeps-indent': heredocKeepsIndent,
  'heredoc-with-text': heredocWithText,
  'lookup-table': isLookupTable,
  'strips-heredoc': stripsHeredoc,
  'tries-named-method': triesNamedMethod,
};
