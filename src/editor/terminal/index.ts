import * as vscode from 'vscode';
import type { LearnedStore } from '../hints/learned-store';
import type { TipStore } from '../library/tip-store';
import { terminalView } from '../views/terminal-view';
import { DiagnosticNotes } from './diagnostic-notes';
import { Recalled } from './recalled';
import { Runs } from './runs';
import { showRecalled } from './status';

/** Notes on commands and errors: in the terminal, and on other extensions' diagnostics. */
export function registerTerminal(tips: TipStore, learned: LearnedStore, state: vscode.Memento): vscode.Disposable {
  const runs = new Runs(tips);
  const recalled = new Recalled(runs, tips, learned, state);
  const onDiagnostics = new DiagnosticNotes(tips, learned);
  return vscode.Disposable.from(
    runs,
    recalled,
    showRecalled(recalled),
    terminalView(recalled),
    vscode.languages.registerHoverProvider('*', onDiagnostics),
    vscode.languages.registerCodeActionsProvider('*', onDiagnostics, DiagnosticNotes.metadata),
    vscode.commands.registerCommand('til.newNoteFromCommand', async (options?: unknown) =>
      (await import('./new-note')).newNoteFromRun(tips, runs, options),
    ),
  );
}
