import { existsSync, readFileSync, statSync } from 'node:fs';
import { cached } from '../base/cache';
import { below, isWithin, join, parentOf } from '../base/paths';

const MARKERS = ['.til', '.git', '.vscode/settings.json'];

/** The nearest folder at or above `path` that holds one of these names. */
function nearestWith(path: string | undefined, names: readonly string[]): string | undefined {
  if (path === undefined || names.some((name) => existsSync(join(path, name)))) return path;
  return nearestWith(parentOf(path), names);
}

function isSubmodule(folder: string, repository: string): boolean {
  const textOf = (file: string): string =>
    existsSync(file) && statSync(file).isFile() ? readFileSync(file, 'utf8') : '';
  const listed = textOf(join(repository, '.gitmodules'))
    .split('\n')
    .map((line) => /^path\s*=(.*)/.exec(line.trim())?.[1]?.trim().replaceAll('"', ''));
  return (
    listed.includes(below(repository, folder) ?? '') || /\.git[/\\]modules[/\\]/.test(textOf(join(folder, '.git')))
  );
}

/** The repository that a folder is part of, which for a submodule is the one that holds it. */
function repositoryOf(folder: string): string | undefined {
  const own = nearestWith(folder, ['.git']);
  const outer = own && nearestWith(parentOf(own), ['.git']);
  return own && outer && isSubmodule(own, outer) ? repositoryOf(outer) : own;
}

function topOf(path: string): string | undefined {
  return repositoryOf(path) ?? nearestWith(path, MARKERS);
}

const topsOfScanned = new Map<string, string | undefined>();

/**
 * The folders at or above `path` that have a say in it, outermost first. They reach up to the top of its repository,
 * or of the project of one of the `scanned` folders if it lies in that.
 */
export function workspacesAbove(path: string, scanned: readonly string[]): string[] {
  const tops = [topOf(path), ...scanned.map((folder) => cached(topsOfScanned, folder, () => topOf(folder)))].flatMap(
    (top) => top ?? [],
  );
  const upFrom = (start: string | undefined): string[] => {
    const folder = nearestWith(start, MARKERS);
    return folder !== undefined && tops.some((top) => isWithin(top, folder))
      ? [...upFrom(parentOf(folder)), folder]
      : [];
  };
  return upFrom(path);
}
