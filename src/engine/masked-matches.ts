// Where a mask stood in for the code, the tree is not quite the file's, and a rule must not rest on the difference.
import { contains, type Span } from '../base/span';
import type { Match } from '../match/match';
import type { Layer } from '../syntax/source';

/** Whether all that a rule matched is a stand-in. */
export function isMadeByMask(match: Match, { masked = [] }: Layer): boolean {
  return masked.some((mask) => contains(mask, match) && match.node !== undefined);
}

/** A fix copies its captures from the file. Masked code elsewhere in the match is unknown to it, and would be lost. */
export function wouldRewriteMask(match: Match, { masked = [] }: Layer): boolean {
  const isCopied = (mask: Span): boolean =>
    [...match.captures.values()].some((nodes) => nodes.some((node) => surrounds(node, mask)));
  return masked.some(
    (mask) => mask.start < match.end && match.start < mask.end && match.node !== undefined && !isCopied(mask),
  );
}

/** At a node's edge, a mask may have moved that edge. */
function surrounds(node: Span, mask: Span): boolean {
  return node.start < mask.start && mask.end < node.end;
}
