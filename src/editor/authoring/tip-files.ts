import * as vscode from 'vscode';
import { declaresTrigger } from '../../authoring/front-matter-span';
import { LIMITS } from '../../base/limits';
import { below, nameOf, join } from '../../base/paths';
import { isNote, NOTE_EXTENSION } from '../../tips/list-notes';
import type { TipPlace } from '../../tips/read-tip';
import type { Problem, Tip } from '../../tips/tip';
import { Disposables } from '../disposables';
import { folderOf, toPath } from '../locations';
import { inBackground } from '../log';
import { tipFolders, type TipFolder } from '../library/tip-folders';
import type { TipStore } from '../library/tip-store';

/** A tip as it is in the editor. */
export interface CheckedTip {
  readonly tip: Tip;
  readonly problems: readonly Problem[];
}

// Long enough that a half-typed key is not complained about.
const TYPING_PAUSE_MILLISECONDS = 300;

/** Knows which documents are tips, and checks the ones in a tab as they are typed. */
export class TipFiles extends Disposables {
  private readonly changes = this.own(new vscode.EventEmitter<void>());
  readonly onDidCheck = this.changes.event;
  private folders: TipFolder[] | undefined;
  private checks = new WeakMap<vscode.TextDocument, { version: number; result: Promise<CheckedTip> }>();
  private readonly watched = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();

  constructor(private readonly tips: TipStore) {
    super();
    const { window, workspace } = vscode;
    const watchVisible = (): void => {
      for (const { document } of window.visibleTextEditors) this.schedule(document, 0);
    };
    const followFolders = (): void => {
      this.folders = undefined;
      this.checks = new WeakMap();
      watchVisible();
    };
    this.own(
      vscode.Disposable.from(
        window.onDidChangeVisibleTextEditors(watchVisible),
        window.tabGroups.onDidChangeTabs(({ closed }) => {
          if (closed.length > 0) this.forgetClosed();
        }),
        workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
          if (contentChanges.length > 0) this.schedule(document, TYPING_PAUSE_MILLISECONDS);
        }),
        workspace.onDidCloseTextDocument((document) => {
          this.forget(document);
        }),
        workspace.onDidChangeConfiguration((change) => {
          if (change.affectsConfiguration('til.folders')) followFolders();
        }),
        workspace.onDidChangeWorkspaceFolders(followFolders),
        workspace.onDidGrantWorkspaceTrust(followFolders),
        new vscode.Disposable(() => {
          for (const timer of this.watched.values()) clearTimeout(timer);
        }),
      ),
    );
    watchVisible();
  }

  /** Undefined for a document that is not a tip. */
  placeOf(document: vscode.TextDocument): TipPlace | undefined {
    const file = toPath(document.uri);
    if (!NOTE_EXTENSION.test(file) || document.getText().length > LIMITS.noteBytes) return undefined;
    const folder =
      (this.folders ??= tipFolders()).find(({ root }) => root === file || isNote(below(root, file) ?? '')) ??
      collectionOf(document);
    return (
      folder && {
        id: (below(folder.root, file) ?? nameOf(file)).replace(NOTE_EXTENSION, ''),
        file,
        root: folder.root,
        origin: folder.origin,
      }
    );
  }

  /** Reads the tip and runs its examples, once for each version. */
  check(document: vscode.TextDocument): Promise<CheckedTip> | undefined {
    const place = this.placeOf(document);
    if (!place) return undefined;
    const known = this.checks.get(document);
    if (known?.version === document.version) return known.result;
    const text = document.getText();
    const result = import('../../authoring/note-text').then(({ checkNote }) =>
      checkNote(text, this.tips.grammars, place),
    );
    this.checks.set(document, { version: document.version, result });
    return result;
  }

  recheck(document: vscode.TextDocument): Promise<CheckedTip> | undefined {
    this.checks.delete(document);
    this.schedule(document, 0);
    return this.check(document);
  }

  private schedule(document: vscode.TextDocument, delay: number): void {
    if (!NOTE_EXTENSION.test(document.uri.path)) return;
    clearTimeout(this.watched.get(document));
    this.watched.set(
      document,
      setTimeout(() => {
        inBackground(this.update(document));
      }, delay),
    );
  }

  private async update(document: vscode.TextDocument): Promise<void> {
    const { version } = document;
    const checked = hasTab(document) ? await this.check(document) : undefined;
    if (document.version !== version || !this.watched.has(document)) return;
    this.tips.problems.setInEditor(toPath(document.uri), checked?.problems);
    if (checked) this.changes.fire();
  }

  /** VS Code can keep a document open for minutes after its last tab has closed. */
  private forgetClosed(): void {
    for (const document of this.watched.keys()) if (!hasTab(document)) this.forget(document);
  }

  private forget(document: vscode.TextDocument): void {
    clearTimeout(this.watched.get(document));
    if (this.watched.delete(document)) this.tips.problems.setInEditor(toPath(document.uri), undefined);
  }
}

function hasTab(document: vscode.TextDocument): boolean {
  const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  const isVisible = vscode.window.visibleTextEditors.some((editor) => editor.document === document);
  const isItsTab = (input: unknown): boolean =>
    input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString();
  return isVisible || inputs.some(isItsTab);
}

/** A `tips` folder that is worked on and not loaded, as in a repository of tips. */
function collectionOf(document: vscode.TextDocument): TipFolder | undefined {
  const folder = folderOf(document.uri);
  const inside =
    folder === undefined ? undefined : /^(.*\/)?tips\//.exec(below(folder, toPath(document.uri)) ?? '')?.[0];
  return folder !== undefined && inside !== undefined && declaresTrigger(document.getText())
    ? { root: join(folder, inside), origin: 'personal' }
    : undefined;
}
