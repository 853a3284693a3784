import { applyEdits, compose, type Edit } from '../base/edits';
import { count, LIMITS, Refusal } from '../base/limits';
import { pause, shouldPause } from '../base/pacer';
import { touches } from '../base/span';
import type { Engine } from './engine';
import type { Analysis } from './analysis';
import type { Finding } from '../match/finding';
import type { SourceFile } from '../syntax/source';
import type { Fix } from '../fix/fix';
import { withFixes } from './fix-for';
import { isSound } from '../fix/verify';

export interface FixAllOptions {
  /** `edits` lead from the original text to that of the analysis. */
  readonly select: (analysis: Analysis, edits: readonly Edit[]) => Promise<Finding[]>;
  readonly unsafe: boolean;
  readonly isCancelled?: () => boolean;
}

export interface FixAllResult {
  readonly text: string;
  /** Of the original text. */
  readonly edits: readonly Edit[];
  readonly fixCount: number;
}

interface Candidate {
  readonly finding: Finding;
  readonly fix: Fix;
  readonly addsElsewhere: boolean;
}

/** Applies fixes in passes until none is left, since one fix can overlap or uncover another. */
export async function fixAll(engine: Engine, file: SourceFile, options: FixAllOptions): Promise<FixAllResult> {
  let analysis = await engine.analyze(file);
  let fixCount = 0;
  let edits: Edit[] = [];
  let [fewestFindings, idlePasses] = [Infinity, 0];
  const checkTime = fixTimer();
  try {
    for (;;) {
      const { source } = analysis;
      const findings = await options.select(analysis, edits);
      // Many fixes that must go one by one take many passes, yet each leaves less to do.
      if (findings.length < fewestFindings) fewestFindings = findings.length;
      else idlePasses++;
      let chosen = await compatibleFixes(findings, options, checkTime);
      const [first] = chosen;
      if (!first) return { text: source.text, edits, fixCount };
      // Each fix was verified alone; together they could still clash.
      if (chosen.length > 1 && !isSound(source, editsOf(chosen))) chosen = [first];
      const text = applyEdits(source.text, editsOf(chosen));
      if (idlePasses > LIMITS.fixPasses || text.length > file.text.length * 10 + 10_000) {
        throw new Refusal(
          `the fix of ${first.finding.tip.id} does not settle within the limit of ${count(LIMITS.fixPasses)} passes`,
        );
      }
      fixCount += chosen.length;
      edits = compose(edits, editsOf(chosen), text);
      analysis = await engine.analyze({ ...file, text }, source);
      source.dispose();
    }
  } finally {
    analysis.source.dispose();
  }
}

function editsOf(candidates: readonly Candidate[]): Edit[] {
  return candidates.flatMap(({ fix }) => fix.edits);
}

/** Gives a function that refuses the file once its fixes have taken too long. */
export function fixTimer(): () => void {
  const deadline = performance.now() + LIMITS.fixMilliseconds;
  return () => {
    if (performance.now() > deadline)
      throw new Refusal(`working out its fixes took longer than the limit of ${count(LIMITS.fixMilliseconds)} ms`);
  };
}

async function compatibleFixes(
  findings: readonly Finding[],
  { unsafe, isCancelled }: FixAllOptions,
  checkTime: () => void,
): Promise<Candidate[]> {
  const chosen: Candidate[] = [];
  let clashes = 0;
  for (const [finding, fix] of withFixes(findings)) {
    if (shouldPause()) await pause();
    checkTime();
    if (isCancelled?.()) throw new Refusal('fixing was cancelled, or took too long');
    if (!fix || !(fix.safe || unsafe)) continue;
    const candidate = { finding, fix, addsElsewhere: addsElsewhere(finding, fix) };
    if (!chosen.some((other) => clash(candidate, other))) chosen.push(candidate);
    // A fix that clashes is verified again in the next pass, so once most do, going on is wasted work.
    else if (++clashes > chosen.length) break;
  }
  return chosen;
}

/** Two fixes that each add a declaration elsewhere must see each other's, or both could add the same one. */
function clash(a: Candidate, b: Candidate): boolean {
  const differ = a.fix.declares !== undefined && b.fix.declares !== undefined && a.fix.declares !== b.fix.declares;
  return (
    (a.addsElsewhere && b.addsElsewhere && !differ) ||
    a.fix.edits.some((edit) => b.fix.edits.some((other) => overlap(edit, other)))
  );
}

function addsElsewhere({ match }: Finding, fix: Fix): boolean {
  return fix.edits.some(
    ({ start, end, text }) => start === end && text.includes('\n') && (start <= match.start || start > match.end),
  );
}

function overlap(a: Edit, b: Edit): boolean {
  const isInsertion = a.start === a.end || b.start === b.end;
  return isInsertion ? touches(a, b) : a.start < b.end && b.start < a.end;
}
