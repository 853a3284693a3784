import * as vscode from 'vscode';
import { lazy } from '../../base/cache';
import { messageOf } from '../../base/limits';
import { pause } from '../../base/pacer';
import { below, parentOf } from '../../base/paths';
import type { TipSet } from '../../tips/library';
import { isSkipped, NOTE_EXTENSION } from '../../tips/list-notes';
import { Disposables } from '../disposables';
import { toPath, toUri, workspaceFiles } from '../locations';
import { isRemote } from './remote';
import { exists, isReadable, linkTo, type TipFolder } from './tip-folders';

// A save or a checkout sends several events in a row.
const SETTLE_MILLISECONDS = 30;

export function onAnyChange(watcher: vscode.FileSystemWatcher, listener: (path: string) => void): vscode.Disposable {
  const subscriptions = [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((event) =>
    event((uri) => {
      listener(toPath(uri));
    }),
  );
  return vscode.Disposable.from(watcher, ...subscriptions);
}

/** Keeps the tips of one folder in step with its files. */
export class FolderLoader extends Disposables {
  tips: TipSet | undefined;
  /** Resolves when every change that is known so far has been read. */
  settled: Promise<void> = Promise.resolve();
  private changed: string[] = [];
  private link: { readonly path: string; readonly watcher: vscode.Disposable } | undefined;
  private isClosed = false;

  constructor(
    readonly folder: TipFolder,
    private readonly onLoaded: () => void,
  ) {
    super();
    const { root, isOutside } = folder;
    if (isOutside) this.own(this.watch(root));
    if (isOutside && NOTE_EXTENSION.test(root)) {
      // A single file is watched from its folder, as editors often save by replacing it.
      const siblings = new vscode.RelativePattern(toUri(parentOf(root) ?? root), '*');
      this.own(
        onAnyChange(vscode.workspace.createFileSystemWatcher(siblings), (path) => {
          if (path === root) this.notice(path);
        }),
      );
    }
    this.settled = this.load([]);
  }

  notice(path: string): void {
    const { root } = this.folder;
    const inside = below(root, path);
    const isAffected = inside === undefined ? path === root || below(path, root) !== undefined : !isSkipped(inside);
    if (!isAffected || this.changed.push(path) > 1) return;
    this.settled = this.settled.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
      await this.load(this.changed.splice(0));
    });
  }

  private watch(folder: string): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(toUri(folder), '**/*'));
    return onAnyChange(watcher, (path) => {
      this.notice(path);
    });
  }

  /** A link may come, go or be pointed elsewhere at any time. */
  private async watchLink(changed: readonly string[]): Promise<void> {
    const path = this.folder.confinedTo === undefined ? await linkTo(this.folder.root) : undefined;
    if (this.isClosed || (path === this.link?.path && !changed.includes(path ?? ''))) return;
    this.link?.watcher.dispose();
    this.link = path === undefined ? undefined : { path, watcher: this.watch(path) };
  }

  override dispose(): void {
    this.isClosed = true;
    this.link?.watcher.dispose();
    super.dispose();
  }

  private async load(changed: readonly string[]): Promise<void> {
    const { root, origin, confinedTo } = this.folder;
    const previous = this.tips;
    try {
      await this.watchLink(changed);
      this.tips = (await isReadable(this.folder))
        ? await withProgress(async (onProgress) => {
            const { readFolder } = await loadNoteCode();
            return readFolder(workspaceFiles, root, origin, {
              previous,
              changed,
              onProgress,
              skipsLinks: confinedTo !== undefined,
            });
          })
        : undefined;
    } catch (error) {
      this.tips = {
        root,
        origin,
        tips: [],
        problems: [{ file: root, line: 1, message: await describeFailure(this.folder, error) }],
      };
    }
    if (this.tips !== previous) this.onLoaded();
  }
}

/** None of it is needed until there is a note to read, and all of it in one turn would hold the host too long. */
const loadNoteCode = lazy(async () => {
  await pause().then(() => import('../../tips/front-matter'));
  const { sharedMarkdown } = await pause().then(() => import('../../tips/markdown'));
  await pause().then(sharedMarkdown);
  await pause().then(() => import('../../recall'));
  await (await import('../../recall/old-forms/compile-cues')).compileCues();
  return pause().then(() => import('../../tips/read-folder'));
});

async function describeFailure({ root, isOutside }: TipFolder, error: unknown): Promise<string> {
  const opening = 'This tips folder cannot be read:';
  if (await exists(root)) return `${opening} ${causeOf(error)}`;
  const path = toUri(root).fsPath;
  if (!isOutside || !isRemote()) return `${opening} ${path} does not exist. Create it, or correct til.folders.`;
  return (
    `${opening} this window is remote, and ${path} is not on the remote machine. ` +
    'Copy or clone your notes there. In desktop VS Code, you can instead give til.folders, in your user settings, ' +
    'their full path on your own computer.'
  );
}

/** The system's messages repeat a code, the call and the path around the cause. */
function causeOf(error: unknown): string {
  return /\bE[A-Z]+: ([^,]+),/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

/** In the status bar, where VS Code shows it only if the work lasts. */
async function withProgress(
  read: (onProgress: (done: number, total: number) => void) => Promise<TipSet>,
): Promise<TipSet> {
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'TIL: Loading tips' },
    (progress) =>
      read((done, total) => {
        progress.report({ message: `${done} of ${total}` });
      }),
  );
}
