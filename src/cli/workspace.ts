import freshBinding from 'fresh:web-tree-sitter';
import { existsSync, statSync } from 'node:fs';
import { cached, lazy } from '../base/cache';
import { isWithin, join, parentOf } from '../base/paths';
import { isExcluded, outerFolders } from '../engine/mute/settings';
import { Grammars } from '../syntax/grammars';
import { builtinTips } from '../tips/builtin';
import { Library, type TipSet } from '../tips/library';
import type { Origin, Tip } from '../tips/tip';
import { nodeFiles, toCorePath } from './node-files';
import { causeOf, displayPath, UsageError } from './output';
import { readWorkspaceSettings, type WorkspaceSettings } from './settings-file';
import { workspacesAbove } from './workspace-folders';

const DIST = toCorePath(__dirname);

export const grammars = lazy(
  () => new Grammars({ freshBinding, readWasm: (name) => nodeFiles.read(`${DIST}/wasm/${name}.wasm`) }),
);

const settings = new Map<string, WorkspaceSettings>();

/**
 * The innermost workspace of a path that is `named` on the command line, or below one. Its settings and tips include
 * those of the workspaces around it.
 */
export function workspaceOf(path: string, named: readonly string[] = []): string {
  const scanned = [toCorePath('.'), ...named];
  let workspace: string | undefined;
  for (const folder of workspacesAbove(path, scanned)) {
    if (workspace !== undefined) {
      const outer = { folder: workspace, settings: settingsOf(workspace) };
      // An excluded folder has no say, and its broken settings should not stop a scan.
      if (isExcluded(outer.settings, outer.folder, `${folder}/`)) break;
      cached(settings, folder, () => readWorkspaceSettings(folder, outer));
    }
    workspace = folder;
  }
  const holds = (folder: string): boolean => isWithin(folder, path) && statSync(folder).isDirectory();
  return workspace ?? scanned.find(holds) ?? parentOf(path) ?? path;
}

export function settingsOf(workspace: string = toCorePath('.')): WorkspaceSettings {
  return cached(settings, workspace, () => readWorkspaceSettings(workspace));
}

export async function readTips(folder: string, origin: Origin): Promise<TipSet> {
  const root = toCorePath(folder);
  const { readFolder } = await import('../tips/read-folder');
  try {
    return await readFolder(nodeFiles, root, origin);
  } catch (error) {
    throw new UsageError(`${displayPath(root)}: cannot read this tips folder: ${causeOf(error)}`);
  }
}

export async function loadLibrary(
  workspaces: readonly string[],
  extraFolders: readonly string[] = [],
): Promise<Library> {
  const around = (folder: string): string[] => outerFolders(settingsOf(folder));
  // Outermost first, as the first tip with an id wins.
  const all = [...new Set(workspaces.flatMap((folder) => [...around(folder), folder]))];
  const team = all.map((folder) => join(folder, '.til')).filter((folder) => existsSync(folder));
  const personal = [
    ...new Set([...extraFolders.map(toCorePath), ...all.flatMap((folder) => settingsOf(folder).tipFolders)]),
  ].filter((folder) => !team.includes(folder));
  const sets = [builtinTips(await nodeFiles.read(`${DIST}/tips.json`), join(DIST, '../tips'))];
  for (const folder of team) {
    const innerFolders = all.filter((inner) => around(inner).some((outer) => outer === parentOf(folder)));
    sets.push({ ...(await readTips(folder, 'team')), innerFolders });
  }
  for (const folder of personal) sets.push(await readTips(folder, 'personal'));
  return new Library(sets);
}

export function tipNamed(library: Library, id: string): Tip {
  const tip = library.get(id);
  if (tip) return tip;
  const meant = library.idLike(id);
  throw new UsageError(`there is no tip “${id}”. ${meant ? `Did you mean ${meant}?` : 'See til list.'}`);
}
