import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { pause, shouldPause } from '../base/pacer';
import { familyOf } from '../syntax/languages';
import type { Tip } from '../tips/tip';

export interface SearchResult {
  readonly tip: Tip;
}

const MAX_RESULTS = 50;

/** minisearch ranks the full text; fuse.js forgives typos in titles, ids and tags. */
export class TipSearch {
  private readonly fullText = new MiniSearch({ fields: ['title', 'tags', 'body'] });
  private readonly names: Fuse<Tip>;

  private constructor(private readonly tips: readonly Tip[]) {
    this.names = new Fuse(tips, { keys: ['title', 'id', 'tags'], threshold: 0.35, ignoreLocation: true });
  }

  static async build(tips: readonly Tip[]): Promise<TipSearch> {
    const search = new TipSearch(tips);
    for (const [id, tip] of tips.entries()) {
      if (shouldPause()) await pause();
      search.fullText.add({ id, title: `${tip.title} ${tip.id}`, tags: tip.tags.join(' '), body: tip.body });
    }
    return search;
  }

  /** Best first; among equals, tips for `language` first. An empty query lists everything. */
  find(query: string, language?: string): SearchResult[] {
    const family = language === undefined ? [] : familyOf(language);
    const isPreferred = (tip: Tip): number => Number(tip.triggers.some(({ languages }) => languages.some((name) => family.includes(name))));
    if (query.trim() === '') return this.tips.toSorted((a, b) => isPreferred(b) - isPreferred(a)).map((tip) => ({ tip }));
    const ranked = this.fullText
      .search(query, { prefix: true, fuzzy: 0.2, boost: { title: 4, tags: 2 } })
      .map(({ id, score }) => ({ tip: this.tips[id as number] as Tip, score }))
      .sort((a, b) => b.score * (1 + 0.2 * isPreferred(b.tip)) - a.score * (1 + 0.2 * isPreferred(a.tip)))
      .map(({ tip }) => tip);
    const forgiven = this.names.search(query).map(({ item }) => item);
    return [...new Set([...ranked, ...forgiven])].slice(0, MAX_RESULTS).map((tip) => ({ tip }));
  }
}
