import * as vscode from 'vscode';
import { lazy } from '../../base/cache';
import { groupBy } from '../../base/group';
import { join, nameOf, parentOf } from '../../base/paths';
import type { Library, TipSet } from '../../tips/library';
import { groupSkipped } from '../../tips/skipped';
import { topicsOf } from '../../tips/tags';
import type { Tip } from '../../tips/tip';
import type { LearnedStore } from '../hints/learned-store';
import { toUri } from '../locations';
import { inBackground } from '../log';
import { asLabel, asLine } from '../plain-text';
import { keyOf } from '../tip-argument';
import type { TipStore } from '../library/tip-store';
import { groupRow, RowView, tipRow, type Row } from './rows';

const COUNTING = { text: 'Counting…', tooltip: undefined };

function sourceOf({ origin, root }: TipSet): string {
  if (origin === 'builtin') return 'Built in';
  return origin === 'team' ? `Team: ${nameOf(parentOf(root) ?? root)}` : `Yours: ${nameOf(root)}`;
}

function remarkRow(id: string, text: string, icon: string, tooltip = text): Row {
  return { id, label: asLabel(text), tooltip: asLine(tooltip), iconPath: new vscode.ThemeIcon(icon) };
}

function skippedRows({ root, skipped = [] }: TipSet): Row[] {
  const fileRow = (path: string): Row => ({
    label: asLabel(path),
    command: { title: 'Open File', command: 'vscode.open', arguments: [toUri(join(root, path))] },
  });
  const reasonRows = (): Row[] =>
    groupSkipped(skipped).map(({ reason, why, paths }) =>
      groupRow(`${root} skipped ${reason}`, why, paths.length, () => paths.map(fileRow)),
    );
  const row = groupRow(`${root} skipped`, 'Skipped files', skipped.length, reasonRows);
  return skipped.length > 0 ? [{ ...row, iconPath: new vscode.ThemeIcon('circle-slash') }] : [];
}

/** Every tip, by source and then by topic. */
export function libraryView(tips: TipStore, learned: LearnedStore): vscode.Disposable {
  const collator = lazy(() => new Intl.Collator());
  const tipRows = (own: readonly Tip[]): Row[] =>
    own
      .toSorted((a, b) => collator().compare(a.title, b.title))
      .map((tip) => tipRow(keyOf(tip), tip, learned.has(tip)));

  function topicRows(root: string, own: readonly Tip[]): Row[] {
    const byTopic = groupBy(own, ({ id, tags }) => (topicsOf(id)[0] ?? tags[0] ?? '').toLowerCase());
    const topics = [...byTopic].filter(([topic]) => topic !== '').sort(([a], [b]) => collator().compare(a, b));
    return [
      ...topics.map(([topic, some]) => groupRow(`${root} #${topic}`, topic, some.length, () => tipRows(some))),
      ...tipRows(byTopic.get('') ?? []),
    ];
  }

  // Counting takes a while in a large folder, so the rows do not wait for it.
  const reports = new WeakMap<TipSet, { text: string; tooltip?: string }>();
  async function countLater(set: TipSet, library: Library): Promise<void> {
    reports.set(set, COUNTING);
    const { countAppearing, describeAppearing, describeFolder } = await import('../../engine/folder-report');
    const amount = await countAppearing(set, library, tips.grammars);
    reports.set(set, { text: describeAppearing(amount), tooltip: describeFolder(set, amount) });
    view.refresh();
  }

  function reportRows(set: TipSet, library: Library): Row[] {
    const { root, origin, problems } = set;
    if (origin === 'builtin') return [];
    const failure = problems.find(({ file }) => file === root);
    if (failure && set.tips.length === 0) return [remarkRow(`${root} failure`, failure.message, 'warning')];
    if (!reports.has(set)) inBackground(countLater(set, library));
    const { text, tooltip } = reports.get(set) ?? COUNTING;
    return [remarkRow(`${root} report`, text, 'info', tooltip), ...skippedRows(set)];
  }

  const view: RowView = new RowView('til.library', async () => {
    const library = await tips.library();
    const byRoot = groupBy(library.tips, ({ root }) => root);
    return library.sets.flatMap((set) => {
      const { root, origin, skipped = [], problems } = set;
      const own = byRoot.get(root) ?? [];
      if (own.length + skipped.length + problems.length === 0) return [];
      const rows = (): Row[] => [...reportRows(set, library), ...topicRows(root, own)];
      return groupRow(root, sourceOf(set), own.length, rows, origin !== 'personal' || own.length === 0);
    });
  });
  return vscode.Disposable.from(view, tips.onDidChange(view.refresh), learned.onDidChange(view.refresh));
}
