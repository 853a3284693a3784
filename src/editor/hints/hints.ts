import * as vscode from 'vscode';
import type { Finding } from '../../match/finding';
import { Disposables } from '../disposables';
import { isUsersCode, type Documents } from '../documents';
import { Doubles } from './doubles';
import { toFileHints, toHint, type FileHints } from './file-hints';
import type { HintFilter } from './hint-filter';
import { inBackground } from '../log';

// Long enough to skip the middle of a burst of keys, too short to notice.
const TYPING_PAUSE_MILLISECONDS = 30;
const IDLE_MILLISECONDS = 1_000;

interface Watched {
  readonly doubles: Doubles;
  timer?: ReturnType<typeof setTimeout>;
  found?: FileHints;
  /** The last version that was parsed from scratch. */
  freshVersion?: number;
  /** What was found, less what a linter reports too. */
  shown?: FileHints;
}

function shows({ input }: vscode.Tab, { uri }: vscode.TextDocument): boolean {
  const shown =
    input instanceof vscode.TabInputTextDiff
      ? input.modified
      : input instanceof vscode.TabInputText
        ? input.uri
        : undefined;
  return shown?.toString() === uri.toString();
}

/** The hints of each open document, kept up to date. Diagnostics, labels and the status bar all show these. */
export class Hints extends Disposables {
  private readonly watched = new Map<vscode.TextDocument, Watched>();
  private readonly changes = this.own(new vscode.EventEmitter<vscode.TextDocument>());
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly documents: Documents,
    private readonly filter: HintFilter,
    onDidChangeTips: vscode.Event<void>,
  ) {
    super();
    const updateAll = (): void => {
      for (const document of this.watched.keys()) this.schedule(document, TYPING_PAUSE_MILLISECONDS);
    };
    this.own(
      vscode.Disposable.from(
        onDidChangeTips(updateAll),
        filter.onDidChange(updateAll),
        vscode.workspace.onDidOpenTextDocument((document) => {
          this.schedule(document, 0);
        }),
        vscode.workspace.onDidCloseTextDocument((document) => {
          this.forget(document);
        }),
        vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
          if (contentChanges.length > 0 && this.watched.has(document))
            this.schedule(document, TYPING_PAUSE_MILLISECONDS);
        }),
        vscode.window.onDidChangeVisibleTextEditors((editors) => {
          for (const { document } of editors) if (!this.watched.has(document)) this.schedule(document, 0);
        }),
        vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
          this.onTabsClosed(closed);
        }),
        vscode.languages.onDidChangeDiagnostics(({ uris }) => {
          this.onOthersDiagnostics(uris);
        }),
        new vscode.Disposable(() => {
          for (const { timer } of this.watched.values()) clearTimeout(timer);
        }),
      ),
    );
    for (const document of vscode.workspace.textDocuments) this.schedule(document, 0);
  }

  of(document: vscode.TextDocument): FileHints | undefined {
    return this.watched.get(document)?.shown;
  }

  /** Those of the document's present findings that have no hint because a linter reports them. */
  leftToLinters(document: vscode.TextDocument, findings: readonly Finding[]): Finding[] {
    const found = new Map(findings.map((finding) => [toHint(document, finding), finding]));
    const doubles = this.watched.get(document)?.doubles ?? new Doubles();
    for (const shown of doubles.without(document.uri, [...found.keys()])) found.delete(shown);
    return [...found.values()];
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    if (!isUsersCode(document)) return;
    const state = this.watched.get(document) ?? { doubles: new Doubles() };
    this.watched.set(document, state);
    clearTimeout(state.timer);
    state.timer = setTimeout(() => {
      inBackground(this.update(document, state));
    }, delay);
  }

  private async update(document: vscode.TextDocument, state: Watched): Promise<void> {
    const { version } = document;
    const found = await this.documents.use(document, async (analysis) =>
      toFileHints(document, analysis, await this.filter.wanted(document, analysis)),
    );
    if (this.watched.get(document) !== state || document.version !== version) return;
    state.found = found;
    state.freshVersion ??= version;
    if (found?.hasSyntaxError && state.freshVersion !== version) this.parseAfreshWhenIdle(document, state);
    state.shown = found && { ...found, hints: state.doubles.without(document.uri, found.hints) };
    this.changes.fire(document);
  }

  /** Round a syntax error, an incremental parse now and then takes another way than a fresh one. */
  private parseAfreshWhenIdle(document: vscode.TextDocument, state: Watched): void {
    const { version } = document;
    clearTimeout(state.timer);
    state.timer = setTimeout(() => {
      state.freshVersion = version;
      this.documents.release(document);
      inBackground(this.update(document, state));
    }, IDLE_MILLISECONDS);
  }

  private onOthersDiagnostics(uris: readonly vscode.Uri[]): void {
    const changed = new Set(uris.map(String));
    for (const [document, state] of this.watched) {
      const { found, shown } = state;
      if (found?.version !== document.version || !changed.has(document.uri.toString())) continue;
      const hints = state.doubles.without(document.uri, found.hints);
      // Publishing our own diagnostics brings us back here.
      if (hints.length === shown?.hints.length && hints.every((hint, index) => hint === shown.hints[index])) continue;
      state.shown = { ...found, hints };
      this.changes.fire(document);
    }
  }

  /** VS Code can keep a document open for minutes after its last tab has closed. */
  private onTabsClosed(closed: readonly vscode.Tab[]): void {
    if (closed.length === 0) return;
    const open = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    for (const document of this.watched.keys()) {
      if (closed.some((tab) => shows(tab, document)) && !open.some((tab) => shows(tab, document)))
        this.forget(document);
    }
  }

  private forget(document: vscode.TextDocument): void {
    clearTimeout(this.watched.get(document)?.timer);
    this.documents.release(document);
    if (this.watched.delete(document)) this.changes.fire(document);
  }
}
