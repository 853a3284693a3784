import { cached } from '../../base/cache';
import { words } from '../../base/word-set';
import type { RecallSyntax } from '../../syntax/recall-syntax';
import type { PlainNote } from '../../tips/tip';
import { folded } from '../code-text';
import { meansIn } from '../sureness';
import { isTitleOnTests } from '../test-files';
import { isWalkThrough } from '../walk-through';
import type { NoteLanguage, Tie } from './clues';
import { bareCode, keysIn, usesIn, type NoteUse } from './code-uses';
import { packagesIn, repositoriesIn, tiesOf } from './libraries';
import { codeIn, withoutOutput } from './note-languages';
import { ownNamesIn, type OwnNames } from './own-names';
import { isConstant, isDistinctive, partsOf, plainName } from './vocabulary';

/** Where a note has one name. */
export interface Sightings {
  readonly inCode: NoteUse[];
  readonly inline: NoteUse[];
  /** Written as only an API is: `#dig`, `Hash#dig`, `dig()`. */
  isReference: boolean;
}

/** How fully a title spells a name out. */
export const TITLE_SHARE = {
  /** Written as code. */
  quoted: 1,
  /** Its words, one after the other. */
  phrase: 0.9,
  /** Its only word. */
  word: 0.6,
  /** All its words, apart. Fewer of them earn less. */
  scattered: 0.5,
  /** Half of them. */
  hinted: 0.25,
} as const;

const REFERENCE = /^(?:[A-Z][\w:]*)?#(\w+[?!]?)|^\.?(\w+)\(\)$|^(?:\.|::)(\w+[?!]?)$/;
const FILE = /^[\w./~*-]*(\/[\w.*-]*|\.(rb|js|jsx|ts|tsx|py|ya?ml|md|lock|sql|html|erb|txt|com))$/;
const COMMAND_OR_FLAG = /^[a-z][\w-]* [a-z-][\w:-]*( |$)|^-/;
const PACKAGE = /^@?\w+[-/]\w/;
const NO_CODE = [FILE, COMMAND_OR_FLAG, PACKAGE];
const CODE_IN_TITLE = /(?<=`)[^`\s][^`]*(?=`)|\b\w+[.#]\w+[?!]?/g;
const IMPORT = /\bimport \([^()]{0,600}|\b(?:require|import)\b.{0,200}/g;
const IMPORT_OF_OWN_FILE = /\bimport ([^'"\n]{1,200}) from ['"]\./g;
const PROGRAM = /^[$%❯] (\w+)/gm;
// `.env` is a file, unless the note's code calls it.
const DOTFILE = /^\.[a-z]+(\.[a-z]+)*$/;
const SMALL_WORDS = words('a an the to of in is by for with and or on at as from');
const OTHER_SCRIPT = /(?!\p{Script=Latin})\p{Letter}{2}/u;
// What it says beside a name that it lacks cannot be counted, and is surely more than one word.
const WORDS_OF_UNREAD_TITLE = 2;
const LONG_CODE = 2_000;
const MANY_SPANS = 20;
const MOST_KEYS = 50;
const MOST_LINK_ENDS = 200;
const SHORTEST_PREFIX = 4;
const SHORTEST_PIECE = 3;

const stem = (word: string): string => word.replace(/(?<=\w{3})(ing|ed|es|(?<!s)s|e)$/, '').replace(/(\w)\1$/, '$1');

/** The last part of an address in a reference manual is the name, with `?` and `!` spelt in hex. */
function endOf(link: string): string {
  return link
    .replace(/[-%]3F/gi, '?')
    .replace(/[-%]21/g, '!')
    .replace(/\.html?\b/, '')
    .replace(/.*(method-[ic]-|[/#:.](?=\w))/, '');
}

/** What one note shows, read as one language. */
export class Evidence {
  readonly names = new Map<string, Sightings>();
  readonly syntax: RecallSyntax;
  readonly own: OwnNames;
  readonly title: string;
  readonly prose: string;
  readonly spans: readonly string[];
  /** Of all the keyword arguments and literals in its code. */
  readonly keys: readonly string[];
  readonly hasCode: boolean;
  /** Some of its blocks are in another language, where its point may lie. */
  readonly hasOtherCode: boolean;
  /** A chapter or an essay, which passes many names that it is not about. */
  readonly isLong: boolean;
  readonly packages: readonly string[];
  readonly ties: readonly Tie[];
  /** Those that it is tied to or links to, by their plain names. */
  readonly libraries: ReadonlySet<string>;
  /** What it types at a shell's prompt. */
  readonly programs: ReadonlySet<string>;
  readonly isAboutTests: boolean;
  private readonly titleShares = new Map<string, number>();
  private readonly isInOtherScript: boolean;
  private readonly titleStems: readonly string[];
  private readonly titleNames: ReadonlySet<string>;
  private readonly inlineWords: ReadonlySet<string>;
  private readonly proseWords: ReadonlySet<string>;
  private readonly linkEnds: ReadonlySet<string>;
  private readonly imported: string;
  private readonly ownImports: ReadonlySet<string>;
  private readonly lines: readonly string[];

  constructor(
    note: PlainNote,
    readonly language: NoteLanguage,
  ) {
    const { title, blocks, spans, prose, links } = note;
    this.syntax = language.recall;
    const wordsOf = (text: string): string[] => folded(text, this.syntax).match(/\w+[?!]?/g) ?? [];
    const written = codeIn(withoutOutput(blocks, language), language);
    const code = written.map((block) => bareCode(block, language)).join('\n');
    const titleSpans = title.match(CODE_IN_TITLE) ?? [];
    const allCode = blocks.map((block) => block.code).join('\n');
    this.own = ownNamesIn(code, this.syntax, allCode);
    this.title = title;
    this.lines = written.join('\n').slice(0, LONG_CODE).split('\n');
    this.prose = prose;
    this.spans = spans;
    this.keys = [...new Set(keysIn(code, this.syntax.key))].slice(0, MOST_KEYS);
    this.hasCode = blocks.length > 0;
    this.hasOtherCode = codeIn(blocks, language).length < blocks.length;
    this.isLong = isWalkThrough(note) || written.join('').length > LONG_CODE || new Set(spans).size > MANY_SPANS;
    this.packages = packagesIn(written.join('\n'), this.syntax);
    this.ties = tiesOf(note, this.packages, this.syntax);
    this.libraries = new Set([...repositoriesIn(links), ...this.ties.flatMap((tie) => tie.packages)].map(plainName));
    this.programs = new Set(blocks.flatMap((block) => keysIn(block.code, PROGRAM)));
    this.isAboutTests = isTitleOnTests(title) && this.syntax.imports !== undefined;
    this.isInOtherScript = OTHER_SCRIPT.test(title);
    this.titleStems = this.stemsOf(partsOf(title));
    this.titleNames = new Set([
      ...titleSpans.flatMap(wordsOf),
      ...wordsOf(title.replace(/\?$/, '')).filter(isDistinctive),
    ]);
    this.inlineWords = new Set(spans.flatMap(wordsOf));
    this.proseWords = new Set(wordsOf(prose));
    this.linkEnds = new Set(links.map(endOf).flatMap(wordsOf).slice(0, MOST_LINK_ENDS));
    this.imported = written.join('\n').match(IMPORT)?.join(' ').toLowerCase() ?? '';
    this.ownImports = new Set(keysIn(written.join('\n'), IMPORT_OF_OWN_FILE).flatMap(wordsOf));

    for (const use of usesIn(code, language)) this.sightingsOf(use.name).inCode.push(use);
    // Without backticks, `.env` and `Node.js` in a title are no calls.
    const isCode = (span: string): boolean =>
      REFERENCE.test(span) || title.includes(`\`${span}\``) || !this.hasCode || code.includes(span);
    for (const span of new Set([...spans, ...titleSpans.filter(isCode)]))
      this.readSpan(this.syntax.respelt?.(span) ?? span);
    // Where there is code, a word of the title that it lacks is a product or a file.
    if (this.hasCode) return;
    for (const name of this.titleNames) if (isDistinctive(name) && !isConstant(name)) this.sightingsOf(name);
  }

  /** How many words of the title are neither the name nor small. */
  titleWordsBeside(name: string): number {
    const own = this.stemsOf(partsOf(name));
    const isUnread = this.isInOtherScript && !own.every((word) => this.titleStems.includes(word));
    const unread = isUnread ? WORDS_OF_UNREAD_TITLE : 0;
    return unread + this.titleStems.filter((word) => !own.includes(word) && !this.isSmall(word)).length;
  }

  /** `dow`, in a note on the day of the week. */
  isShortFor(word: string): boolean {
    const initials = partsOf(this.title).map(([first]) => first);
    return word.length >= SHORTEST_PIECE && initials.join('').includes(word.toLowerCase());
  }

  /** Whether the title gives the name as the way to do what the rest of it says. */
  isMeans(name: string): boolean {
    const means = partsOf(meansIn(this.title)).map(stem);
    return partsOf(name).every((part) => means.includes(stem(part)));
  }

  /** From 0 to 1: see `TITLE_SHARE`. */
  titleShare(name: string): number {
    return cached(this.titleShares, name, () => this.measureTitle(name));
  }

  private measureTitle(name: string): number {
    if (this.titleNames.has(name)) return TITLE_SHARE.quoted;
    const stems = this.stemsOf(partsOf(name));
    if (` ${this.titleStems.join(' ')} `.includes(` ${stems.join(' ')} `)) {
      if (stems.length > 1) return TITLE_SHARE.phrase;
      return this.isSmall(name) ? 0 : TITLE_SHARE.word;
    }
    const telling = this.stemsOf(partsOf(name).filter((part) => !this.isSmall(part)));
    const covered = telling.reduce((sum, part) => sum + this.coverOf(part), 0);
    return (TITLE_SHARE.scattered * covered) / Math.max(1, telling.length);
  }

  /** A title in another script has its Latin words as they are in code. */
  private stemsOf(parts: string[]): string[] {
    return this.isInOtherScript ? parts : parts.map(stem);
  }

  private isSmall(word: string): boolean {
    return SMALL_WORDS.has(word) || this.syntax.prefixes?.has(word) === true;
  }

  /** As written, with their strings. */
  linesWith(name: string): string[] {
    return this.lines.filter((line) => folded(line, this.syntax).includes(name));
  }

  /** What follows the name on its line, each time and as written. */
  textsAfter(name: string): string[] {
    return this.linesWith(name).flatMap((line) => line.split(name).slice(1));
  }

  isInline(name: string): boolean {
    return this.inlineWords.has(name);
  }

  isInProse(name: string): boolean {
    return this.proseWords.has(name);
  }

  isLinked(name: string): boolean {
    return this.linkEnds.has(name);
  }

  isImported(name: string): boolean {
    return this.imported.split(/\W+/).includes(name.toLowerCase());
  }

  isFromOwnFile(name: string): boolean {
    return this.ownImports.has(name);
  }

  /** Whether the title spells out a name that the prose has as code, such as `statement_timeout`. */
  hasCodeInTitle(): boolean {
    return [...this.inlineWords].some(
      (word) => !isConstant(word) && !this.own.fields.has(word) && this.titleShare(word) >= TITLE_SHARE.phrase,
    );
  }

  /** A title may have a longer form of the word (`init`, "initialize") or its pieces (`minmax`, "min and max"). */
  private coverOf(part: string): number {
    if (this.titleStems.some((word) => word === part || (part.length >= SHORTEST_PREFIX && word.startsWith(part))))
      return 1;
    const pieces = [...new Set(this.titleStems)].filter(
      (word) => word.length >= SHORTEST_PIECE && !this.isSmall(word) && (part.startsWith(word) || part.endsWith(word)),
    );
    return Math.min(1, pieces.join('').length / part.length);
  }

  private sightingsOf(name: string): Sightings {
    return cached(this.names, name, () => ({ inCode: [], inline: [], isReference: false }));
  }

  private readSpan(span: string): void {
    const { hasOnlyFunctions, modelMethods } = this.syntax;
    if (!hasOnlyFunctions && NO_CODE.some((shape) => shape.test(span))) return;
    if (DOTFILE.test(span) && this.hasCode && !this.names.get(span.split('.')[1] ?? '')?.inCode.length) return;
    const referred = REFERENCE.exec(folded(span, this.syntax))?.slice(1).join('');
    if (referred && (!hasOnlyFunctions || span.endsWith(')'))) this.sightingsOf(referred).isReference = true;
    const code = hasOnlyFunctions
      ? span.replace(/^\w+$/, '$&()')
      : bareCode(span.replace(/^([\w:]*)#(?=\w)/, ' .').replace('.prototype.', ' [].'), this.language);
    // A chain starts from a variable, unless it is a piece of a query such as `where.not`.
    for (const use of usesIn(code, this.language))
      if (use.isCall || !use.next || modelMethods?.has(use.name)) this.sightingsOf(use.name).inline.push(use);
  }
}
