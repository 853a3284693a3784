import { cached } from '../base/cache';
import { applyEdits, growthOf, inOrder, type Edit } from '../base/edits';
import { lineEnd, withoutFinalBreak } from '../base/lines';
import { contains, lastStartingBy, touches, type Span } from '../base/span';
import { errorSpots } from '../syntax/errors';
import type { SyntaxNode } from '../syntax/node';
import type { Source } from '../syntax/source';
import type { Proposal, Unit } from './fix';

/**
 * Whether the edits change something, add no syntax error, keep every comment and leave each unit in one piece.
 * `isForHost` is for a fix that treats the file's embedded code as text, and so may move its borders.
 */
export function isSound(
  source: Source,
  edits: readonly Edit[],
  units: readonly Unit[] = [],
  isForHost = false,
): boolean {
  const ordered = inOrder(edits);
  if (!areApart(ordered) || (!isForHost && ordered.some((edit) => leavesEmbeddedCode(source, edit)))) return false;
  const text = applyEdits(source.text, ordered);
  if (text === source.text) return false;

  const fixed = source.withText(text);
  try {
    const addsError = !isRejected(source, units) && errorCount(fixed) > errorCount(source);
    if (addsError || (!isForHost && endsEmbeddedCode(source, fixed, ordered))) return false;
    return keepsShape(source, fixed, { edits: ordered, units });
  } finally {
    fixed.dispose();
  }
}

/** Whether there are edits, and none overlaps the one before it. */
export function areApart(ordered: readonly Edit[]): boolean {
  return ordered.length > 0 && ordered.every((edit, index) => edit.start >= (ordered[index - 1]?.end ?? 0));
}

/** Whether the comments and units are there after ordered edits. Other edits before them have added `shift`. */
export function keepsShape(
  source: Source,
  fixed: Source,
  { edits, units = [] }: Pick<Proposal, 'edits' | 'units'>,
  shift = 0,
): boolean {
  const zone = { start: (edits[0] as Edit).start, end: lineEnd(source.text, (edits.at(-1) as Edit).end) };
  const comments = commentsIn(source, zone);
  if (comments.length > 0 && !includesAll(commentsIn(fixed, grown(zone, edits, shift)), comments)) return false;
  return units
    .map((unit) => ({ ...unit, start: unit.start + shift, end: unit.end + shift }))
    .every((unit) => isUnit(fixed, unit) && nestsAsBefore(source, fixed, unit));
}

/** A span after the edits inside it, and after others before it that have added `shift`. */
export function grown({ start, end }: Span, edits: readonly Edit[], shift: number): Span {
  return { start: start + shift, end: edits.reduce((sum, edit) => sum + growthOf(edit), end + shift) };
}

/** A block can span several ERB tags, and the markup between them is not the fix's to change. */
function leavesEmbeddedCode(source: Source, edit: Edit): boolean {
  return source.layers
    .slice(0, -1)
    .some(({ spans }) => spans.some((span) => span.start < edit.end && edit.start < span.end && !contains(span, edit)));
}

/** New code can hold what closes the host's quoting, or what the host reads as its own: `%>`, or `: ` in YAML. */
function endsEmbeddedCode(source: Source, fixed: Source, edits: readonly Edit[]): boolean {
  const spansOf = ({ layers }: Source): Span[] => layers.slice(0, -1).flatMap(({ spans }) => spans);
  const ends = new Set(spansOf(fixed).map(({ end }) => end));
  const growthTo = (offset: number): number =>
    edits.reduce((sum, edit) => sum + (edit.end <= offset ? growthOf(edit) : 0), 0);
  return spansOf(source).some(
    (span) => edits.some((edit) => contains(span, edit)) && !ends.has(span.end + growthTo(span.end)),
  );
}

/** In a template that the grammar cannot read, the number of errors says nothing about an edit. */
function isRejected({ layers }: Source, units: readonly Span[]): boolean {
  return units.length === 0 && layers.some(({ root }) => root?.hasError && !root.grammar.guidesText);
}

const errorCounts = new WeakMap<Source, number>();

function errorCount(source: Source): number {
  return cached(errorCounts, source, () =>
    source.layers.reduce((sum, { root }) => sum + (root ? errorSpots(root).length : 0), 0),
  );
}

/** Without their indentation, which a fix may change. */
function commentsIn(source: Source, zone: Span): string[] {
  const comments: string[] = [];
  const pending = source.layers.flatMap(({ root }) => root ?? []);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.isComment) comments.push(node.text.trim().replace(/\n[ \t]+/g, '\n'));
    const { children } = node;
    for (let index = lastStartingBy(children, zone.end, ({ start }) => start); index >= 0; index--) {
      const child = children[index] as SyntaxNode;
      if (!touches(child, zone)) break;
      pending.push(child);
    }
  }
  return comments;
}

function includesAll(available: string[], wanted: readonly string[]): boolean {
  return wanted.every((comment) => available.includes(comment) && available.splice(available.indexOf(comment), 1));
}

function isUnit(source: Source, unit: Span): boolean {
  const node = source.layerAt(unit).root?.covering(unit);
  if (!node || node.children.length === 0 || contains(unit, withoutFinalBreak(node, source.text))) return true;
  const { children } = node;
  return (
    children.some(({ start }) => start === unit.start) &&
    children.some((child) => withoutFinalBreak(child, source.text).end === unit.end)
  );
}

/** Where indentation is syntax, code can parse in its new place and yet mean something else. */
function nestsAsBefore(source: Source, fixed: Source, unit: Unit): boolean {
  if (!unit.origin) return true;
  const groups = new Set(groupsIn(fixed, unit));
  // The node that is all of the capture need not remain: a block's statements can join another block.
  const whole = withoutSpace(source.text.slice(unit.origin.start, unit.origin.end));
  return groupsIn(source, unit.origin).every((group) => group === whole || groups.has(group));
}

/** The code of each node in the span that has parts, or is a literal. */
function groupsIn(source: Source, span: Span): string[] {
  const nodes = [
    ...(source
      .layerAt(span)
      .root?.covering(span)
      .descendants((node) => touches(node, span)) ?? []),
  ];
  return nodes
    .filter((node) => contains(span, withoutFinalBreak(node, source.text)) && isGroup(node))
    .map(({ text }) => withoutSpace(text));
}

function isGroup({ children, kind, grammar }: SyntaxNode): boolean {
  return children.length > 1 || (grammar.literalKinds?.includes(kind) ?? false);
}

function withoutSpace(code: string): string {
  return code.replace(/\s/g, '');
}
