import * as vscode from 'vscode';
import { below, join, nameOf, parentOf } from '../../base/paths';
import { stringsIn } from '../../engine/mute/settings';
import { resolveFolder } from '../../tips/folder-setting';
import type { Origin } from '../../tips/tip';
import { toPath, workspaceFiles } from '../locations';
import { log } from '../log';

export interface TipFolder {
  readonly root: string;
  readonly origin: Origin;
  /** The workspace folder that it may not leave, in a workspace that is not trusted. */
  readonly confinedTo?: string;
  /** No workspace folder holds it, so it needs a file watcher of its own. */
  readonly isOutside?: boolean;
}

export function homeFolder(): string | undefined {
  const home =
    typeof process === 'object' ? process.env[process.platform === 'win32' ? 'USERPROFILE' : 'HOME'] : undefined;
  return home === undefined ? undefined : toPath(vscode.Uri.file(home));
}

export function workspaceRoots(): string[] {
  return (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => toPath(uri));
}

/**
 * The user's and the workspace's `til.folders` add up, so that a project's setting does not hide anyone's own notes.
 */
export function tipFolders(): TipFolder[] {
  const folders = new Map<string, TipFolder>();
  const named = new Map(vscode.workspace.workspaceFolders?.map(({ name, uri }) => [name, toPath(uri)]));
  const holder = (root: string): string | undefined =>
    workspaceRoots().find((folder) => folder === root || below(folder, root) !== undefined);
  const add = (root: string, origin: Origin): void => {
    const held = holder(root);
    if (!folders.has(root))
      folders.set(root, {
        root,
        origin,
        confinedTo: vscode.workspace.isTrusted ? undefined : held,
        isOutside: held === undefined,
      });
  };

  for (const root of workspaceRoots()) add(join(root, '.til'), 'team');
  for (const scope of vscode.workspace.workspaceFolders ?? [undefined]) {
    const setting = vscode.workspace.getConfiguration('til', scope).inspect('folders');
    const own = stringsIn(setting?.globalValue);
    for (const entry of [...own, ...stringsIn(setting?.workspaceValue), ...stringsIn(setting?.workspaceFolderValue)]) {
      const root = resolveFolder(entry, { home: homeFolder(), workspace: scope && toPath(scope.uri), named });
      if (root === undefined) log().warn(`til.folders: “${entry}” leads nowhere in this window.`);
      else if (vscode.workspace.isTrusted || own.includes(entry) || holder(root) !== undefined) add(root, 'personal');
      else log().warn(`til.folders: “${entry}” is outside this workspace, which is not trusted.`);
    }
  }
  return [...folders.values()];
}

/**
 * Whether there is anything to read. A team folder is optional, and a link on the way could lead out of the workspace.
 */
export async function isReadable({ root, origin, confinedTo }: TipFolder): Promise<boolean> {
  const last = confinedTo ?? (origin === 'team' ? parentOf(root) : root);
  for (let path = root; path !== last; path = parentOf(path) ?? path) {
    const entry = (await workspaceFiles.list(parentOf(path) ?? path)).find(({ name }) => name === nameOf(path));
    const isSingleFile = path === root && origin === 'personal' && entry !== undefined;
    if (!(entry?.isFolder ?? false) && !isSingleFile) return false;
    if (entry?.isLink && confinedTo !== undefined) return false;
  }
  return true;
}
