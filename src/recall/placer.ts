import type { Span } from '../base/span';
import type { Recalled } from '../match/finding';
import type { Project } from '../project/project';
import type { Grammars } from '../syntax/grammars';
import type { EmbeddedCode, Language } from '../syntax/language';
import type { RecallSyntax } from '../syntax/recall-syntax';
import type { Layer, Source, SourceFile } from '../syntax/source';
import type { Library } from '../tips/library';
import type { Tip } from '../tips/tip';
import type { Sureness } from './sureness';

export interface RecallContext {
  readonly library: Library;
  readonly project: Project;
  readonly grammars: Grammars;
  readonly file: SourceFile;
}

export interface Placement extends Recalled {
  readonly tip: Tip;
  readonly mark: Span;
  /** Default: `sure`. */
  readonly sureness?: Sureness;
  /** Set for an old form that is found only where it goes wrong. */
  readonly isFault?: boolean;
  /** Set where the call could as well be of a method that the project defines. */
  readonly namesake?: { readonly name: string; readonly syntax: RecallSyntax };
}

export interface Appearance {
  /** Such as `JSON.parse` or `has_many(autosave:)`. */
  readonly code: string;
  /** Their ids. */
  readonly languages: readonly string[];
}

/** One way in which plain notes find their code. */
export interface Placer {
  /** False only if it can place no note in this language. It must not read the notes. */
  covers(library: Library, language: Language): boolean;
  /** Whether it has a lead in the code that takes a syntax tree to follow. */
  needsTree(context: RecallContext, code: EmbeddedCode): Promise<boolean>;
  /** The notes on the tokens at the two ends of `span`, or else on all tokens. */
  place(context: RecallContext, source: Source, layer: Layer, span?: Span): Promise<Placement[]>;
  /** Where it would place this note, best first. Without `grammars`, old forms are left out. */
  appearances(tip: Tip, library: Library, grammars?: Grammars): Promise<Appearance[]>;
}
