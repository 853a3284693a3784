import type { Condition } from '../condition';
import { andWouldSpread } from './and-would-spread';
import { axiosDataReadAsText } from './axios-data-read-as-text';
import { booleanWouldDo } from './boolean-would-do';
import { builtForDownload } from './built-for-download';
import { comparedWithCustomEnv } from './compared-with-custom-env';
import { parsedByHand } from './parsed-by-hand';
import { requestsLiteralUrl } from './requests-literal-url';
import { requestsOnEachKey } from './requests-on-each-key';

export const JAVASCRIPT_CONDITIONS: Readonly<Record<string, Condition>> = {
  'and-would-spread': andWouldSpread,
  'axios-data-read-as-text': axiosDataReadAsText,
  'boolean-would-do': booleanWouldDo,
  'built-for-download': builtForDownload,
  'compared-with-custom-env': comparedWithCustomEnv,
  'parsed-by-hand': parsedByHand,
  'requests-literal-url': requestsLiteralUrl,
  'requests-on-each-key': requestsOnEachKey,
};
