import { cached } from '../base/cache';
import { contains } from '../base/span';
import type { Finding } from '../match/finding';
import { familyOf } from '../syntax/language';
import { interpolate } from '../match/variables';
import type { Fix, Proposal } from '../fix/fix';
import { CHECKS } from '../checks';
import { fromTemplate } from '../fix/template';
import { isSound } from '../fix/verify';
import { soundTogether } from '../fix/verify-together';

// Batches start small, as a caller may stop early. One unsound fix can cost all of its batch a parse each.
const FIRST_BATCH = 8;
const LARGEST_BATCH = 1_024;
// All between a batch's first and last edit is parsed again, so fixes that lie far apart are quicker alone.
const WIDEST_MEAN_GAP = 1_000;

const fixes = new WeakMap<Finding, Fix | undefined>();

/** The finding's fix, if it has one that holds up. Made on demand, as verifying costs a parse. */
export function fixFor(finding: Finding): Fix | undefined {
  return cached(fixes, finding, () => {
    try {
      return makeFix(finding);
    } catch {
      // A limit, or a fault in a rewrite, costs this one fix. The hint and the file's other fixes stay.
      return undefined;
    }
  });
}

/** Each of one source's findings with what `fixFor` gives, at far fewer parses. */
export function* withFixes(findings: readonly Finding[]): Generator<[Finding, Fix | undefined]> {
  for (let start = 0; start < findings.length;) {
    const batch = findings.slice(start, start + Math.min(start + FIRST_BATCH, LARGEST_BATCH));
    start += batch.length;
    try {
      makeTogether(batch.filter((finding) => !fixes.has(finding)));
    } catch {
      // `fixFor` meets the same fault, and drops only the fix that has it.
    }
    for (const finding of batch) yield [finding, fixFor(finding)];
  }
}

function makeTogether(findings: readonly Finding[]): void {
  const [first, last] = [findings[0], findings.at(-1)];
  if (!first || !last || findings.length < FIRST_BATCH) return;
  if (last.match.start - first.match.start > findings.length * WIDEST_MEAN_GAP) return;
  const proposed = new Map<Proposal, Finding>();
  for (const finding of findings) {
    const proposal = propose(finding);
    if (proposal) proposed.set(proposal, finding);
    else fixes.set(finding, undefined);
  }
  for (const proposal of soundTogether(first.match.source, [...proposed.keys()])) {
    const finding = proposed.get(proposal) as Finding;
    fixes.set(finding, toFix(proposal, finding));
  }
}

/** Throws where `fixFor` gives nothing. */
export function makeFix(finding: Finding): Fix | undefined {
  const { match } = finding;
  const proposal = propose(finding);
  if (!proposal) return undefined;
  const forHost = isForHost(finding);
  if ((!forHost && strays(proposal, finding)) || !isSound(match.source, proposal.edits, proposal.units, forHost))
    return undefined;
  return toFix(proposal, finding);
}

function toFix(proposal: Proposal, { trigger, match }: Finding): Fix {
  const safe = proposal.safe ?? trigger.safe;
  const caveat = proposal.caveat ?? interpolate(trigger.caveat ?? 'it may change what the code does', match);
  const { title, edits, declares } = proposal;
  return { title, safe, caveat: safe ? undefined : caveat, edits, ...(declares !== undefined && { declares }) };
}

/** A trigger for YAML sees a script in it as YAML, and writes its own quoting. One for a template never may. */
function isForHost({ trigger, match }: Finding): boolean {
  const { language } = match.source.file;
  return !language.embeds?.rulesAreIn && familyOf(language).some(({ id }) => trigger.languages.includes(id));
}

/** In a template, a node can end beyond its tag, and code that is put there would become markup. */
function strays({ edits }: Proposal, { match }: Finding): boolean {
  const { spans } = match.source.layerAt(match.mark);
  return match.node !== undefined && edits.some((edit) => !spans.some((span) => contains(span, edit)));
}

function propose(finding: Finding): Proposal | undefined {
  const { trigger, match } = finding;
  if (trigger.fix !== undefined) {
    const escape = isForHost(finding) ? undefined : match.source.layerAt(match.mark).escape;
    const template = escape ? escape(trigger.fix.replace(/\n$/, '')) : trigger.fix;
    return template === undefined ? undefined : fromTemplate(template, match);
  }
  return trigger.rewrite !== undefined && match.node ? CHECKS.rewrites[trigger.rewrite]?.(match) : undefined;
}

/** The title with its warning, for menus and listings. */
export function labelOf(fix: Fix): string {
  return fix.safe ? fix.title : `${fix.title} (unsafe: ${fix.caveat ?? ''})`;
}
