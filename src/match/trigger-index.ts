import { pause, shouldPause } from '../base/pacer';
import type { Span } from '../base/span';
import { familyOf, type Language } from '../syntax/language';
import type { Tip, Trigger } from '../tips/tip';
import { AnchorTable } from './anchor-table';
import type { Finder, NodeMatch } from './match';

export interface TipTrigger {
  readonly tip: Tip;
  readonly trigger: Trigger;
}

export interface IndexedTrigger extends TipTrigger {
  readonly finder: Finder;
}

export interface TriggerIndex {
  readonly all: readonly IndexedTrigger[];
  readonly byAnchor: AnchorTable<IndexedTrigger>;
  /** Whether a file is worth parsing and what is in it are asked one after the other. */
  latest?: { readonly text: string; readonly leads: readonly Lead[] };
}

/** For code in `language`, in a file that may be of another. */
export function appliesTo(trigger: Trigger, language: Language, fileLanguage: Language): boolean {
  const isFor = ({ id }: Language): boolean => trigger.languages.includes(id);
  if (trigger.rule && fileLanguage.embeds?.rulesAreIn) {
    if (language === fileLanguage) return false;
    if (isFor(fileLanguage)) return language.grammar !== undefined;
  }
  if (trigger.text !== undefined && language.quotes && isFor(language.quotes.language)) return true;
  return familyOf(language).some(isFor);
}

/** A trigger for which `finderOf` gives nothing is left out. */
export async function indexTriggers(
  triggers: readonly TipTrigger[],
  finderOf: (entry: TipTrigger) => Promise<Finder | undefined>,
): Promise<TriggerIndex> {
  const all: IndexedTrigger[] = [];
  const byAnchor = new AnchorTable<IndexedTrigger>();
  for (const entry of triggers) {
    if (shouldPause()) await pause();
    const finder = await finderOf(entry);
    if (!finder) continue;
    const indexed = { ...entry, finder };
    all.push(indexed);
    for (const anchor of finder.anchors ?? []) byAnchor.add(anchor, indexed);
  }
  return { all, byAnchor };
}

/** A trigger that may match, and around which places. One without anchors has none, and is tried everywhere. */
export interface Lead {
  readonly indexed: IndexedTrigger;
  readonly places?: readonly Span[];
  /** Matches elsewhere, known from an earlier version. */
  readonly kept?: readonly NodeMatch[];
}

/** In the order of the tips and their triggers, since the first of a tip's triggers to mark a token wins. */
export function leadsIn(index: TriggerIndex, text: string): readonly Lead[] {
  const { all, byAnchor, latest } = index;
  if (all.length === 0) return [];
  if (latest?.text === text) return latest.leads;
  const hits = byAnchor.find(text);
  const leads: Lead[] = [];
  for (const indexed of all) {
    const { anchors, isLead } = indexed.finder;
    const places = isLead ? hits.get(indexed)?.filter((place) => isLead(text, place)) : hits.get(indexed);
    if (!anchors || places?.length) leads.push({ indexed, places });
  }
  index.latest = { text, leads };
  return leads;
}
