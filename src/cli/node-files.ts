import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import nodePath from 'node:path';
import type { FileReader } from '../base/files';
import { fromNative } from './native-paths';

export function toCorePath(path: string): string {
  const typed = fromNative(nodePath, '.', path);
  try {
    // Where the disk ignores case, `LEGACY` must not slip past an exclusion of `legacy`.
    const onDisk = fromNative(nodePath, '.', realpathSync.native(typed));
    return onDisk.toLowerCase() === typed.toLowerCase() ? onDisk : typed;
  } catch {
    return typed;
  }
}

function attempt<Result>(action: () => Result): Promise<Result> {
  return new Promise((done) => {
    done(action());
  });
}

function leadsToFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

// Synchronous calls: a command has nothing else to do meanwhile, and they are several times quicker on small files.
export const nodeFiles: FileReader = {
  read: (path) =>
    attempt(() => {
      // Reading a pipe or a device would never end.
      if (!statSync(path).isFile()) throw new Error('it is not a regular file');
      return readFileSync(path);
    }),
  list: (folder) =>
    attempt(() =>
      readdirSync(folder, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        isFolder: entry.isSymbolicLink() ? leadsToFolder(`${folder}/${entry.name}`) : entry.isDirectory(),
        isLink: entry.isSymbolicLink(),
        isSpecial: !entry.isFile() && !entry.isDirectory() && !entry.isSymbolicLink(),
      })),
    ),
  status: (path) =>
    attempt(() => {
      const { size, dev, ino } = statSync(path, { bigint: true });
      return { size: Number(size), identity: `${dev}:${ino}` };
    }),
};
