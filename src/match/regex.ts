import { RE2JS } from 're2js';
import { messageOf } from '../base/limits';
import { TipError } from '../tips/tip';

/** Tips come from cloned repositories, so their expressions run in RE2, which cannot backtrack. */
export function compileRegex(source: string, line: number, isByLine = false): RE2JS {
  try {
    return RE2JS.compile(source, isByLine ? RE2JS.MULTILINE : 0);
  } catch (error) {
    const advice = /\(\?<?[=!]|\\[1-9]/.test(source) ? ' Look-around and back-references are not supported.' : '';
    throw new TipError(line, `The regular expression is not valid: ${messageOf(error).replace('error parsing regexp: ', '')}.${advice}`);
  }
}
