// A note's code is fragments, console sessions and output, which no grammar accepts. So it is read by its punctuation.
import { KEY_BEFORE_EQUALS, type RecallSyntax, type Use } from '../../syntax/recall-syntax';
import { masked, restOfLine } from '../code-text';
import type { NoteLanguage } from './clues';
import { isConstant } from './vocabulary';

export interface NoteUse extends Use {
  /** False for a lone word, which may be a variable. */
  readonly isCall: boolean;
  readonly isElement?: boolean;
  /** The rest of its line, or at least its arguments there. */
  readonly following?: string;
  readonly preceding?: string;
}

const ADDRESS = /\b(?:https?|file):\/\/[^\s'"`)]*|(?<![^\s=])[~.]{0,2}\/[\w.@-]+\/[^\s'"`)]{2,}/g;
const SYMBOL_ARGUMENT = /(?:^[ (]|, ):(\w+)(?=[,)]|$| (?:if|unless|do)\b)/g;
const OUTPUT = /^\s*(=>|[$%❯] )|\(\d+\.\d+ms\)/;
const RUN_OF_WORDS = /\b[A-Za-z]+(?: [A-Za-z]+)+\b/g;
const CALLBACK = /(\) =>|\bfunction\b|\bdo\b)[^]*/;

// What stands before a name.
const DOT = /\s*(?:[&?]?(?<!\.)\.|::)$/;
const DEFINES = /\b(def|function) $/;
const SIGIL_DIGIT_OR_CLOSING_TAG = /([@:\d]|<\/)$/;
// What a test expects something of is the application's code.
const UNDER_TEST = /\bexpect ?[({] ?[\w@.]*$/;

// What stands after it.
const KEY_COLON = /^:(?!:)/;
const BLOCK = /^(\(\))? (do\b|\{)/;
const ASSIGNMENT = /^ *(\|\||\+)?=(?![=~>])/;
const ATTRIBUTES = /^[^>]*/;

const REACH = 400;
const REACH_BACK = 40;
const MOST_USES = 250;
const WORDS_OF_SENTENCE = 4;

/** The code without prompts, output, comments and the insides of strings. */
export function bareCode(code: string, { recall, comments }: NoteLanguage): string {
  const text = recall.codeInTemplate?.(code) ?? typedLines(code, recall);
  // `usesIn` masks these itself, and keeps their length.
  if (recall.hasOnlyFunctions) return text;
  const simpler = recall.withoutLongStrings?.(text) ?? text;
  const bare = simpler.replace(comments.scanner, (found) => (/^["'`]/.test(found) ? '""' : ''));
  return withoutSentences(recall.respelt?.(bare) ?? bare, recall);
}

/** Messages and other output stand among the code, and no code has so many bare names in a row. */
function withoutSentences(code: string, { keywords }: RecallSyntax): string {
  const isSentence = (run: string): boolean =>
    run.split(' ').filter((word) => !keywords.has(word)).length >= WORDS_OF_SENTENCE;
  return code.replace(RUN_OF_WORDS, (run) => (isSentence(run) ? '' : run));
}

function typedLines(code: string, { prompt, hasOnlyFunctions }: RecallSyntax): string {
  const isTyped = (line = ''): boolean => prompt?.test(line) === true;
  // A query goes on at the start of the next line. Other code is indented there.
  const isAnswer = (line: string, previous?: string): boolean =>
    !hasOnlyFunctions && isTyped(previous) && !isTyped(line) && /^\w/.test(line);
  return code
    .split('\n')
    .filter((line, index, lines) => !OUTPUT.test(line) && !isAnswer(line, lines[index - 1]))
    .map((line) => (prompt ? line.replace(prompt, '') : line).slice(0, REACH).replace(ADDRESS, ''))
    .join('\n');
}

export function usesIn(code: string, language: NoteLanguage): NoteUse[] {
  const { recall } = language;
  if (recall.hasOnlyFunctions) return functionsIn(code, language);
  const uses: NoteUse[] = [];
  // Where each use ends, with its arguments, so that the next in a chain can find it.
  const endingAt = new Map<number, { name: string; next?: string }>();
  for (const { 0: name, index: start } of code.matchAll(recall.name)) {
    if (uses.length === MOST_USES) break;
    const before = code.slice(Math.max(0, start - REACH_BACK), start);
    const after = code.slice(start + name.length, start + name.length + REACH);
    const dot = DOT.exec(before)?.[0];
    const isData = SIGIL_DIGIT_OR_CLOSING_TAG.test(before.replace(recall.callSigil, '')) || KEY_COLON.test(after);
    if (dot === undefined && (recall.keywords.has(name) || isData)) continue;
    // `\.js` is part of a regular expression.
    if (before.endsWith('\\.')) continue;
    const isElement = recall.hasElements === true && before.endsWith('<');
    if (isElement && !isConstant(name)) continue;
    const parentheses = bracketed(after);
    const bareArguments = isConstant(name) ? undefined : recall.bareArguments;
    const given = parentheses ?? (isElement ? ATTRIBUTES : bareArguments)?.exec(after)?.[0] ?? '';
    const looksCalled = dot !== undefined || isConstant(name) || recall.callSigil.test(before);
    const previous = dot === undefined ? undefined : endingAt.get(start - dot.length);
    if (previous) previous.next = name;
    const use = {
      name,
      receiver: dot === undefined ? '' : (previous?.name ?? '?'),
      keys: isElement ? keysIn(given, KEY_BEFORE_EQUALS) : keysIn(given.replace(CALLBACK, ''), recall.key),
      hasArguments: given.length > '()'.length || BLOCK.test(after),
      argumentCount:
        isElement || DEFINES.test(before)
          ? undefined
          : argumentsIn(given) + Number(BLOCK.test(after.slice(parentheses?.length))),
      isElement,
      symbols: keysIn(given, SYMBOL_ARGUMENT),
      following: restOfLine(after, 0),
      preceding: before,
      isAssigned: ASSIGNMENT.test(after),
      isCall: given !== '' || (looksCalled && !UNDER_TEST.test(before)),
    };
    endingAt.set(start + name.length + (parentheses?.length ?? 0), use);
    uses.push(use);
  }
  return uses;
}

function argumentsIn(given: string): number {
  const inner = (given.startsWith('(') ? given.slice(1, -1) : given).trim().replace(/,$/, '');
  if (inner === '' || BLOCK.test(given)) return 0;
  let depth = 0;
  let count = 1;
  for (const sign of inner.match(/[()[\]{},]/g) ?? []) {
    if (sign === ',') count += Number(depth === 0);
    else depth += '([{'.includes(sign) ? 1 : -1;
  }
  return count;
}

export function keysIn(given: string, key: RegExp): string[] {
  return Array.from(given.matchAll(key), (found) => found.slice(1).join(''));
}

function functionsIn(code: string, language: NoteLanguage): NoteUse[] {
  const { name, useInText } = language.recall;
  const bare = masked(code, language);
  return [...bare.matchAll(name)].flatMap(({ 0: word, index: start }) => {
    const end = start + word.length;
    const use = useInText(bare, { start, end });
    return use ? { ...use, isCall: true, following: bracketed(restOfLine(code, end)) } : [];
  });
}

function bracketed(text: string): string | undefined {
  if (!text.startsWith('(')) return undefined;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return text.slice(0, index + 1);
  }
  return text;
}
