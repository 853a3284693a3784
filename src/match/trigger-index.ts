import { pause, shouldPause } from '../base/pacer';
import type { Span } from '../base/span';
import { embeddedLanguageOf } from '../syntax/embedded';
import type { Grammar } from '../syntax/grammar';
import { familyOf } from '../syntax/languages';
import { TipError, type Tip, type Trigger } from '../tips/tip';
import { AnchorTable } from './anchor-table';
import { finderFor } from './compile-trigger';
import type { Finder } from './match';

export interface IndexedTrigger {
  readonly tip: Tip;
  readonly trigger: Trigger;
  readonly finder: Finder;
}

export interface TriggerIndex {
  readonly all: readonly IndexedTrigger[];
  readonly byAnchor: AnchorTable<IndexedTrigger>;
}

/** Code in one language, in a file that may be of another. */
export interface Target {
  readonly language: string;
  readonly fileLanguage: string;
}

export function appliesTo(trigger: Trigger, { language, fileLanguage }: Target): boolean {
  const hosted = embeddedLanguageOf(fileLanguage);
  // A rule for ERB, HTML or Vue means the code inside it.
  if (hosted && trigger.rule) {
    if (language === fileLanguage) return false;
    if (trigger.languages.includes(fileLanguage)) return true;
  }
  if (language === 'ruby' && trigger.text !== undefined && trigger.languages.includes('sql')) return true;
  return familyOf(language).some((name) => trigger.languages.includes(name));
}

export async function indexTriggers(
  triggers: readonly Omit<IndexedTrigger, 'finder'>[],
  language: string,
  loadGrammar: () => Promise<Grammar> | undefined,
  onBroken: (tip: Tip, error: TipError) => void,
): Promise<TriggerIndex> {
  const all: IndexedTrigger[] = [];
  const byAnchor = new AnchorTable<IndexedTrigger>();
  for (const { tip, trigger } of triggers) {
    if (shouldPause()) await pause();
    const finder = finderFor(trigger, language, await loadGrammar(), tip.origin === 'builtin');
    if (finder instanceof TipError) {
      onBroken(tip, finder);
      continue;
    }
    const indexed = { tip, trigger, finder };
    all.push(indexed);
    for (const anchor of finder.anchors ?? []) byAnchor.add(anchor, indexed);
  }
  return { all, byAnchor };
}

/** A trigger that may match, and around which places. One without anchors has none, and is tried everywhere. */
export interface Lead {
  readonly indexed: IndexedTrigger;
  readonly places?: readonly Span[];
}

/** In the order of the tips and their triggers, since the first of a tip's triggers to mark a token wins. */
export function leadsIn({ all, byAnchor }: TriggerIndex, text: string): Lead[] {
  if (all.length === 0) return [];
  const hits = byAnchor.find(text);
  const leads: Lead[] = [];
  for (const indexed of all) {
    const { anchors, isLead } = indexed.finder;
    const places = isLead ? hits.get(indexed)?.filter((place) => isLead(text, place)) : hits.get(indexed);
    if (!anchors || places?.length) leads.push({ indexed, places });
  }
  return leads;
}
