import type { Condition } from '../condition';
import { nestsFourCalls } from './nests-four-calls';
import { retriesSpentStream } from './retries-spent-stream';
import { valueIsUsed } from './value-is-used';
import { zipsToTempfile } from './zips-to-tempfile';

export const RUBY_MORE_CONDITIONS: Readonly<Record<string, Condition>> = {
  'nests-four-calls': nestsFourCalls,
  'retries-spent-stream': retriesSpentStream,
  'value-is-used': valueIsUsed,
  'zips-to-tempfile': zipsToTempfile,
};
