// The errors that a note quotes.
import { cached } from '../../base/cache';
import { groupBy } from '../../base/group';
import { anyOf } from '../../base/regex-parts';
import type { NoteBlock, PlainNote, Tip } from '../../tips/tip';
import { shownIn } from '../commands/note-invocations';
import { readMessage, tellsOfFailure, type Message } from './message';
import { wordingOf, wordsIn, type Wording } from './wording';

const MOST_ERRORS = 5;
const LONGEST_MESSAGE = 400;
const WRAPPED_LINE = 60;
const LEAST_WORDS_WITHOUT_HEAD = 4;
const OPENING_WORDS = 4;

const PROMPT = /^\s*(?:[$%❯➜>]|>>>|\.\.\.|(?:irb|pry|iex|\[\d+\] pry)\S*>|\w+=?[#>]|[\w.-]+@\S+ ?[$#%]) /;
const RESULT_MARK = /^\s*(?:(?:#|\/\/|--) ?(?:=>)?|=>|E {3,})\s*/;
const SOURCE_CODE = anyOf([
  /^\s*(?:raise|throw|fail|abort|panic\(|rescue|except|catch|case|when|return|class|def|func|import|const|let|var)\b/,
  /^\s*(?:at \S.*\d\)?$|FAILED |echo|printf?|puts|assert\w*|expect|it|if|else|[\w.]+\(|[\w.]+ +["'`]|[\w.@$]+ [:|+]?= |[{}|])/,
  /(?:\{|=>|->|;| do(?: \|.*\|)?)\s*$|\b(?:puts|raise|echo) ["']/,
]);
const OUTPUT_LABEL = /^(?:|te?xt|plain(?:text)?|console|log|output|shellscript|terminal|(?:ba|z)?sh-?session)$/;
const ANNOUNCES_ERROR =
  /\b(?:errors?|exception|warning|fail(?:s|ed|ure|ing)?|complain\w*)\b|错误|报错|エラー|에러|오류/i;
const ANNOUNCES_MESSAGE = /\b(?:message|output|following|this|saying|says)\b[^.]*:$/i;
const INTERPOLATION = /[#$]?\{[^{}]*\}|%\w/g;
const IN_QUOTES = /(?<=["“])[^"“”]{15,300}(?=["”])/g;

const read = new WeakMap<PlainNote | Tip, readonly Wording[]>();

/** Worked out on first use, so a loop over many tips has to pause. */
export function errorsOf(tip: Tip): readonly Wording[] {
  const { errors, note, title } = tip;
  if (!errors && !note) return [];
  return cached(read, note ?? tip, () => {
    const messages = errors?.map((line) => readMessage(tidy(line))) ?? (note ? quotedIn(note) : []);
    if (messages.length === 0) return [];
    const around = {
      titleWords: new Set(wordsIn(title)),
      codeWords: new Set(wordsIn(inputOf(note))),
      operands: new Set(note ? operandsIn(note) : []),
      isDeclared: errors !== undefined,
    };
    const wordings = messages.flatMap((message) => wordingOf(message, around) ?? []);
    const distinct = Array.from(groupBy(wordings, ({ phrases }) => phrases.join('|')).values(), ([first]) => first);
    return errors ? distinct : distinct.slice(0, MOST_ERRORS);
  });
}

/** The line of a program's output that best says what went wrong. */
export function errorLineIn(output: string): string | undefined {
  const lines = output.split('\n').map(tidy);
  const saysEnough = (line: string): boolean => wordsIn(readMessage(line).text).length > 1;
  const isWarning = (line: string): boolean => /\b(?:\w*warn|deprecat)/i.test(line.split(': ', 3).join());
  const candidates = lines.filter((line) => saysEnough(line) && !SOURCE_CODE.test(line));
  return (
    candidates.find((line) => readMessage(line).hasHead && !isWarning(line)) ??
    candidates.find(tellsOfFailure) ??
    candidates.at(-1)
  );
}

function tidy(line: string): string {
  return line.slice(0, LONGEST_MESSAGE).replace(/\s+/g, ' ').trim();
}

/** What the note's author typed, as opposed to what came back. */
function inputOf(note: PlainNote | undefined): string {
  const lines = note?.blocks.flatMap(({ code }) => code.split('\n')) ?? [];
  return lines.filter((line) => isInput(line) || !isMessageLike(line)).join('\n');
}

function operandsIn(note: PlainNote): string[] {
  const typed = shownIn(note).filter(({ form }) => form === 'typed');
  return typed.flatMap(({ invocation }) => invocation.operands.map(({ text }) => text));
}

function isMessageLike(line: string): boolean {
  return !SOURCE_CODE.test(line) && (readMessage(tidy(line)).hasHead || tellsOfFailure(line));
}

function quotedIn(note: PlainNote): Message[] {
  const { blocks, quotes, spans, prose } = note;
  const inline = [...spans, ...(ANNOUNCES_ERROR.test(prose) ? (prose.match(IN_QUOTES) ?? []) : [])];
  const found = [
    ...blocks.flatMap(messagesInBlock),
    ...quotes.flatMap(messagesInQuote),
    ...inline.filter((span) => span.includes(' ') && isMessageLike(span)).flatMap((span) => ifSentence(span) ?? []),
  ];
  return found.filter((message) => !isMadeUp(message, note));
}

/** A message that the note's own code raises or prints, also with values put into it. */
function isMadeUp({ text }: Message, { blocks }: PlainNote): boolean {
  const lines = blocks.flatMap(({ code }) => code.split('\n')).filter((line) => /["'`]/.test(line) && isInput(line));
  const opening = plainWords(text).slice(0, OPENING_WORDS).join(' ');
  return lines.some((line) => plainWords(line.replace(INTERPOLATION, ' ')).join(' ').includes(opening));
}

function plainWords(text: string): string[] {
  return wordsIn(text).filter((word) => !/^\d/.test(word));
}

function isInput(line: string): boolean {
  return PROMPT.test(line) || SOURCE_CODE.test(line) || /^\s*f?["'`].*["'`]\W*$/.test(line);
}

/** Without a head, it takes some words to be a message. */
function ifSentence(line: string): Message | undefined {
  const message = readMessage(tidy(line));
  const words = message.text.split(' ').filter((word) => /^\W?[\p{L}'’]+\W?$/u.test(word));
  return message.hasHead || words.length >= LEAST_WORDS_WITHOUT_HEAD ? message : undefined;
}

function messagesInQuote({ code, lead = '' }: NoteBlock): Message[] {
  const message = ifSentence(code.replace(/^`|`$/g, ''));
  const isQuotedManual = /\b(?:docs?|documentation|manual|man page)\b/i.test(lead);
  const isAnnounced = ANNOUNCES_ERROR.test(lead) && (/[:：]$/.test(lead) || tellsOfFailure(code));
  const startsWithHead = message?.hasHead === true && !/^(?:warning|note)/i.test(code);
  return message && !isQuotedManual && (startsWithHead || isAnnounced) ? [message] : [];
}

function messagesInBlock({ code, language, lead = '' }: NoteBlock): Message[] {
  const lines = code.split('\n');
  const firstPrompt = lines.findIndex((line) => PROMPT.test(line));
  const isAnnounced = ANNOUNCES_ERROR.test(lead) || ANNOUNCES_MESSAGE.test(lead);
  const isOutputAt = (index: number): boolean =>
    OUTPUT_LABEL.test(language) && ((isAnnounced && index > firstPrompt) || isAfterPrompt(index));
  const isAfterPrompt = (index: number): boolean => PROMPT.test(lines.slice(0, index).findLast(Boolean) ?? '');
  const withHead: Message[] = [];
  const without: Message[] = [];
  for (const [index, written] of lines.entries()) {
    const line = written.replace(RESULT_MARK, '');
    if (PROMPT.test(written) || !isMessageLike(line)) continue;
    const message = ifSentence(unwrapped(line, lines[index + 1] ?? ''));
    const isRemark = line !== written && !/=>|^E/.test(written) && message?.kind === undefined;
    if (message?.hasHead && !isRemark) withHead.push(message);
    else if (message && line === written && !line.includes('=>') && isOutputAt(index)) without.push(message);
  }
  // The lines around a message with a head explain it, in words that other errors have too.
  return withHead.length > 0 ? withHead : without.slice(0, 1);
}

function unwrapped(line: string, next: string): string {
  return line.length >= WRAPPED_LINE && /[a-z,]$/.test(line) && /^[a-z]+ /.test(next) ? `${line} ${next}` : line;
}
