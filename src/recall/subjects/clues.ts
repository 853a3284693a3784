// What a note without a trigger seems to be about.
import type { Language } from '../../syntax/language';
import type { RecallSyntax } from '../../syntax/recall-syntax';
import type { Sureness } from '../sureness';

/** A language that notes can appear in. */
export type NoteLanguage = Language & { readonly recall: RecallSyntax };

/** An API, and what must stand around it for the note to be relevant. */
export interface Subject {
  readonly name: string;
  /** The name before the dot: `JSON` in `JSON.parse`, `where` in `where.not`. Empty if there must be none. */
  readonly receiver?: string;
  /** The call chained to it. */
  readonly next?: string;
  /** Keyword arguments, of which one must be given. */
  readonly keys?: readonly string[];
  readonly needsArguments?: boolean;
  /** A method of a value, and not its namesake in a package or module. */
  readonly isUnqualified?: boolean;
  /** The note calls it, or `name=` is another method than `name`. */
  readonly isNeverAssigned?: boolean;
  readonly isAlwaysAssigned?: boolean;
  readonly leastArguments?: number;
  /** Must match the rest of the line. */
  readonly argumentShape?: RegExp;
  /** For a class: if a member is read from it, that must be one of these. */
  readonly members?: readonly string[];
  /** For a class that the note reaches through `include`: the modules that it may be written with. */
  readonly owners?: readonly string[];
  /** The note calls it or reads a member of it, so a type of that name is no use of it. */
  readonly isValue?: boolean;
  readonly sureness?: Sureness;
  /** Symbols, of which one must be an argument. */
  readonly symbols?: readonly string[];
  /** Names, of which one must stand nearby. */
  readonly neighbours?: readonly string[];
  /** Parts of a string, of which one must stand nearby. */
  readonly pieces?: readonly string[];
  /** What the note imports. A name that the file imports from elsewhere is a namesake. */
  readonly packages?: readonly string[];
  readonly ties?: readonly Tie[];
  /** What the note calls it on. */
  readonly usualReceivers?: readonly string[];
  readonly isForTests?: boolean;
  /** An everyday name that the note calls on its own values, and so not on a chain such as `Rails.cache`. */
  readonly isOnOwnValues?: boolean;
  readonly isNeverMatcher?: boolean;
  /** Words in lower case, of which one must be on the line, if only as part of a name or string. */
  readonly topicWords?: readonly string[];
  /** Keyword arguments that the note tells of, and that a call need not have. */
  readonly options?: readonly string[];
}

/** A library that the file or its project must have. */
export interface Tie {
  /** Any one of them will do. */
  readonly packages: readonly string[];
  /** Whether to count on it in a project that has no manifest. */
  readonly isAssumed: boolean;
  /** The note is about using it together with another's API, so the file itself must import it. */
  readonly isPartner?: boolean;
}

export interface Candidate {
  readonly name: string;
  readonly language: NoteLanguage;
  /** How strongly the note itself points at it. */
  readonly score: number;
  /** Named by the title or by `about`, so that it stays a subject however many other notes use it. */
  readonly isNamed: boolean;
  /** The title has it as code. */
  readonly isQuoted?: boolean;
  /** The title has too little of it, and none of its options. */
  readonly isUntitled?: boolean;
  /** Only the code has it, and a word of the title that may be chance. */
  readonly isUnmentioned?: boolean;
  /** The note's code does without it, and the title does not quote it. */
  readonly isOnlyInProse?: boolean;
  /** None for a name that is too common to show without a context, where the note gives none. */
  readonly subjects: readonly Subject[];
  /** What takes their place if the collection shows the name to be common. */
  readonly narrowSubjects?: readonly Subject[];
}

export interface Clues {
  readonly candidates: readonly Candidate[];
  /** The names that its code uses, which tell how rare each is in the collection. */
  readonly names: readonly string[];
}

/** The score of a name under `about`, above any that a note can earn. */
export const DECLARED = 100;
/** What a name earns by standing both in inline code and in a code block. */
export const LEAST_SCORE = 3.5;
