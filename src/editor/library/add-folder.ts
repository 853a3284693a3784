import * as vscode from 'vscode';
import { below, nameOf } from '../../base/paths';
import type { Library } from '../../tips/library';
import { toPath } from '../locations';
import { inBackground } from '../log';
import { asNotice } from '../plain-text';
import { showSkipped } from './skipped-files';
import { homeFolder, tipFolders } from './tip-folders';
import type { TipStore } from './tip-store';

/** Adds a folder to the user's `til.folders`, and gives its path. Without `uri`, it asks for one. */
export async function addFolder(tips: TipStore, uri?: vscode.Uri): Promise<string | undefined> {
  const dialog = { canSelectFiles: false, canSelectFolders: true, title: 'Add Tips Folder', openLabel: 'Add' };
  const chosen = uri ?? (await vscode.window.showOpenDialog(dialog))?.[0];
  if (!chosen) return undefined;
  const root = toPath(chosen);
  if (!tipFolders().some((folder) => folder.root === root)) {
    const settings = vscode.workspace.getConfiguration('til');
    const existing = [settings.inspect<string[]>('folders')?.globalValue ?? []].flat();
    await settings.update('folders', [...existing, entryFor(chosen)], vscode.ConfigurationTarget.Global);
  }
  inBackground(report(tips, await tips.wholeLibrary(), root));
  return root;
}

async function report(tips: TipStore, library: Library, root: string): Promise<void> {
  const set = library.sets.find((loaded) => loaded.root === root);
  if (!set) return;
  const failure = set.tips.length === 0 && set.problems.find(({ file }) => file === root);
  if (failure) return void vscode.window.showWarningMessage(asNotice(failure.message));
  const { countAppearing, describeFolder } = await import('../../engine/folder-report');
  const summary = describeFolder(set, await countAppearing(set, library, tips.grammars));
  const actions = set.skipped?.length ? ['Show Skipped Files'] : [];
  if (await vscode.window.showInformationMessage(asNotice(`${nameOf(root)}: ${summary}`), ...actions))
    await showSkipped(set);
}

/** With `~` where it can, as Settings Sync carries the entry to machines with another home. */
function entryFor(uri: vscode.Uri): string {
  const inHome = below(homeFolder() ?? '\0', toPath(uri));
  if (inHome !== undefined) return `~/${inHome}`;
  return uri.scheme === 'file' ? uri.fsPath : toPath(uri);
}
