import type { FileReader } from '../base/files';
import { below, join, parentOf } from '../base/paths';
import { IgnoreRules } from './ignore-rules';

export interface WalkOptions {
  /** Set in a workspace that is not trusted, where nothing outside the folder is read. */
  readonly isConfined: boolean;
  /** Outside a repository, only the ignore files from this folder down are known to be about these files. */
  readonly currentFolder?: string;
  /** The paths that git ignores below a folder. Where it has no answer, the ignore files are read. */
  readonly askGit?: (folder: string) => ReadonlySet<string> | undefined;
  readonly isCancelled: () => boolean;
  readonly onUnreadable: (folder: string, error: unknown) => void;
}

/** The files below `top` that are the project's own, in order. Links are not followed. */
export async function ownFiles(
  files: FileReader,
  top: string,
  { isConfined, currentFolder, askGit, isCancelled, onUnreadable }: WalkOptions,
): Promise<string[]> {
  const withFile = async (rules: IgnoreRules, folder: string, name: string): Promise<IgnoreRules> =>
    rules.with(
      folder,
      await files.read(join(folder, name)).then(
        (bytes) => new TextDecoder().decode(bytes),
        () => undefined,
      ),
    );

  async function walk(folder: string, inherited: IgnoreRules, outerAnswer?: ReadonlySet<string>): Promise<string[]> {
    const entries = await files.list(folder).catch((error: unknown) => {
      onUnreadable(folder, error);
      return [];
    });
    // A submodule or a nested repository has rules of its own.
    const isRepository = entries.some(({ name }) => name === '.git');
    const ignored = (folder === top || isRepository ? askGit?.(folder) : undefined) ?? outerAnswer;
    const hasRules = entries.some(({ name, isLink }) => name === '.gitignore' && !(isLink && isConfined));
    let rules = ignored ? new IgnoreRules(top) : inherited;
    if (hasRules && !ignored) rules = await withFile(inherited, folder, '.gitignore');
    // Links loop, or lead to files that are found anyway or are not the project's.
    const plain = entries.filter(({ isLink, isSpecial }) => !isLink && !isSpecial);
    const found: string[][] = [];
    for (const { name, isFolder } of plain.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(folder, name);
      if (!isCancelled() && !ignored?.has(path) && !rules.skips(path, isFolder))
        found.push(isFolder ? await walk(path, rules.inside(path), ignored) : [path]);
    }
    return found.flat();
  }

  const above = isConfined ? [] : foldersAbove(top);
  const repository = isConfined ? undefined : await repositoryAmong(files, [top, ...above]);
  const outermost = repository ?? currentFolder;
  const ruling = above.filter((folder) => outermost !== undefined && below(outermost, `${folder}/`) !== undefined);
  let rules = new IgnoreRules(top);
  if (repository !== undefined) rules = await withFile(rules, repository, '.git/info/exclude');
  for (const folder of ruling.toReversed()) rules = await withFile(rules, folder, '.gitignore');
  return walk(top, rules.atTop());
}

/** Nearest first. */
function foldersAbove(path: string): string[] {
  const parent = parentOf(path);
  return parent === undefined ? [] : [parent, ...foldersAbove(parent)];
}

async function repositoryAmong(files: FileReader, folders: readonly string[]): Promise<string | undefined> {
  for (const folder of folders) {
    const entries = await files.list(folder).catch(() => []);
    if (entries.some(({ name }) => name === '.git')) return folder;
  }
  return undefined;
}
