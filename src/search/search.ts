import { lazy } from '../base/cache';
import type { Tip } from '../tips/tip';
import { excerptFinder, plainSummary } from './excerpt';
import { FullText } from './full-text';
import { termsOf } from './query';
import { exactness, hitsFor, withNotations, type Hit } from './rank';
import { affinityTo, languageSignsOf, splitFilters, tagKeysOf } from './topics';

export interface SearchResult {
  readonly tip: Tip;
  /** Plain text: the sentence or line of code that matches best, or else the summary. */
  readonly excerpt: string;
}

interface Entry extends SearchResult {
  readonly tagKeys: readonly string[];
  readonly languageSigns: readonly string[];
}

const MAX_RESULTS = 50;
const LONGEST_QUERY = 300;
const LANGUAGE_BONUS = 0.2;

export class TipSearch {
  private readonly fullText = new FullText();
  private readonly entries = new Map<Tip, Entry>();
  private tips: readonly Tip[] = [];
  private updating = Promise.resolve();

  static async build(tips: readonly Tip[]): Promise<TipSearch> {
    const search = new TipSearch();
    await search.update(tips);
    return search;
  }

  /** Indexes only the tips that are new objects. Meanwhile `find` answers from what is indexed so far. */
  update(tips: readonly Tip[]): Promise<void> {
    const run = (): Promise<void> => this.replaceTips(tips);
    return (this.updating = this.updating.then(run, run));
  }

  /** Best first; among equals, tips for `language` first. With no words, every tip that passes the `#tag` filters. */
  find(query: string, language?: string): SearchResult[] {
    const all = this.tips.flatMap((tip) => this.entries.get(tip) ?? []);
    const { text, filters } = splitFilters(
      query.slice(0, LONGEST_QUERY),
      lazy(() => [...new Set(all.flatMap(({ tagKeys }) => tagKeys))]),
    );
    const allowed = all.filter(({ tagKeys }) => filters.every((keys) => keys.some((key) => tagKeys.includes(key))));
    const affinity = affinityTo(language);
    const affinities = new Map(allowed.map(({ tip, languageSigns }) => [tip, affinity(languageSigns)]));
    const affinityOf = (tip: Tip): number => affinities.get(tip) ?? 0;
    // A lone `#` is a tag about to be typed.
    if (/^\s*#?$/.test(text)) return allowed.sort((a, b) => affinityOf(b.tip) - affinityOf(a.tip));

    const { vocabulary } = this.fullText;
    const tips = [...affinities.keys()];
    const byWords = hitsFor(termsOf(text, vocabulary), this.fullText, tips).filter(({ tip }) => affinities.has(tip));
    const hits = withNotations(byWords, text, tips);
    const shortlist = boosted(hits, (tip) => 1 + LANGUAGE_BONUS * affinityOf(tip)).slice(0, MAX_RESULTS);
    const excerptIn = excerptFinder(vocabulary);
    return boosted(shortlist, exactness(text)).map(({ tip, found }) => ({
      tip,
      excerpt: excerptIn(tip.body, found) ?? this.entries.get(tip)?.excerpt ?? '',
    }));
  }

  private async replaceTips(tips: readonly Tip[]): Promise<void> {
    this.tips = tips;
    const wanted = new Set(tips);
    for (const tip of this.entries.keys()) {
      if (wanted.has(tip)) continue;
      this.entries.delete(tip);
      await this.fullText.remove(tip);
    }
    // The built-in tips are few, and should not wait for a large folder.
    for (const tip of [...tips.filter(({ origin }) => origin === 'builtin'), ...tips]) {
      if (this.entries.has(tip)) continue;
      this.entries.set(tip, {
        tip,
        excerpt: plainSummary(tip.summary),
        tagKeys: tagKeysOf(tip),
        languageSigns: languageSignsOf(tip),
      });
      await this.fullText.add(tip);
    }
  }
}

function boosted(hits: Hit[], factorOf: (tip: Tip) => number): Hit[] {
  for (const hit of hits) hit.score *= factorOf(hit.tip);
  return hits.sort((a, b) => b.score - a.score);
}
