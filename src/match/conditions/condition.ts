import type { NodeMatch } from '../match';

/** A test that a tip names with `when`, for what a rule cannot say. It must cope with a node of any kind. */
export type Condition = (match: NodeMatch) => boolean;
