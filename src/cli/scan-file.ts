import { encode } from '../base/encoding';
import { lineEnd, lineStart } from '../base/lines';
import type { FileReader } from '../base/files';
import type { Engine } from '../engine/engine';
import { fixAll, fixTimer } from '../engine/fix-all';
import { chooseMarks } from '../engine/marks';
import { withFixes } from '../engine/fix-for';
import type { Analysis } from '../engine/analysis';
import type { Fix } from '../fix/fix';
import type { Finding } from '../match/finding';
import { readSource } from '../project/read-source';
import { isMinified, Minified } from '../project/vendored';
import { describePassedOver } from '../syntax/passed-over';
import { Source, type SourceFile } from '../syntax/source';
import type { Severity } from '../tips/tip';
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

interface Content {
  readonly text: string;
  readonly bytes: Uint8Array;
}

export interface Change {
  readonly path: string;
  readonly before: Content;
  readonly after: Content;
}

export interface Scanned {
  readonly hints: Hint[];
  readonly fixCount: number;
  readonly hasUnreadLines: boolean;
}

export interface ScanOptions {
  readonly files: FileReader;
  /** A file that was asked for by name is parsed even if no tip needs that, to tell of its syntax errors. */
  readonly isNamed: boolean;
  readonly onChange: (change: Change) => Promise<void>;
  /** The hints are then those of the file as it was. */
  readonly isDryRun: boolean;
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
): Promise<Scanned> {
  const decoded = await readSource(options.files, place.path);
  if (isMinified(decoded.text)) throw new Minified();
  if (!options.all && !(await engine.mayHaveDiagnostics({ ...place, text: decoded.text }))) {
    const unread = options.isNamed ? await syntaxErrors(engine, { ...place, text: decoded.text }) : [];
    return { hints: [], fixCount: 0, hasUnreadLines: tellUnread(place.path, unread) };
  }
  // Its time must not count as that of the fixes.
  if (options.all && options.fix) await engine.prepareNotes(place);
  const { text: fixed, fixCount } = options.fix
    ? await fixAll(engine, { ...place, text: decoded.text }, options)
    : { text: decoded.text, fixCount: 0 };
  if (fixed !== decoded.text) {
    const after = { text: fixed, bytes: encode({ ...decoded, text: fixed }) };
    await options.onChange({ path: place.path, before: decoded, after });
  }
  const text = options.isDryRun ? decoded.text : fixed;
  let hasUnreadLines = false;
  const hints = await engine.inspect({ ...place, text }, async (analysis) => {
    for (const { start, message } of analysis.mistypedIds())
      warn(describeProblem({ file: place.path, line: analysis.source.lines().lineOf(start) + 1, message }));
    const findings = await options.select(analysis);
    const unread = await analysis.passedOver(options.all ? ['diagnostic', 'hover'] : ['diagnostic']);
    if (options.isNamed) unread.push(...(await syntaxErrors(engine, analysis.source.file, analysis.source)));
    hasUnreadLines = tellUnread(place.path, unread);
    const marks = new Set(options.all ? chooseMarks(await analysis.notes()) : []);
    const checkTime = fixTimer();
    return Array.from(withFixes(findings), ([finding, fix]) => {
      checkTime();
      return { ...toHint(finding, fix), ...(marks.has(finding) && { marked: true as const }) };
    });
  });
  return { hints, fixCount, hasUnreadLines };
}

/** In the file's own language. Embedded code is often a fragment. */
async function syntaxErrors(engine: Engine, file: SourceFile, parsed?: Source): Promise<string[]> {
  const wantsTree = ({ language }: { language: unknown }): Promise<boolean> =>
    Promise.resolve(language === file.language);
  const source = parsed?.layers.at(-1)?.root
    ? parsed
    : await Source.parse(file, engine.options.grammars, { wantsTree });
  try {
    return source.layers.slice(-1).flatMap((layer) => describePassedOver(source, layer) ?? []);
  } finally {
    if (source !== parsed) source.dispose();
  }
}

function tellUnread(path: string, sentences: readonly string[]): boolean {
  for (const sentence of new Set(sentences)) warn(`${displayPath(path)}: ${sentence}`);
  return sentences.length > 0;
}

function toHint(finding: Finding, fix: Fix | undefined): Hint {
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
