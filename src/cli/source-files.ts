import { statSync } from 'node:fs';
import { below, join } from '../base/paths';
import { ownFiles, type WalkOptions } from '../project/own-files';
import { fieldsOf, Git, gitPath, repositoryOf } from './git';
import { nodeFiles, toCorePath } from './node-files';

/** The project's own files at or below each of the `named` paths. A file that is named is never skipped. */
export async function sourceFiles(
  named: readonly string[],
  onUnreadable: WalkOptions['onUnreadable'],
): Promise<string[]> {
  const git = new Git(named);
  const options: WalkOptions = {
    isConfined: false,
    isCancelled: () => false,
    onUnreadable,
    currentFolder: toCorePath('.'),
    askGit: (folder) => ignoredBelow(git, folder),
  };
  const found: string[][] = [];
  for (const path of named)
    found.push(statSync(path).isDirectory() ? await ownFiles(nodeFiles, path, options) : [path]);
  return [...new Set(found.flat())];
}

function ignoredBelow(git: Git, folder: string): Set<string> | undefined {
  const repository = repositoryOf(folder);
  if (repository === undefined) return undefined;
  const inner = below(repository, gitPath(folder));
  // Git fails on a longer path that leads into a folder of nothing but ignored files.
  const scope = inner ? [`:(literal)${inner.split('/')[0] ?? ''}`] : [];
  const flags = ['-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { output } = git.ask(repository, 'ls-files', ...flags, '--', ...scope);
  if (!output) return undefined;
  // A folder that is asked for by name is scanned though git ignores it.
  const mayBeIgnored = inner && output.length > 0;
  if (mayBeIgnored && git.ask(repository, 'check-ignore', '-q', '--no-index', `./${inner}`).output) return undefined;
  const paths = fieldsOf(output).map((path) => (inner ? below(inner, path) : path));
  return new Set(paths.flatMap((path) => (path ? [join(folder, path)] : [])));
}
