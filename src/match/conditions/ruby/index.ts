import type { Condition } from '../condition';
import { assignsToItself } from './assigns-to-itself';
import { guardsNextCall } from './guards-next-call';
import { heredocFlushLeft, heredocKeepsIndent, heredocWithText, stripsHeredoc } from './heredoc';
import { isLookupTable } from './lookup-table';
import { memoizesPredicate } from './memoizes-predicate';
import { mergesIntoLiteral } from './merges-into-literal';
import { nestsFourCalls } from './nests-four-calls';
import { opensUrl } from './opens-url';
import { retriesSpentStream } from './retries-spent-stream';
import { triesNamedMethod } from './tries-named-method';
import { valueIsUsed } from './value-is-used';
import { zipsToTempfile } from './zips-to-tempfile';

export const RUBY_CONDITIONS: Readonly<Record<string, Condition>> = {
  'assigns-to-itself': assignsToItself,
  'guards-next-call': guardsNextCall,
  'heredoc-flush-left': heredocFlushLeft,
  'heredoc-keeps-indent': heredocKeepsIndent,
  'heredoc-with-text': heredocWithText,
  'lookup-table': isLookupTable,
  'memoizes-predicate': memoizesPredicate,
  'merges-into-literal': mergesIntoLiteral,
  'nests-four-calls': nestsFourCalls,
  'opens-url': opensUrl,
  'retries-spent-stream': retriesSpentStream,
  'strips-heredoc': stripsHeredoc,
  'tries-named-method': triesNamedMethod,
  'value-is-used': valueIsUsed,
  'zips-to-tempfile': zipsToTempfile,
};
