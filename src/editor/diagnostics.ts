import * as vscode from 'vscode';
import type { Finding } from '../match/finding';
import { Disposables } from './disposables';
import { isUsersCode, type Documents } from './documents';
import { toRange } from './locations';
import { commandUri } from './plain-text';

// Long enough to skip the middle of a burst of keys, too short to notice.
const TYPING_PAUSE_MILLISECONDS = 40;

const SEVERITIES = {
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
  hover: vscode.DiagnosticSeverity.Hint,
};

function toDiagnostic(document: vscode.TextDocument, { match, message, severity, tip }: Finding): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(toRange(document, match.mark), message, SEVERITIES[severity]);
  diagnostic.source = 'TIL';
  diagnostic.code = { value: tip.id, target: commandUri('til.openTip', tip.id) };
  return diagnostic;
}

function shows(tab: vscode.Tab, { uri }: vscode.TextDocument): boolean {
  const { input } = tab;
  const shown = input instanceof vscode.TabInputTextDiff ? input.modified : input instanceof vscode.TabInputText ? input.uri : undefined;
  return shown?.toString() === uri.toString();
}

export class Diagnostics extends Disposables {
  private readonly collection = this.own(vscode.languages.createDiagnosticCollection('til'));
  /** The documents that get diagnostics, each with its pending update. */
  private readonly watched = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();

  constructor(private readonly documents: Documents, onDidChangeTips: vscode.Event<void>) {
    super();
    this.own(onDidChangeTips(() => {
      for (const document of this.watched.keys()) this.schedule(document, TYPING_PAUSE_MILLISECONDS);
    }));
    this.own(vscode.workspace.onDidOpenTextDocument((document) => { this.schedule(document, 0); }));
    this.own(vscode.workspace.onDidCloseTextDocument((document) => { this.forget(document); }));
    this.own(vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.watched.has(document)) this.schedule(document, TYPING_PAUSE_MILLISECONDS);
    }));
    this.own(vscode.window.onDidChangeVisibleTextEditors((editors) => {
      for (const { document } of editors) if (!this.watched.has(document)) this.schedule(document, 0);
    }));
    this.own(vscode.window.tabGroups.onDidChangeTabs(({ closed }) => { this.onTabsClosed(closed); }));
    for (const document of vscode.workspace.textDocuments) this.schedule(document, 0);
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    if (!isUsersCode(document)) return;
    clearTimeout(this.watched.get(document));
    this.watched.set(document, setTimeout(() => void this.update(document), delay));
  }

  private async update(document: vscode.TextDocument): Promise<void> {
    const { version } = document;
    const diagnostics = await this.documents.use(document, async (analysis) => (await analysis.diagnostics()).map((finding) => toDiagnostic(document, finding)));
    if (this.watched.has(document) && document.version === version) this.collection.set(document.uri, diagnostics);
  }

  /** VS Code can keep a document open for minutes after its last tab has closed. */
  private onTabsClosed(closed: readonly vscode.Tab[]): void {
    if (closed.length === 0) return;
    const open = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    for (const document of this.watched.keys()) {
      if (closed.some((tab) => shows(tab, document)) && !open.some((tab) => shows(tab, document))) this.forget(document);
    }
  }

  private forget(document: vscode.TextDocument): void {
    clearTimeout(this.watched.get(document));
    if (this.watched.delete(document)) this.collection.delete(document.uri);
    this.documents.release(document);
  }
}
