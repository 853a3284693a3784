import { encode } from '../base/encoding';
import { lineEnd, lineStart } from '../base/lines';
import type { Engine } from '../engine/engine';
import { fixAll, fixTimer } from '../engine/fix-all';
import { chooseMarks } from '../engine/marks';
import { fixFor } from '../engine/fix-for';
import type { Analysis } from '../engine/analysis';
import type { Finding } from '../match/finding';
import { readSource } from '../project/read-source';
import { isMinified, Minified } from '../project/vendored';
import type { SourceFile } from '../syntax/source';
import type { Severity } from '../tips/tip';
import { nodeFiles } from './node-files';
import { describeProblem, displayPath, warn } from './output';

interface Place {
  readonly line: number;
  readonly column: number;
}

/** A symbol, so that JSON leaves it out. */
export const LINE_TEXT = Symbol('the line on which a hint starts');

/** An item of `til scan --format json`. */
export interface Hint {
  readonly file: string;
  readonly tip: string;
  readonly severity: Severity;
  readonly message: string;
  readonly start: Place;
  readonly end: Place;
  readonly fix: { readonly title: string; readonly safe: boolean } | null;
  /** On a note where the editor would mark it. */
  readonly marked?: true;
  readonly [LINE_TEXT]: string;
}

export interface ScanOptions {
  readonly select: (analysis: Analysis) => Promise<Finding[]>;
  /** Whether `select` also takes hover-only findings. */
  readonly all: boolean;
  readonly fix: boolean;
  readonly unsafe: boolean;
}

/** Fixes the file if asked to, and gives the hints that are left. */
export async function scanFile(
  engine: Engine,
  place: Omit<SourceFile, 'text'>,
  options: ScanOptions,
): Promise<{ hints: Hint[]; fixCount: number }> {
  const decoded = await readSource(nodeFiles, place.path);
  if (isMinified(decoded.text)) throw new Minified();
  if (!options.all && !(await engine.mayHaveDiagnostics({ ...place, text: decoded.text })))
    return { hints: [], fixCount: 0 };
  // Its time must not count as that of the fixes.
  if (options.all && options.fix) await engine.prepareNotes(place);
  const { text, fixCount } = options.fix
    ? await fixAll(engine, { ...place, text: decoded.text }, options)
    : { text: decoded.text, fixCount: 0 };
  if (text !== decoded.text)
    await (await import('./write-atomically')).writeAtomically(place.path, encode({ ...decoded, text }), decoded.bytes);
  const hints = await engine.inspect({ ...place, text }, async (analysis) => {
    for (const { start, message } of analysis.mistypedIds())
      warn(describeProblem({ file: place.path, line: analysis.source.lines().lineOf(start) + 1, message }));
    const findings = await options.select(analysis);
    for (const sentence of await analysis.passedOver(options.all ? ['diagnostic', 'hover'] : ['diagnostic']))
      warn(`${displayPath(place.path)}: ${sentence}`);
    const marks = new Set(options.all ? chooseMarks(await analysis.notes()) : []);
    const checkTime = fixTimer();
    return findings.map((finding) => {
      checkTime();
      return { ...toHint(finding), ...(marks.has(finding) && { marked: true as const }) };
    });
  });
  return { hints, fixCount };
}

function toHint(finding: Finding): Hint {
  const {
    tip,
    severity,
    message,
    match: { source, mark },
  } = finding;
  const placeOf = (offset: number): Place => {
    const { line, column } = source.lines().positionOf(offset);
    return { line: line + 1, column: column + 1 };
  };
  const fix = fixFor(finding);
  return {
    file: displayPath(source.file.path),
    tip: tip.id,
    severity,
    message,
    start: placeOf(mark.start),
    end: placeOf(mark.end),
    fix: fix ? { title: fix.title, safe: fix.safe } : null,
    [LINE_TEXT]: source.text.slice(lineStart(source.text, mark.start), lineEnd(source.text, mark.start)),
  };
}
