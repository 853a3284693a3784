import * as vscode from 'vscode';
import type { Recalled } from '../terminal/recalled';
import { RowView, tipRow } from './rows';

/** The latest notes that the terminal brought back. It is there only while it has some. */
export function terminalView(recalled: Recalled): vscode.Disposable {
  const view = new RowView('til.recalled', () =>
    recalled.recent.map(({ tip, reason }) => ({
      ...tipRow(tip.id, tip, false, reason === 'error' ? 'lightbulb' : 'terminal'),
      description: reason,
    })),
  );
  return vscode.Disposable.from(
    view,
    recalled.onDidChange(() => {
      void vscode.commands.executeCommand('setContext', 'til.hasRecalled', recalled.recent.length > 0);
      view.refresh();
    }),
  );
}
