// How programs word their errors.
import { anyOf } from '../../base/regex-parts';

const CLASS = /\b(?:\w{1,40}(?:\.|::)){0,4}[A-Z]\w{0,60}?(?:Error|Exception|Warning)\b/;

/** What stands before a message and says that it is one. */
const HEAD = anyOf(
  [
    /(?<![\w:.-]|[{,] )(?:[Ee]rror|ERROR|[Ff]atal(?: error)?|FATAL|panic|[Ww]arning|WARNING)(?: ?[[(]?[A-Z]{0,4}\d+[\])]?(?: \(\w+\))?)?: +/,
    /\*\* \([\w.]{1,80}\) /,
    /\bnpm (?:ERR!|error) /,
    /\bE\d{2,4}: /,
    new RegExp(String.raw`${CLASS.source}(?: \[\w+\])?(?:: +| \((?=\w))`),
    /^[A-Z]\w{1,60}Exception (?=[a-z])/,
    /(?<![\w:<])(?:[A-Z]\w{0,40}::){1,4}[A-Z]\w{0,60}(?:: +| \((?=[A-Z]))/,
  ],
  'g',
);
const CLASS_BEHIND = / \((?:[A-Z]\w{0,60}::)*[A-Z]\w{0,60}(?:Error|Exception)\)$|(?<= )\((?:[A-Z]\w{0,60}::)+\w+\)$/;
// `app.rb:3:in 'main': `, `/bin/rm: `, `line 1: `.
const ORIGIN = /^(?:[^\s:]{1,200}(?::[^\s:]{1,20}){0,3}(?: [`'][^']{1,80}')?|line \d+): +/;
// A note in Korean or Chinese goes on straight after an English message.
const REMARK_IN_OTHER_SCRIPT = /^([ -~]{19,}[a-z])[\p{sc=Hangul}\p{sc=Han}\p{sc=Hiragana}].*/u;
const FAILURE = anyOf(
  [
    /\b(?:cannot|can['’]t|could(?: not|n['’]t)|unable to|failed|failure|denied|refused|invalid|illegal|missing)\b/,
    /\b(?:not (?:found|supported|allowed|permitted|defined|installed)|no such|too (?:long|many|large))\b/,
    /\b(?:undefined|unknown|unexpected|unrecognized|timed out|already exists|does not exist|must be)\b/,
  ],
  'i',
);

export interface Message {
  /** Without its head and the place that it comes from. */
  readonly text: string;
  /** Whether it says itself that it is an error. */
  readonly hasHead: boolean;
  /** The exception's class, without its namespace. */
  readonly kind?: string;
}

export function readMessage(line: string): Message {
  const lastHead = [...line.matchAll(HEAD)].at(-1);
  const classBehind = CLASS_BEHIND.exec(line);
  const start = lastHead ? lastHead.index + lastHead[0].length : 0;
  let text = line.slice(start, classBehind?.index).trim();
  if (!lastHead) for (let found; (found = ORIGIN.exec(text));) text = text.slice(found[0].length);
  text = text.replace(REMARK_IN_OTHER_SCRIPT, '$1');
  const kind = CLASS.exec(classBehind?.[0] ?? lastHead?.[0] ?? '')?.[0]
    .split(/\.|::/)
    .at(-1);
  return { text, kind, hasHead: lastHead !== undefined || classBehind !== null };
}

export const tellsOfFailure = (text: string): boolean => FAILURE.test(text);

/** Wording that has as many causes as there are programs. What it is said of is what tells one from another. */
export const STOCK_PHRASE = anyOf(
  [
    /no such (?:file or directory|table|column)|command not found|permission denied|operation not permitted/,
    /connection (?:refused|reset by peer|timed out)|segmentation fault|something went wrong|internal server error/,
    /not a git repository(?: \(or any of the parent directories\): \.git)?|(?:non-zero )?exit(?:ed with)? (?:code|status)/,
    /undefined (?:local variable or )?(?:method|function|variable)(?: .{1,60} for (?:an instance of )?)?/,
    /uninitialized constant|cannot load such file|wrong number of arguments|no implicit conversion of/,
    /cannot read propert(?:y|ies)|is not (?:a function|a constructor|iterable|defined|assignable to)|cannot find (?:module|name|package)/,
    /module not found|can['’]t resolve|unexpected token|syntax error|invalid syntax|argument must be of type/,
    /no module named|has no attribute|cannot import name|does not exist(?: on type)?|wasn['’]t expected/,
    /(?:unknown|invalid|illegal|unrecognized) (?:option|argument|command|flag)|required positional argument/,
    /unexpected keyword argument|cannot unpack non-iterable|did not match any file\(s\) known to git/,
  ],
  'gi',
);
