import * as vscode from 'vscode';
import { groupBy } from '../../base/group';
import { nameOf } from '../../base/paths';
import type { Analysis } from '../../engine/analysis';
import type { Finding } from '../../match/finding';
import type { Library } from '../../tips/library';
import { pitfallsFirst } from '../../tips/tags';
import type { LearnedStore } from '../hints/learned-store';
import { folderOf } from '../locations';
import { keyOf, tipIdOf, type TipArgument } from '../tip-argument';
import type { TipStore } from '../library/tip-store';
import { outcomeOf, scanWithProgress, type WorkspaceMatch } from '../workspace-scan';
import { hintIcon, placeRow, RowView, tipRow, withPlaces, type Row } from './rows';

/** "Find Matches in Workspace": every hint or, given a tip, every place where it shows. */
export function matchesView(tips: TipStore, learned: LearnedStore): vscode.Disposable {
  let rows: Row[] = [];
  let latestScan = 0;
  const view = new RowView('til.matches', () => rows);

  function toRows(library: Library, matches: readonly WorkspaceMatch[]): Row[] {
    const groups = [...groupBy(matches, ({ tip, uri }) => library.get(tip, folderOf(uri)))].sort(
      ([tipA, a], [tipB, b]) => (tipA && tipB ? pitfallsFirst(tipA, tipB) : 0) || b.length - a.length,
    );
    return groups.flatMap(([tip, own]) => {
      const places = own.map(({ uri, range, lineText }) =>
        placeRow(uri, range, lineText, `${nameOf(uri.path)}:${range.start.line + 1}`),
      );
      return tip
        ? withPlaces(tipRow(keyOf(tip), tip, learned.has(tip), hintIcon(tip)), places, groups.length === 1)
        : [];
    });
  }

  async function findMatches(id: string | undefined): Promise<WorkspaceMatch[]> {
    const select = async (analysis: Analysis): Promise<Finding[]> =>
      id === undefined
        ? (await analysis.diagnostics()).filter((finding) => !learned.hides(finding))
        : (await analysis.all()).filter(({ tip }) => tip.id === id);
    const thisScan = ++latestScan;
    const library = await tips.wholeLibrary();
    const scan = await scanWithProgress(await tips.engine(), select);
    // A slow search must not replace the results of one that was asked for after it.
    if (thisScan !== latestScan) return scan.matches;
    rows = toRows(library, scan.matches);
    view.refresh();
    view.view.message = `Found ${outcomeOf(scan)}.`;
    await vscode.commands.executeCommand('setContext', 'til.hasSearched', true);
    await vscode.commands.executeCommand('til.matches.focus');
    return scan.matches;
  }

  return vscode.Disposable.from(
    view,
    // Two commands, since a button in a view's title is also handed the selected row.
    vscode.commands.registerCommand('til.findMatches', (id: unknown) =>
      findMatches(typeof id === 'string' ? id : undefined),
    ),
    vscode.commands.registerCommand('til.findMatchesOfTip', (row: TipArgument) => findMatches(tipIdOf(row))),
  );
}
