import type { Span } from '../base/span';

/** What a note can be about, other than a call or a command: a property, a key, an instruction, a phrase. */
export interface TermName {
  /** Such as `aspect-ratio`, `:is`, `COPY --link` or `distinct on`. */
  readonly name: string;
  /** Only a value that is a word of the language or the tool. */
  readonly value?: string;
  /** The key that holds it. */
  readonly parent?: string;
}

export interface Term extends TermName, Span {
  /**
   * `everyday`: a subject only with its value. `common`: only if the title names it.
   * `shape`: only if the title has its `calledIn`.
   * `lookup`: a way to look at things, so only if the note opens with it or its title names it.
   * `rival`: never, but a note that is about it is not about the terms beside it.
   */
  readonly standing?: 'everyday' | 'common' | 'shape' | 'lookup' | 'rival';
  /** What a title may call it, other than by its name. */
  readonly calledIn?: RegExp;
  /** Set for a key of the outermost object, where the format shows that. */
  readonly isOutermost?: boolean;
  /** Set for the format's own syntax, which means the same in every kind of file. */
  readonly isSyntax?: boolean;
}

/** The files of one tool, where their names vary or notes do not give them. */
export interface FileKind {
  readonly title: string;
  readonly path: RegExp;
  /** Tried on a note's title, topics, inline code and code. */
  readonly sign: RegExp;
}

export interface Dialect {
  /** Tried on a note's title, tags and folders. */
  readonly name: RegExp;
  /** Code that the others do not have. */
  readonly sign: RegExp;
}

/** How plain notes are placed on a language's terms. It needs no tree, as a note's code is seldom whole. */
export interface TermSyntax {
  /** The code has its comments blanked. */
  termsIn(code: string): Iterable<Term>;
  /** What a name under `about` stands for, if it can be a term. */
  termNamed(written: string): TermName | undefined;
  /** For a language in another's strings: text in lower case that a file with the term must have. Default: its name. */
  leadOf?(name: string): string;
  /** Whether a word in lower case is one of the language's own. */
  isKeyword?(word: string): boolean;
  /** Matches a name that can hardly be of another language. */
  readonly ownName?: RegExp;
  /** Matches code in a fence with no label. */
  readonly sign: RegExp;
  /** Tags and folders that imply the language, besides its names. */
  readonly topics?: ReadonlySet<string>;
  readonly dialects?: readonly Dialect[];
  /** Whether a note that shows one value of a term is about that value alone. */
  readonly valuesTell?: boolean;
  /** Set where a term means something only in the kind of file that the note names. */
  readonly fileKinds?: readonly FileKind[];
}
