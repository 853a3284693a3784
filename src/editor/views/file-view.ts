import * as vscode from 'vscode';
import { groupBy } from '../../base/group';
import { ifSoon } from '../../base/patience';
import type { Analysis } from '../../engine/analysis';
import type { Finding } from '../../match/finding';
import { pitfallsFirst } from '../../tips/tags';
import type { Documents } from '../documents';
import type { HintFilter } from '../hints/hint-filter';
import type { Hints } from '../hints/hints';
import { toRange } from '../locations';
import { inBackground } from '../log';
import type { Marks } from '../notes/marks';
import { groupRow, hintIcon, placeRow, RowView, tipRow, withPlaces, type Row } from './rows';

// Listing hover-only tips runs every trigger on the whole file, which should not happen at each key.
const TYPING_PAUSE_MILLISECONDS = 400;
const PATIENCE_MILLISECONDS = 500;

/** The tips in the active file: its hints, its marked notes, and folded below them, those that show only on hover. */
export function fileView(documents: Documents, hints: Hints, marks: Marks, filter: HintFilter): vscode.Disposable {
  // The reader is no text editor, and should not empty the list when it takes the focus.
  let document = vscode.window.activeTextEditor?.document;

  function tipRows(shown: vscode.TextDocument, findings: readonly Finding[], group: 'hint' | 'note' | 'quiet'): Row[] {
    const byTip = [...groupBy(findings, ({ tip }) => tip)].sort(([a], [b]) => pitfallsFirst(a, b));
    return byTip.map(([tip, own]) => {
      const places = own
        .map(({ match }) => toRange(shown, match.mark))
        .map((range) => placeRow(shown.uri, range, shown.lineAt(range.start).text, `line ${range.start.line + 1}`));
      const icon =
        group === 'hint'
          ? hintIcon(
              tip,
              own.some(({ severity }) => severity === 'warning'),
            )
          : 'note';
      return withPlaces(
        tipRow(`${group} ${tip.id}`, tip, filter.learned.has(tip), icon),
        places,
        group !== 'quiet' && own.length <= 5,
      );
    });
  }

  async function allRows(shown: vscode.TextDocument, analysis: Analysis): Promise<Row[]> {
    const hinted = new Set(await filter.wanted(shown, analysis));
    const marked = new Set(marks.of(shown).map(({ tip }) => tip));
    const others = (await analysis.all()).filter(
      (finding) => !hinted.has(finding) && !filter.learned.isMisplaced(finding),
    );
    const notes = tipRows(
      shown,
      others.filter(({ tip }) => marked.has(tip)),
      'note',
    );
    const quiet = tipRows(
      shown,
      others.filter(({ tip }) => !marked.has(tip)),
      'quiet',
    );
    const yours = notes.length > 0 ? [groupRow('notes', 'Your notes', notes.length, () => notes, true)] : [];
    const more = quiet.length > 0 ? [groupRow('quiet', 'Also worth knowing', quiet.length, () => quiet)] : [];
    return [...tipRows(shown, [...hinted], 'hint'), ...yours, ...more];
  }

  const view: RowView = new RowView('til.file', async () => {
    const shown = document;
    if (!shown) return [];
    // Notes wait for the workspace to be read, which can take many seconds. Hints need not.
    const prepared = await ifSoon(documents.prepareNotes(shown), PATIENCE_MILLISECONDS);
    const rows = await documents.use(shown, async (analysis, engine) => {
      if (engine === prepared) return allRows(shown, analysis);
      inBackground(documents.prepareNotes(shown).then(view.refresh));
      return tipRows(shown, await filter.wanted(shown, analysis), 'hint');
    });
    return rows ?? [];
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  return vscode.Disposable.from(
    view,
    new vscode.Disposable(() => {
      clearTimeout(timer);
    }),
    ...[hints, marks].map((source) =>
      source.onDidChange((changed) => {
        if (changed !== document) return;
        clearTimeout(timer);
        timer = setTimeout(view.refresh, TYPING_PAUSE_MILLISECONDS);
      }),
    ),
    ...[vscode.window.onDidChangeActiveTextEditor, vscode.window.onDidChangeVisibleTextEditors].map((onChange) =>
      onChange(() => {
        const stillShown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
        const next = (vscode.window.activeTextEditor ?? stillShown)?.document;
        if (next === document) return;
        document = next;
        view.refresh();
      }),
    ),
  );
}
