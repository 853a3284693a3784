// Verifying costs a parse, which many fixes can share if none can make up for a fault in another.
import { applyEdits, growthOf, inOrder, type Edit } from '../base/edits';
import { lineEnd } from '../base/lines';
import type { Span } from '../base/span';
import type { Source } from '../syntax/source';
import type { Proposal } from './fix';
import { areApart, grown, keepsShape } from './verify';

interface Member {
  readonly proposal: Proposal;
  readonly edits: readonly Edit[];
  /** The smallest node that holds the edits. It must still be one node after them. */
  readonly home: Span;
}

/** Those of the proposals, in source order, that one parse shows to be sound. The rest need `isSound`. */
export function soundTogether(source: Source, proposals: readonly Proposal[]): Proposal[] {
  const members = isPlain(source) ? onLinesApart(source, proposals) : [];
  if (members.length < 2) return [];
  const fixed = source.withText(
    applyEdits(
      source.text,
      members.flatMap(({ edits }) => edits),
    ),
  );
  try {
    if (!isPlain(fixed)) return [];
    const sound: Proposal[] = [];
    let shift = 0;
    for (const { proposal, edits, home } of members) {
      // What spills out of its place may have changed how the others are read.
      if (!isNode(fixed, grown(home, edits, shift))) return [];
      if (keepsShape(source, fixed, { edits, units: proposal.units }, shift)) sound.push(proposal);
      for (const edit of edits) shift += growthOf(edit);
    }
    return sound;
  } finally {
    fixed.dispose();
  }
}

/** Code of one language, read as it is written and without an error. */
function isPlain({ layers }: Source): boolean {
  const [layer] = layers;
  return layers.length === 1 && layer?.root?.hasError === false && layer.masked?.length === 0;
}

function onLinesApart(source: Source, proposals: readonly Proposal[]): Member[] {
  const { text } = source;
  const members: Member[] = [];
  let taken = -1;
  for (const proposal of proposals) {
    const edits = inOrder(proposal.edits);
    if (!areApart(edits)) continue;
    const home = nodeAround(source, { start: (edits[0] as Edit).start, end: (edits.at(-1) as Edit).end });
    if (!home || home.start <= taken) continue;
    const inHome = edits.map((edit) => ({ ...edit, start: edit.start - home.start, end: edit.end - home.start }));
    const code = text.slice(home.start, home.end);
    if (applyEdits(code, inHome) === code) continue;
    members.push({ proposal, edits, home });
    taken = lineEnd(text, home.end);
  }
  return members;
}

function nodeAround({ layers }: Source, span: Span): Span | undefined {
  const node = layers[0]?.root?.covering(span);
  return node?.parent && node;
}

function isNode(source: Source, span: Span): boolean {
  const node = nodeAround(source, span);
  return node?.start === span.start && node.end === span.end;
}
