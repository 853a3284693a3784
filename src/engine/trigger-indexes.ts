import { cached, lazy } from '../base/cache';
import { pause, shouldPause } from '../base/pacer';
import type { Anchors } from '../match/anchor';
import { roughAnchors } from '../match/rough-anchors';
import { storedAnchors } from '../match/stored-anchors';
import { appliesTo, indexTriggers, leadsIn, type TipTrigger, type TriggerIndex } from '../match/trigger-index';
import type { GrammarSpec } from '../syntax/grammar-spec';
import type { Grammars } from '../syntax/grammars';
import type { EmbeddedCode, Language } from '../syntax/language';
import type { SourceFile } from '../syntax/source';
import type { Library } from '../tips/library';
import { TipError, type Tip, type Trigger } from '../tips/tip';
import { compileTrigger } from './compile';
import type { Level } from './mute/settings';

/** Hover-only triggers have an index of their own, which typing never pays for. */
export type Tier = 'diagnostic' | 'hover';

interface IndexContext {
  readonly grammars: Grammars;
  readonly library: Library;
  levelOf(entry: TipTrigger, folder: string | undefined): Level;
  onBroken(tip: Tip, error: TipError): void;
}

const TIERS = {
  warning: 'diagnostic',
  info: 'diagnostic',
  hint: 'diagnostic',
  hover: 'hover',
  off: undefined,
} as const;

/** The triggers for each kind of code, indexed on first use. */
export class TriggerIndexes {
  private readonly compiledIndexes = new Map<string, Promise<TriggerIndex>>();
  private readonly triggers = new Map<string, TipTrigger[]>();
  private readonly roughAnchors = new Map<Trigger, Map<GrammarSpec, Anchors | undefined>>();

  constructor(private readonly context: IndexContext) {}

  /** Loads the language's grammar, if there is a rule for it. */
  compiled(file: SourceFile, language: Language, tier: Tier): Promise<TriggerIndex> {
    return cached(this.compiledIndexes, keyOf(file, language, tier), () =>
      indexTriggers(this.triggersFor(file, language, tier), async ({ tip, trigger }) => {
        const finder = await compileTrigger(trigger, language, this.context.grammars, tip.origin === 'builtin');
        if (!(finder instanceof TipError)) return finder;
        this.context.onBroken(tip, finder);
        return undefined;
      }),
    );
  }

  /** The triggers that may match in the code. It loads no grammar, and until one is loaded it gives too many. */
  async *withLeads(file: SourceFile, { language, text }: EmbeddedCode, tier: Tier): AsyncGenerator<Trigger> {
    const { grammar } = language;
    if (!grammar || this.context.grammars.isLoaded(grammar)) {
      for (const { indexed } of leadsIn(await this.compiled(file, language, tier), text)) yield indexed.trigger;
      return;
    }
    const lowerCase = lazy(() => text.toLowerCase());
    for (const { trigger } of this.triggersFor(file, language, tier)) {
      if (shouldPause()) await pause();
      const byGrammar = cached(this.roughAnchors, trigger, () => new Map());
      const anchors = cached(
        byGrammar,
        grammar,
        () => storedAnchors(trigger, grammar.name) ?? roughAnchors(trigger, grammar),
      );
      if (anchors?.some((anchor) => (anchor.ignoresCase ? lowerCase() : text).includes(anchor.text)) ?? true)
        yield trigger;
    }
  }

  private triggersFor(file: SourceFile, language: Language, tier: Tier): TipTrigger[] {
    return cached(this.triggers, keyOf(file, language, tier), () =>
      [...this.context.library.forFolder(file.folder).values()]
        .flatMap((tip) => tip.triggers.map((trigger) => ({ tip, trigger })))
        .filter(({ trigger }) => appliesTo(trigger, language, file.language))
        .filter((entry) => TIERS[this.context.levelOf(entry, file.folder)] === tier),
    );
  }
}

function keyOf(file: SourceFile, language: Language, tier: Tier): string {
  return `${tier} ${language.id} ${file.language.id} ${file.folder ?? ''}`;
}
