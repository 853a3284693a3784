import type { Span } from '../base/span';
import type { Project } from '../project/project';
import type { SyntaxNode } from '../syntax/node';
import type { Layer, Source } from '../syntax/source';
import type { Anchors } from './anchor';

interface MatchOf<Captured> extends Span {
  readonly source: Source;
  /** What is underlined. */
  readonly mark: Span;
  readonly captures: ReadonlyMap<string, readonly Captured[]>;
}

/** A match of a `rule`, as conditions and rewrites see it. */
export interface NodeMatch extends MatchOf<SyntaxNode> {
  readonly node: SyntaxNode;
}

export interface TextMatch extends MatchOf<Span> {
  readonly node?: undefined;
  /** The words of the comments that it spans. */
  readonly comments: readonly string[];
}

export type Match = NodeMatch | TextMatch;

/** One place where a trigger can be tried by itself. */
export interface Trial {
  readonly place: Span;
  readonly matches: () => readonly Match[];
}

/** A compiled trigger. */
export interface Finder {
  readonly anchors?: Anchors;
  /** Of the nodes that it can match, if it has no anchors. */
  readonly kinds?: ReadonlySet<string>;
  /** Rules out an anchor by the text around it. */
  readonly isLead?: (text: string, anchor: Span) => boolean;
  /** Rules out a match by what other files say. */
  readonly holdsInProject?: (match: Match, project: Project) => Promise<boolean>;
  /** The matches that hold one of these places, or all matches if no places are given. `kept` ones join them. */
  find(source: Source, layer: Layer, places?: readonly Span[], kept?: readonly NodeMatch[]): Match[];
  /** The work of `find`, in parts. Undefined where it can only search the whole text. */
  trials?(source: Source, layer: Layer, places?: readonly Span[]): Trial[] | undefined;
}
