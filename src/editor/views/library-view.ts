import * as vscode from 'vscode';
import { groupBy } from '../../base/group';
import { nameOf, parentOf } from '../../base/paths';
import { topicsOf } from '../../tips/tags';
import type { Tip } from '../../tips/tip';
import type { LearnedStore } from '../hints/learned-store';
import { keyOf } from '../tip-argument';
import type { TipStore } from '../library/tip-store';
import { groupRow, RowView, tipRow, type Row } from './rows';

function sourceOf({ origin, root }: Tip): string {
  if (origin === 'builtin') return 'Built in';
  return origin === 'team' ? `Team: ${nameOf(parentOf(root) ?? root)}` : `Yours: ${nameOf(root)}`;
}

/** Every tip, by source and then by topic. */
export function libraryView(tips: TipStore, learned: LearnedStore): vscode.Disposable {
  const collator = new Intl.Collator();
  const tipRows = (own: readonly Tip[]): Row[] =>
    own.toSorted((a, b) => collator.compare(a.title, b.title)).map((tip) => tipRow(keyOf(tip), tip, learned.has(tip)));

  function topicRows(root: string, own: readonly Tip[]): Row[] {
    const byTopic = groupBy(own, ({ id, tags }) => (topicsOf(id)[0] ?? tags[0] ?? '').toLowerCase());
    const topics = [...byTopic].filter(([topic]) => topic !== '').sort(([a], [b]) => collator.compare(a, b));
    return [
      ...topics.map(([topic, some]) => groupRow(`${root} #${topic}`, topic, some.length, () => tipRows(some))),
      ...tipRows(byTopic.get('') ?? []),
    ];
  }

  const view = new RowView('til.library', async () =>
    [...groupBy((await tips.library()).tips, ({ root }) => root)].map(([root, own]) =>
      groupRow(root, sourceOf(own[0]), own.length, () => topicRows(root, own), own[0].origin !== 'personal'),
    ),
  );
  return vscode.Disposable.from(view, tips.onDidChange(view.refresh), learned.onDidChange(view.refresh));
}
