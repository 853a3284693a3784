import * as vscode from 'vscode';
import { below, join, nameOf, parentOf } from '../../base/paths';
import { stringsIn } from '../../engine/mute/settings';
import { resolveFolder } from '../../tips/folder-setting';
import type { Origin } from '../../tips/tip';
import { toPath, toUri, workspaceFiles } from '../locations';
import { log } from '../log';
import { localMachine } from './remote';

export interface TipFolder {
  readonly root: string;
  readonly origin: Origin;
  /** The workspace folder that it may not leave, in a workspace that is not trusted. */
  readonly confinedTo?: string;
  /** No workspace folder holds it, so it needs a file watcher of its own. */
  readonly isOutside?: boolean;
}

/** The entries of the user's `til.folders` that a remote window reads from their own computer. */
let localRoots = new Map<string, string>();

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
      const root =
        localRoots.get(entry) ??
        resolveFolder(entry, { home: homeFolder(), workspace: scope && toPath(scope.uri), named });
      if (root === undefined) log().warn(`til.folders: “${entry}” leads nowhere in this window.`);
      else if (vscode.workspace.isTrusted || own.includes(entry) || holder(root) !== undefined) add(root, 'personal');
      else log().warn(`til.folders: “${entry}” is outside this workspace, which is not trusted.`);
    }
  }
  return [...folders.values()];
}

export function exists(path: string): Promise<boolean> {
  return workspaceFiles.status(path).then(
    () => true,
    () => false,
  );
}

/**
 * Looks on the user's computer for the folders that the remote machine lacks, and says whether `tipFolders` changed.
 * Only the user's own setting can lead there, never a workspace's.
 */
export async function findLocalFolders(): Promise<boolean> {
  const machine = localMachine();
  if (!machine) return false;
  const found = new Map<string, string>();
  for (const entry of stringsIn(vscode.workspace.getConfiguration('til').inspect('folders')?.globalValue)) {
    const [remote, local] = [resolveFolder(entry, { home: homeFolder() }), resolveFolder(entry, machine)];
    if (remote && local && !(await exists(remote)) && (await exists(local))) found.set(entry, local);
  }
  const isChanged = JSON.stringify([...found]) !== JSON.stringify([...localRoots]);
  localRoots = found;
  return isChanged;
}

/** The last symbolic link on the way from a workspace folder to `root`. The workspace's watcher does not follow it. */
export async function linkTo(root: string): Promise<string | undefined> {
  const isInside = (path: string): boolean => workspaceRoots().some((folder) => below(folder, path) !== undefined);
  for (let path = root; isInside(path); path = parentOf(path) ?? '') {
    const status = await vscode.workspace.fs.stat(toUri(path)).then(undefined, () => undefined);
    if (status && status.type & vscode.FileType.SymbolicLink) return path;
  }
  return undefined;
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
