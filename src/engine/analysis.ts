import { cached, lazy } from '../base/cache';
import { count, LIMITS, messageOf, Refusal } from '../base/limits';
import { pause, shouldPause } from '../base/pacer';
import { contains, touches, type Span } from '../base/span';
import { Directives, type NamedId } from './mute/directives';
import { isNearError } from '../syntax/errors';
import { describePassedOver } from '../syntax/passed-over';
import type { Layer, Source } from '../syntax/source';
import { TipError, type Severity, type Tip, type Trigger } from '../tips/tip';
import { resetSteps, TooManySteps } from '../match/captures';
import { recallFor } from '../recall/on-demand';
import type { Placement, RecallContext } from '../recall/placer';
import type { Finding } from '../match/finding';
import type { Match } from '../match/match';
import type { Rematch } from '../match/rematch';
import { leadsIn, type Lead, type TriggerIndex } from '../match/trigger-index';
import { isMadeByMask, wouldRewriteMask } from './masked-matches';
import type { Tier } from './trigger-indexes';
import { interpolate } from '../match/variables';

export interface MistypedId extends NamedId {
  readonly meant?: string;
  readonly message: string;
}

export interface AnalysisContext extends RecallContext {
  indexFor(layer: Layer, tier: Tier): Promise<TriggerIndex>;
  /** Undefined where the trigger does not apply to this file. */
  severityOf(tip: Tip, trigger: Trigger, layer: Layer): Promise<Severity | undefined>;
  onBroken(tip: Tip, error: TipError): void;
}

// Each costs a comparison with every id.
const MOST_MISTYPED_IDS = 20;
const MOST_NOTES = 3;

const NOTE_TRIGGER: Omit<Trigger, 'languages'> = {
  line: 1,
  severity: 'hover',
  requires: {},
  files: [],
  ignores: [],
  unlessFile: [],
  overlaps: [],
  constraints: {},
  utils: {},
  safe: false,
};

/** Answers what the tips find in one version of a file. */
export class Analysis {
  private readonly byTier = new Map<Tier, Promise<Finding[]>>();

  constructor(
    readonly source: Source,
    private readonly context: AnalysisContext,
    /** Set if this version differs from an earlier one only inside one definition. */
    readonly rematch?: Rematch,
  ) {}

  /** The file's `til-ignore` comments. What they silence is no finding at all. */
  readonly directives = lazy(() => new Directives(this.source, (id) => this.context.library.get(id) !== undefined));

  mistypedIds(): MistypedId[] {
    return this.directives()
      .unknownIds()
      .slice(0, MOST_MISTYPED_IDS)
      .map((unknown) => {
        const meant = this.context.library.idLike(unknown.id);
        return {
          ...unknown,
          meant,
          message: `There is no tip “${unknown.id}” to ignore.${meant === undefined ? '' : ` Did you mean ${meant}?`}`,
        };
      });
  }

  /** The findings that get a diagnostic, in source order. */
  diagnostics(): Promise<Finding[]> {
    return this.inWholeFile('diagnostic');
  }

  /** The plain notes in the whole file. */
  readonly notes = lazy(() => this.derived());

  /** Hover-only findings too. */
  async all(): Promise<Finding[]> {
    return tidy([
      ...(await this.inWholeFile('diagnostic')),
      ...(await this.inWholeFile('hover')),
      ...(await this.notes()),
    ]);
  }

  /** All findings whose mark touches `span`. */
  async at(span: Span): Promise<Finding[]> {
    const found = [...(await this.inWholeFile('diagnostic'))];
    // A cursor stands between two characters, and either may belong to the token.
    const places = [
      { start: span.start, end: span.start + 1 },
      { start: span.end - 1, end: span.end },
    ];
    for (const layer of this.layersToSearch()) {
      for (const indexed of (await this.context.indexFor(layer, 'hover')).all) {
        const here = await this.run({ indexed, places }, layer);
        // Whether a match is the first shows only in the whole file.
        found.push(...(indexed.trigger.once && here.length > 0 ? await this.run({ indexed }, layer) : here));
      }
    }
    return [...tidy(found.filter((finding) => touches(finding.match.mark, span))), ...tidy(await this.derived(span))];
  }

  /** For each layer in which tips of these tiers lose lines to a syntax error, a sentence that says which. */
  async passedOver(tiers: readonly Tier[]): Promise<string[]> {
    const sentences: string[] = [];
    for (const layer of this.source.layers) {
      if (!layer.root?.hasError) continue;
      const needsTree = layer.root.grammar.guidesText === true || (await this.hasRuleLead(layer, tiers));
      const sentence = needsTree ? describePassedOver(this.source, layer) : undefined;
      if (sentence !== undefined) sentences.push(sentence);
    }
    return sentences;
  }

  private async hasRuleLead(layer: Layer, tiers: readonly Tier[]): Promise<boolean> {
    for (const tier of tiers) {
      for (const { indexed } of leadsIn(await this.context.indexFor(layer, tier), layer.text)) {
        const { tip, trigger } = indexed;
        if (trigger.rule && (await this.context.severityOf(tip, trigger, layer))) return true;
      }
    }
    return false;
  }

  /** Code with a grammar and no tree had no lead, and compiling its triggers would load that grammar. */
  private layersToSearch(): Layer[] {
    return this.source.layers.filter(({ root, language }) => root ?? !language.grammar);
  }

  private async derived(span?: Span): Promise<Finding[]> {
    const recall = recallFor(this.context.library);
    if (!recall) return [];
    const findings: Finding[] = [];
    for (const layer of this.source.layers) {
      for (const onToken of await recall.placeNotes(this.context, this.source, layer, span)) {
        const kept: Finding[] = [];
        for (const placement of onToken) {
          if (kept.length < MOST_NOTES && kept.every(({ tip }) => tip !== placement.tip))
            kept.push(...(await this.recall(placement, layer)));
        }
        findings.push(...kept);
      }
    }
    return findings;
  }

  /** As a trigger with this one match, so that it is muted as any other is. */
  private async recall({ tip, mark, ...recalled }: Placement, layer: Layer): Promise<Finding[]> {
    const trigger = { ...NOTE_TRIGGER, languages: [layer.language.id] };
    const match = { ...mark, mark, source: this.source, captures: new Map<string, Span[]>(), comments: [] };
    const found = await this.run({ indexed: { tip, trigger, finder: { find: () => [match] } } }, layer);
    return found.map((finding) => ({ ...finding, recalled }));
  }

  private inWholeFile(tier: Tier): Promise<Finding[]> {
    return cached(this.byTier, tier, async () => {
      const found: Finding[][] = [];
      for (const layer of this.layersToSearch()) {
        const index = await this.context.indexFor(layer, tier);
        for (const lead of await this.leadsIn(index, layer)) found.push(await this.run(lead, layer));
      }
      const findings = tidy(found.flat());
      if (tier === 'diagnostic' && findings.length > LIMITS.findingsPerFile) {
        throw new Refusal(`it has more hints than the limit of ${count(LIMITS.findingsPerFile)}`);
      }
      return findings;
    });
  }

  private async leadsIn(index: TriggerIndex, layer: Layer): Promise<readonly Lead[]> {
    const { rematch } = this;
    if (!rematch) return leadsIn(index, layer.text);
    for (const lead of rematch.unsifted(index)) {
      if (shouldPause()) await pause();
      if (await this.context.severityOf(lead.indexed.tip, lead.indexed.trigger, layer)) rematch.sift(index, lead);
      else rematch.dismiss(index, lead);
    }
    return rematch.leads(index);
  }

  private async run(lead: Lead, layer: Layer): Promise<Finding[]> {
    const { tip, trigger, finder } = lead.indexed;
    const severity = await this.context.severityOf(tip, trigger, layer);
    if (!severity) return [];
    if (shouldPause()) await pause();
    const { holdsInProject } = finder;
    const matches: Match[] = [];
    for (const match of this.matchesOf(lead, layer)) {
      if (!this.isInSoundCode(match, layer) || isMadeByMask(match, layer)) continue;
      if (!holdsInProject || (await holdsInProject(match, this.context.project))) matches.push(match);
    }
    return (trigger.once ? matches.sort((a, b) => a.start - b.start).slice(0, 1) : matches)
      .map((match) => ({
        tip,
        trigger: wouldRewriteMask(match, layer) ? { ...trigger, fix: undefined, rewrite: undefined } : trigger,
        severity,
        match,
        message: trigger.message ? interpolate(trigger.message, match) : tip.title,
      }))
      .filter((finding) => !this.directives().silences(finding));
  }

  private matchesOf({ indexed: { tip, trigger, finder }, places, kept }: Lead, layer: Layer): Match[] {
    resetSteps();
    try {
      return finder.find(this.source, layer, places, kept);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (layer.parsed && error instanceof Error && error.name === 'RuntimeError')
        throw layer.parsed.grammar.fault(error);
      this.context.onBroken(
        tip,
        new TipError(trigger.line, `The rule ${causeOf(error)}, so it was skipped in ${this.source.file.path}`),
      );
      return [];
    }
  }

  /** Half-typed code gets no hints: what it will mean is not known yet. */
  private isInSoundCode(match: Match, layer: Layer): boolean {
    const { root } = layer;
    if (!root) return true;
    if (!layer.spans.some((span) => contains(span, match.mark))) return false;
    return !isNearError(root, match) || !(match.node ?? root.grammar.guidesText);
  }
}

function causeOf(error: unknown): string {
  if (error instanceof TooManySteps) return error.message;
  return error instanceof RangeError ? 'refers to itself without end' : `failed (${messageOf(error)})`;
}

/** In source order, with each tip at most once on a token. */
function tidy(findings: readonly Finding[]): Finding[] {
  const unique = new Map<string, Finding>();
  for (const finding of findings) cached(unique, `${finding.match.mark.start} ${finding.tip.id}`, () => finding);
  return [...unique.values()].sort((a, b) => a.match.mark.start - b.match.mark.start);
}
