import { difference } from '../base/edits';
import { abbreviate, indentAt, lineEndingAt, lineStart, withoutFinalBreak } from '../base/lines';
import { contains, type Span } from '../base/span';
import { METAVARIABLE, PASSED_OVER, spanOf } from '../match/captures';
import type { Match } from '../match/match';
import type { Proposal, Unit } from './fix';
import { codeAmong, reindent } from './reindent';

const TITLE_WIDTH = 50;
const TITLE_LEAD = 12;

export function fromTemplate(template: string, match: Match): Proposal | undefined {
  const { text } = match.source;
  const end = replacedEnd(template, match);
  const filled = fill(template.replace(/\n$/, ''), match);
  if (end === undefined || !filled) return undefined;
  const { code, units } = filled;
  // Only what differs is edited, which keeps the cursor in place and lets neighbouring fixes combine.
  const change = difference(text.slice(match.start, end), code);
  // A `text` match sees comments as white space, so one that lies between its groups would be lost.
  if (!match.node && match.comments.some((comment) => !code.includes(comment))) return undefined;
  const isBareCode = code !== '' && code.trim() === code;
  const isWholeNode = end === match.end && isBareCode;
  return {
    title: code === '' ? 'Remove this' : `Change to \`${excerptAt(code, change.start)}\``,
    edits: [{ ...change, start: match.start + change.start, end: match.start + change.end }],
    units: match.node
      ? [...units, ...(isWholeNode ? [{ start: match.start, end: match.start + code.length }] : [])]
      : [],
  };
}

/** Long code that is cut at its end could lose the very part that changes. */
function excerptAt(code: string, changed: number): string {
  const whole = abbreviate(code, TITLE_WIDTH);
  if (!whole.endsWith('…') || changed <= TITLE_WIDTH / 2) return whole;
  const lead = Array.from(code.slice(0, changed)).slice(-TITLE_LEAD).join('');
  return `…${abbreviate(lead + code.slice(changed), TITLE_WIDTH - 1)}`;
}

/** Code that the pattern passed over stays if it trails the match; anywhere else the template would drop it. */
function replacedEnd(template: string, match: Match): number | undefined {
  const { text } = match.source;
  const used = new Set(Array.from(template.matchAll(METAVARIABLE), (variable) => variable[2]));
  // A capture of an enclosing rule holds the whole match, and keeps its code only if the template uses it.
  const captured = [...match.captures].flatMap(([name, nodes]) =>
    nodes.filter((node) => name !== PASSED_OVER && (used.has(name) || !contains(node, match))),
  );
  let end = (match.node ? withoutFinalBreak(match, text) : match).end;
  for (const passed of (match.captures.get(PASSED_OVER) ?? []).toSorted((a, b) => b.start - a.start)) {
    const code = text.slice(passed.start, passed.end);
    const isSpareSemicolon = code === ';' && (passed.end < end || template.trimEnd().endsWith(';'));
    const isRedundant = code === '()' || isSpareSemicolon;
    if (isRedundant || captured.some((node) => contains(node, passed))) continue;
    if (withoutFinalBreak(passed, text).end !== end) return undefined;
    end = match.start + text.slice(match.start, passed.start).trimEnd().length;
  }
  return end;
}

/** The template's own lines follow the file, and captured lines follow the template. */
function fill(template: string, match: Match): { code: string; units: Unit[] } | undefined {
  const { captures, source, start } = match;
  const lineSoFar = source.text.slice(lineStart(source.text, start), start);
  const newLine = lineEndingAt(source.text, start) + indentAt(source.text, start);
  const layOut = (part: string): string => part.replaceAll('\n', newLine);
  const reserved = match.node?.grammar.patterns?.reserved;
  const units: Unit[] = [];
  let code = '';
  let done = 0;
  for (const variable of template.matchAll(METAVARIABLE)) {
    if (reserved?.test(variable[0])) continue;
    code += layOut(template.slice(done, variable.index));
    done = variable.index + variable[0].length;
    const nodes = withoutTrailingComma(captures.get(variable[2] ?? '') ?? [], source.text);
    const whole = spanOf(nodes);
    const span = whole && match.node ? withoutFinalBreak(whole, source.text) : whole;
    if (span) {
      const moved = reindent(match, span, nodes, lineSoFar + code);
      if (moved === undefined) return undefined;
      const isGluedToName = /[\w:@]$/.test(code) || /^[\w?!]/.test(template.slice(done));
      if (!isGluedToName) units.push(...unitsOf(nodes, source.text, moved, start + code.length));
      code += moved;
    } else if (/,\s*$/.test(code)) {
      // An empty list takes one of its commas with it.
      code = code.replace(/,\s*$/, '');
    } else {
      done += /^,\s*/.exec(template.slice(done))?.[0].length ?? 0;
    }
  }
  return { code: code + layOut(template.slice(done)), units };
}

/** What must stay in one piece of a capture that is now `moved`, at `start`. */
function unitsOf(nodes: readonly Span[], text: string, moved: string, start: number): Unit[] {
  if (!moved.includes('\n')) return nodes.length === 1 ? [{ start, end: start + moved.length }] : [];
  const [whole, origin] = [spanOf(nodes), spanOf(codeAmong(nodes))];
  if (!whole || !origin) return [];
  if (nodes.length === 1) return [{ start, end: start + moved.length, origin }];
  // Only white space has changed, so the other characters say where the code is among the comments.
  const offsets = Array.from(moved.matchAll(/\S/g), ({ index }) => start + index);
  const countTo = (offset: number): number => text.slice(whole.start, offset).replace(/\s/g, '').length;
  const [first, last] = [offsets[countTo(origin.start)], offsets[countTo(origin.end) - 1]];
  return first === undefined || last === undefined ? [] : [{ start: first, end: last + 1, origin }];
}

function withoutTrailingComma(nodes: readonly Span[], text: string): readonly Span[] {
  const last = nodes.at(-1);
  return last && nodes.length > 1 && text.slice(last.start, last.end) === ',' ? nodes.slice(0, -1) : nodes;
}
