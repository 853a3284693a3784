import type { Span } from '../base/span';
import type { Project } from '../project/project';
import type { NodeMatch } from './match';

/** How far from its anchor `isLead` may look. */
export const LEAD_REACH = 2_500;

/** A test that a tip names with `when`, for what a rule cannot say. It must cope with a node of any kind. */
export interface Condition {
  (match: NodeMatch): boolean;
  /**
   * For an anchor as common as `&&`: whether the text around it leaves a match possible. It costs far less than a look
   * at the tree. It must say yes when in doubt, and to an anchor that it does not know.
   */
  isLead?: (text: string, anchor: Span) => boolean;
  /** For what takes a look beyond the file. It is asked of each match that has passed, and must say yes when in doubt. */
  holdsInProject?: (match: NodeMatch, project: Project) => Promise<boolean>;
}

/** What a trigger can name with `when` and `rewrite`. */
export interface Checks {
  readonly conditions: Readonly<Record<string, Condition>>;
  readonly rewrites: Readonly<Record<string, unknown>>;
}
