// Old forms that are one name, such as `Time.now` or `uuid_generate_v4()`.
import { escape } from '../../match/examples/exactly';
import { Roles } from '../../match/examples/roles';
import type { Language } from '../../syntax/language';
import type { SyntaxNode } from '../../syntax/node';
import type { PlainNote } from '../../tips/tip';
import { folded, masked } from '../code-text';
import { isConstant, isDistinctive, isExampleName, looksLikeAttribute } from '../subjects/vocabulary';
import type { Contrast } from './contrasts';
import { RETIRED } from './cues';
import { oldForm, type OldForm } from './form';
import { worthOfName } from './reasons';
import { wordsOf } from './statements';

const NAME = /^[#.]?[A-Za-z_][\w-]*(?:(?:\.|#|::)[A-Za-z_]\w*)*[?!]?(?:\(\))?$/;
const TYPE_OR_PUNCTUATION = /^.*(?:#|\.prototype\.)|^\.|\(\)$/g;
const LONGEST_PLAIN_WORD = 7;
const SURE = 0.8;
const OF_CALLS = /\b(?:method|argument)s?\b/;

export function isName(code: string): boolean {
  return NAME.test(code);
}

/** Whether both sides are names, with no code around them. */
export function isOfNames({ old, fresh, language, isInline = false }: Contrast): boolean {
  const isChain = old.split('.').length > 2 && variableIn(old, fresh, language) !== undefined;
  return isInline && !isChain && isName(old) && (fresh === '' || isName(fresh));
}

/** What both are called on, unless that is a part of the language. */
function variableIn(old: string, fresh: string, { recall }: Language): string | undefined {
  const owner = /^[a-z]\w*(?=\.)/.exec(old)?.[0];
  return owner !== undefined && fresh.startsWith(`${owner}.`) && !recall?.coreReceivers?.has(owner) ? owner : undefined;
}

/** By its shape, or as a long word that the title has with no owner, such as `iterrows`. */
function speaksForItself(name: string, { title }: PlainNote): boolean {
  return isDistinctive(name) || (name.length > LONGEST_PLAIN_WORD && title.split(/[\s`(]+/).includes(name));
}

/** A name that speaks for itself, as in `event.keyCode`, is the same on any variable. */
function bareNames({ old, fresh, language }: Contrast, note: PlainNote): [old: string, fresh: string] {
  const bare = (code: string): string => (isName(code) ? code.replace(TYPE_OR_PUNCTUATION, '') : code);
  const [owner, name = '', ...more] = bare(old).split('.');
  const isOnAny = more.length === 0 && owner === variableIn(old, fresh, language) && speaksForItself(name, note);
  return [isOnAny && !isEveryday(name, language) ? name : bare(old), bare(fresh)];
}

export function namedForm(contrast: Contrast, note: PlainNote): OldForm | undefined {
  const { language, evidence } = contrast;
  const [old, fresh] = bareNames(contrast, note);
  const path = old.split(/\.|::/);
  const [owner = '', name = ''] = [path[0], path.at(-1)];
  const isKept = old === fresh || (!isName(contrast.fresh) && wordsOf(fresh).has(name));
  if (isKept || path.some((part) => isDefinedIn(note, part))) return undefined;
  const worth = evidence === 'stated' ? worthOfName(note, SURE) : undefined;
  if (!language.grammar) {
    const isCall = contrast.old.endsWith('()');
    const operation = language.recall?.hasOnlyFunctions && !isCall ? operationIn(note, old) : undefined;
    if (operation) return oldForm(contrast, { text: operation, mark: old }, old, fresh, worth);
    if (!language.recall?.hasOnlyFunctions || !(isCall || isDistinctive(old) || old.includes('-'))) return undefined;
    if (isOnlyQuotedIn(note, old, language)) return undefined;
    if (isEveryday(old, language) || (!isCall && !old.includes('-') && !isCalledIn(note, old))) return undefined;
    const text = String.raw`(?i)\b${escape(old)}\b${old.includes('-') ? '' : String.raw`\s*\(`}`;
    return oldForm(contrast, { text, mark: old }, old, fresh, worth);
  }
  if (old.includes('-') || isExampleName(owner)) return undefined;
  if (path.length > 1) return oldForm(contrast, { rule: pathRule(old) }, old, fresh, worth);
  // A plain word could be anything. One with a variant, as `send` has `public_send`, is a method.
  const hasVariant = fresh.split('_').includes(name) && isCalledIn(note, name);
  const isRetiredMethod = RETIRED.test(note.title) && (old !== contrast.old || OF_CALLS.test(note.prose));
  const isOnOwner = contrast.old.includes('.');
  const isTelling = (isOnOwner ? speaksForItself(name, note) : isDistinctive(name)) && !isEveryday(name, language);
  const isMethod = hasVariant || (isRetiredMethod && !isEveryday(name, language));
  if (isConstant(name) || looksLikeAttribute(name) || !(isTelling || isMethod)) return undefined;
  const movesToOwner = fresh.endsWith(`.${name}`);
  const onReceiver = movesToOwner ? [] : [`$RECEIVER.${name}($$$)`, `$RECEIVER.${name}`];
  const patterns = isTelling
    ? [`${name}($$$)`, ...onReceiver]
    : [`$RECEIVER.${name}($FIRST, $$$)`, `$RECEIVER.${name}($FIRST)`];
  const rule = { any: patterns.map((pattern) => ({ pattern })) };
  // The variant of a common call matters where its argument is not known in advance.
  const constraints = isTelling || !hasVariant ? {} : { constraints: { FIRST: { regex: '^[^:\'"\\d]' } } };
  return oldForm(contrast, { rule, ...constraints }, name, fresh, isTelling ? worth : undefined);
}

/** `logger.warn` is also `self.logger.warn`, and `datetime.datetime.utcnow` also `datetime.utcnow`. */
function pathRule(path: string): object {
  const pattern = path.replace(/^(\w+)\.\1\./, '$1.');
  return isConstant(path) ? { pattern } : { any: [{ pattern }, { pattern: `$RECEIVER.${pattern}` }] };
}

/** An operator such as `ilike`, before a text with no other signs than the example's: `%` makes it another case. */
function operationIn({ blocks }: PlainNote, word: string): string | undefined {
  const use = new RegExp(String.raw`\w ${escape(word)} '([^'\n]*)'`, 'i');
  const text = blocks.map(({ code }) => use.exec(code)?.[1]).find(Boolean);
  if (text === undefined) return undefined;
  const signs = [...new Set(text.match(/[!-/:-@[-^{-~]/g))].map((sign) => `\\${sign}`).join('');
  return String.raw`(?i)\b${escape(word)}\s+'[a-z\d ${signs}]+'`;
}

/**
 * A name is replaced for what its value is like. Where that value is at once converted, compared or subtracted, as in
 * `Time.now.to_i`, the difference is mostly lost. Where it is only put away, nothing shows that it matters.
 */
export function isPassedThrough({ subject }: OldForm, node: SyntaxNode, language: Language): boolean {
  const { parent } = node;
  const roles = new Roles(language);
  if (!parent || !NAME.test(subject) || !subject.includes('.')) return false;
  const isCalledOn = roles.receiverOf(parent) === node && !roles.is('constants', node);
  return isCalledOn || /binary|comparison|assignment|declarator|conditional|pair/.test(parent.kind);
}

/** In a language with no grammar, two blocks that differ in one function. */
export function asCalledNames(contrast: Contrast): Contrast | undefined {
  const [old, fresh] = [calledIn(contrast.old, contrast.language), calledIn(contrast.fresh, contrast.language)];
  const [dropped, added] = [old.filter((name) => !fresh.includes(name)), fresh.filter((name) => !old.includes(name))];
  if (dropped.length !== 1 || added.length !== 1 || contrast.evidence !== 'stated') return undefined;
  return { ...contrast, old: `${dropped.join()}()`, fresh: `${added.join()}()` };
}

function calledIn(block: string, language: Language): string[] {
  const { recall } = language;
  if (!recall) return [];
  const code = masked(block, language);
  const names = [...code.matchAll(recall.word)].flatMap(
    ({ 0: word, index: start }) => recall.useInText(code, { start, end: start + word.length })?.name ?? [],
  );
  return [...new Set(names)];
}

export function isEveryday(name: string, { recall }: Language): boolean {
  return recall !== undefined && [recall.everyday, recall.keywords].some((set) => set.has(folded(name, recall)));
}

function isCalledIn({ blocks }: PlainNote, name: string): boolean {
  return blocks.some(({ code }) => code.includes(`${name}(`));
}

/** As in `'POINT(1 2)'`, which only looks like a call. */
function isOnlyQuotedIn({ blocks }: PlainNote, name: string, language: Language): boolean {
  const call = new RegExp(String.raw`\b${escape(name)}\(`, 'i');
  const showing = blocks.filter(({ code }) => call.test(code));
  return showing.length > 0 && !showing.some(({ code }) => call.test(masked(code, language)));
}

export function isDefinedIn({ blocks }: PlainNote, name: string): boolean {
  const definition = new RegExp(
    String.raw`\b(?:def|function|func|fn|class|const|let|var) (?:self\.)?${escape(name)}(?!\w)`,
  );
  return blocks.some(({ code }) => definition.test(code));
}
