import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';

/**
 * Where git may be, in the order of `searchPath`. A relative entry, one inside a `scanned` folder, and those that npm
 * adds for a project could all lead to a program that came with the code.
 */
export function gitCandidates(searchPath: string, scanned: readonly string[], paths: PlatformPath = path): string[] {
  const isWindows = paths.sep === '\\';
  // On Windows, `\tools` counts as absolute, but depends on the current drive.
  const isFixed = (entry: string): boolean => paths.isAbsolute(entry) && !(isWindows && /^[\\/](?![\\/])/.test(entry));
  const holds = (folder: string, entry: string): boolean => {
    const way = paths.relative(folder, entry);
    return way.split(paths.sep)[0] !== '..' && !paths.isAbsolute(way);
  };
  return searchPath
    .split(paths.delimiter)
    .map((entry) => (isWindows ? entry.replaceAll('"', '') : entry))
    .filter((entry) => isFixed(entry) && !/node_modules[\\/]\.bin[\\/]?$/i.test(entry))
    .map((entry) => paths.join(realPath(entry), isWindows ? 'git.exe' : 'git'))
    .filter((program) => !scanned.some((folder) => holds(folder, program) || holds(folder, realPath(program))));
}

export function findGit(scanned: readonly string[]): string | undefined {
  return gitCandidates(process.env.PATH ?? '', scanned.map(realPath)).find(isProgram);
}

/** Without links. A path that does not exist stays as it is. */
export function realPath(place: string): string {
  try {
    return realpathSync.native(place);
  } catch {
    return place;
  }
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
