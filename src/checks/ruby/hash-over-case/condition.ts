import { contains } from '../../../base/span';
import { readLookupTable } from './lookup-table';
import type { NodeMatch } from '../../../match/match';

const FEWEST_ROWS = 3;

/** A `case` with enough branches, all from literals to a literal, to read better as a hash. */
export function isLookupTable(match: NodeMatch): boolean {
  const { node } = match;
  const rows = readLookupTable(node)?.rows ?? [];
  if (rows.length < FEWEST_ROWS || rows.filter(({ value }) => value).length < FEWEST_ROWS - 1) return false;
  // Across several ERB tags, the branches print markup that the Ruby tree does not show.
  return match.source.layers.some(
    ({ root, spans }) => root === node.root && spans.some((span) => contains(span, node)),
  );
}
