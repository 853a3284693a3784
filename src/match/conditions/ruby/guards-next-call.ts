import { guardChainOf } from '../../../syntax/ruby/guard-chain';
import { logicalAssignmentOf } from '../../../syntax/ruby/self-assignment';
import type { Condition } from '../condition';

/** `a && a.b`. One hint is enough for `a = a && a.b`, and that one is `&&=`. */
export const guardsNextCall: Condition = ({ node }) => guardChainOf(node).length > 0 && !(node.parent && logicalAssignmentOf(node.parent));
