import { RE2JS } from 're2js';
import { lazy } from '../base/cache';
import { count, LIMITS, messageOf } from '../base/limits';
import { TipError } from '../tips/tip';

export interface RegexOptions {
  readonly line: number;
  /** Whether `^` and `$` match at each line. */
  readonly isByLine?: boolean;
  /** An expression that is known to be valid is not compiled until a file needs it. */
  readonly isChecked?: boolean;
}

/** Tips come from cloned repositories, so their expressions run in RE2, which cannot backtrack. */
export function compileRegex(source: string, { line, isByLine, isChecked }: RegexOptions): () => RE2JS {
  const compiled = lazy(() => {
    try {
      const regex = RE2JS.compile(source, isByLine ? RE2JS.MULTILINE : 0);
      // Matching costs the length of the text times this.
      if (regex.programSize() > LIMITS.regexInstructions)
        throw new Error(`it compiles to more than the limit of ${count(LIMITS.regexInstructions)} instructions`);
      return regex;
    } catch (error) {
      const advice = /\(\?<?[=!]|\\[1-9]/.test(source) ? ' Look-around and back-references are not supported.' : '';
      throw new TipError(
        line,
        `The regular expression is not valid: ${messageOf(error).replace('error parsing regexp: ', '')}.${advice}`,
      );
    }
  });
  if (!isChecked) compiled();
  return compiled;
}

const WORD = String.raw`(?:[\w!=&<>:@-]|\\\W)+`;
const WORD_LIST = new RegExp(String.raw`^\^(?:(${WORD})|\((?:\?:)?(${WORD}(?:\|${WORD})*)\))\$$`);

// Syntax that JavaScript reads otherwise, and repeated groups, which can backtrack without end.
const BEYOND_NATIVE = /\(\?[^:]|\\[AzpPQxC]|\[\[:|\[\^?\]|\)[*+{]/;
// On such text the two engines agree, and backtracking has little room.
const SHORT_AND_PLAIN = /^[ -~\n\t]{0,120}$/;

/** Most expressions only list names, as in `^(map|collect)$`, and a set answers those far sooner than RE2.
 * So does the built-in engine, which only a built-in tip may use. */
export function textTest(source: string, options: RegexOptions): (text: string) => boolean {
  const [, one, several] = WORD_LIST.exec(source) ?? [];
  const words = (one ?? several)?.match(new RegExp(WORD, 'g'))?.map((word) => word.replace(/\\(\W)/g, '$1'));
  if (words) {
    const set = new Set(words);
    return (text) => set.has(text);
  }
  const regex = compileRegex(source, options);
  if (!options.isChecked || BEYOND_NATIVE.test(source)) return (text) => regex().test(text);
  const native = lazy(() => new RegExp(source));
  return (text) => (SHORT_AND_PLAIN.test(text) ? native() : regex()).test(text);
}
