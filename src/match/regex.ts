import { RE2JS } from 're2js';
import { messageOf } from '../base/limits';
import { TipError } from '../tips/tip';

/** Tips come from cloned repositories, so their expressions run in RE2, which cannot backtrack. */
export function compileRegex(source: string, line: number, flags = 0): RE2JS {
  try {
    return RE2JS.compile(source, flags);
  } catch (error) {
    const advice = /\(\?<?[=!]|\\[1-9]/.test(source) ? ' Look-around and back-references are not supported.' : '';
    throw new TipError(line, `The regular expression is not valid: ${messageOf(error).replace('error parsing regexp: ', '')}.${advice}`);
  }
}
