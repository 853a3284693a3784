import type { Span } from '../base/span';
import { words } from '../base/word-set';
import type { SyntaxNode } from './node';

/** A name where it is used, in a note's code or in a file. */
export interface Use {
  readonly name: string;
  /** `?` for a receiver that has no name, such as a literal. */
  readonly receiver: string;
  readonly next?: string;
  readonly keys: readonly string[];
  /** A block counts. */
  readonly hasArguments: boolean;
  readonly isAssigned?: boolean;
  /** Set where the receiver is a package, module or class, and no value. */
  readonly isQualified?: boolean;
  /** Set in a type annotation. */
  readonly isType?: boolean;
  /** A block counts as one. */
  readonly argumentCount?: number;
  /** The arguments that are symbols. */
  readonly symbols?: readonly string[];
  /** The module that the file imports the name or its receiver from, with the path to the name. */
  readonly importedFrom?: string;
  /** The namespace that the file imports a bare name from. */
  readonly impliedReceiver?: string;
}

/** What it takes to bring plain notes back in a language. Languages that share one share their notes. */
export interface RecallSyntax extends NoteSigns, Vocabulary, NoteCode {
  /** A word of a file that may be a name. */
  readonly word: RegExp;
  readonly ignoresCase?: boolean;
  /** Defines methods or functions, whose names are the words of its group. */
  readonly definition: RegExp;
  /** Ends the text before a test's matcher. */
  readonly beforeMatcher?: RegExp;
  /** The call or constant that a token names, if it names one. Without it, no tree is needed: `useInText` reads. */
  readonly useOf?: (token: SyntaxNode, word: Span) => Use | undefined;
  /** The same for a word of code whose comments and strings are masked. */
  readonly useInText: (code: string, word: Span) => Use | undefined;
  /** Set where every API is a function: there are no receivers, and no attributes to mistake for one. */
  readonly hasOnlyFunctions?: boolean;
  /** Set where `name=` is another method than `name`. */
  readonly hasSetters?: boolean;
  /** Set where a function's package or module is part of its name. */
  readonly namespaces?: Namespaces;
}

/** Such as a block, a range or a regular expression. */
interface ArgumentKind {
  /** What a note calls it. */
  readonly calledIn: RegExp;
  /** Matches the rest of the line after the name of a call that has one. */
  readonly shape: RegExp;
  /** Set where the prose may name it in place of the title. */
  readonly isImplied?: boolean;
}

interface Namespaces {
  /** Tells one by its name, beyond the core receivers. */
  readonly shape?: RegExp;
  /** Set where any receiver that a note imports is one. */
  readonly areImported?: boolean;
  /** Set where an application's classes inherit a framework's static methods. */
  readonly areAlsoModels?: boolean;
  /** Set where a note can appear on one that is written as a type. */
  readonly areAlsoTypes?: boolean;
  /** Set where a dot after a value only reads a field. */
  readonly hasNoMethods?: boolean;
  /** The names that can be an API without one. Default: all. */
  readonly bareName?: RegExp;
  /** Between one and its member. Default: a dot. */
  readonly separator?: string;
}

/** How to tell that a note is about the language, beyond its names and aliases. */
interface NoteSigns {
  /** Tags and folders, such as its frameworks. */
  readonly topics?: ReadonlySet<string>;
  /** Libraries that a title or a tag may name. After each `|` stands a package that shows it to be there. */
  readonly libraries?: ReadonlySet<string>;
  /** An import, whose module is the one group that matches. Without it, no note is tied to a library. */
  readonly imports?: RegExp;
  /** Packages by the short names that everyone imports them as, so that an example may leave the import out. */
  readonly aliases?: ReadonlyMap<string, string>;
  /** One of them is in a block of its code that has no label. */
  readonly signs?: readonly RegExp[];
  /** The ids of languages that its notes show on the side. */
  readonly companions?: ReadonlySet<string>;
  /** Set where a block of it that follows another language's is only what that code results in. */
  readonly isOftenOutput?: boolean;
}

/** What any of its programmers knows about names, and a folder of three notes cannot show by counting. */
interface Vocabulary {
  readonly keywords: ReadonlySet<string>;
  /** Names that are in most files, or that mean something else on each class. */
  readonly everyday: ReadonlySet<string>;
  /** Everyday names with one meaning, so that a note that is plainly about one fits any call of it. */
  readonly familiar?: ReadonlySet<string>;
  /** Calls such as `useState` or `JSON.stringify`, which notes on all sorts of things make. */
  readonly staples?: ReadonlySet<string>;
  /** Receivers that are part of an API, and not a note's example. */
  readonly coreReceivers?: ReadonlySet<string>;
  /** Variables that go by one name everywhere, and so count as such receivers though the note binds them. */
  readonly customaryVariables?: ReadonlySet<string>;
  /** Called on an application's own classes. */
  readonly modelMethods?: ReadonlySet<string>;
  /** Their keyword arguments are an application's columns. */
  readonly takesColumns?: ReadonlySet<string>;
  /** Parts of names that a title would not repeat. */
  readonly prefixes?: ReadonlySet<string>;
  /** A member that shows its owner to be only a namespace. */
  readonly nestedClass?: RegExp;
  /** Whether the name is an example's own or one that any example may use, so that it is never a subject. */
  readonly isScaffolding?: (name: string) => boolean;
  /** Set where a capital letter does not make a name a constant. */
  readonly capitalisesFunctions?: boolean;
  /** Before the name of a type, it names the function that makes one. */
  readonly constructorPrefix?: RegExp;
}

/** How its code in a note is read, which is by punctuation. */
interface NoteCode {
  readonly name: RegExp;
  /** What a console puts before a line. */
  readonly prompt?: RegExp;
  /** The code in a block, if that is a template. */
  readonly codeInTemplate?: (block: string) => string | undefined;
  /** Empties the strings that the scanner of comments does not know. */
  readonly withoutLongStrings?: (code: string) => string;
  /** Spells its calls as `a.b(key: c)`, its definitions as `def a` and its bindings as `a =`. */
  readonly respelt?: (code: string) => string;
  /** Ends the text before a name that is called without brackets. */
  readonly callSigil: RegExp;
  /** Set where `@name` is never a field. */
  readonly atSignDecorates?: boolean;
  /** Starts the text after a name that has arguments without brackets. */
  readonly bareArguments?: RegExp;
  /** A keyword argument, whose name is the one group that matches. */
  readonly key: RegExp;
  readonly argumentKinds?: readonly ArgumentKind[];
  /** Set where `<Name key=…>` is a call. */
  readonly hasElements?: boolean;
}

/** Everyday names in any language. */
export const EVERYDAY = `
  add all append apply args at body build call clear close config connect content context copy count create current
  data date day days default delete description error errors execute fetch field file filter find first format get
  hash headers id index info init input insert items join key keys kind label last length level list load log logger
  map match max message method min mode model name new next now open options order output params parent parse path pop
  position post print push put query read remove render replace request reset response result run save scope select
  send set size sort source split start state status stop string sum target test text time title type update url use
  user value values version write`;

export const KEY_BEFORE_EQUALS = /\b(\w+)=(?!=)/g;
const KEY_BEFORE_COLON_OR_ARROW = /\b(\w+):(?!:)|:(\w+) ?=>/g;
const RECEIVER_AND_DOT = /([\w$]*)(?:\.|::|->)$/;
const LONGEST_RECEIVER = 60;

/** `name(…)` or `receiver.name(…)`. */
function callInText(code: string, { start, end }: Span): Use | undefined {
  if (code[end] !== '(') return undefined;
  const receiver = RECEIVER_AND_DOT.exec(code.slice(Math.max(0, start - LONGEST_RECEIVER), start))?.[1];
  return {
    name: code.slice(start, end),
    receiver: receiver === '' ? '?' : (receiver ?? ''),
    keys: [],
    hasArguments: code[end + 1] !== ')',
  };
}

/** The defaults suit a language whose calls have round brackets. */
export function recallSyntax(own: Partial<RecallSyntax> & Pick<RecallSyntax, 'keywords'>): RecallSyntax {
  return {
    word: /[\w$]+/g,
    definition: /\b(?:def|function|func|fn) (\w+)/g,
    useInText: callInText,
    everyday: words(EVERYDAY),
    name: /[A-Za-z_$][\w$]*/g,
    callSigil: /@$/,
    key: KEY_BEFORE_COLON_OR_ARROW,
    ...own,
  };
}
