import ignore, { type Ignore } from 'ignore';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { below, join, parentOf } from '../base/paths';
import { isVendored } from '../project/vendored';
import { nearestWith } from './workspace';

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** The files below `path` that are the project's own. A path that is named outright is never skipped. */
export function sourceFiles(path: string, onUnreadable: (path: string, error: unknown) => void): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const walk = (folder: string, inherited: readonly IgnoreFile[]): string[] => {
    const ignores = [...inherited, ...ignoreFile(folder, '.gitignore')];
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      onUnreadable(folder, error);
      return [];
    }
    // Links are not followed: they loop, or lead to files that are scanned anyway or are not the project's.
    return entries.flatMap((entry) => {
      const child = join(folder, entry.name);
      const suffix = entry.isDirectory() ? '/' : '';
      if (isVendored(`${below(path, child) ?? ''}${suffix}`) || isIgnored(child + suffix, ignores)) return [];
      if (entry.isDirectory()) return walk(child, ignores.map((file) => admitting(file, child)));
      return entry.isFile() ? child : [];
    });
  };
  const above = ignoresAbove(path);
  return walk(path, isIgnored(`${path}/`, above) ? [] : above.map((file) => admitting(file, path)));
}

function ignoresAbove(path: string): IgnoreFile[] {
  const repository = nearestWith(path, '.git');
  const found: IgnoreFile[] = [];
  for (let folder = parentOf(path); folder !== undefined && folder.length >= (repository?.length ?? 0); folder = parentOf(folder)) {
    // Outside a repository, only the current folder's rules are known to be about these files.
    if (repository !== undefined || `${folder}/`.startsWith(`${process.cwd()}/`)) found.unshift(...ignoreFile(folder, '.gitignore'));
  }
  return repository === undefined ? found : [...ignoreFile(repository, '.git/info/exclude'), ...found];
}

function ignoreFile(folder: string, name: string): IgnoreFile[] {
  try {
    return [{ folder, rules: noRules().add(readFileSync(join(folder, name), 'utf8')) }];
  } catch {
    return [];
  }
}

/** A deeper file can take back a folder that this one ignores. This one's other rules still hold inside it. */
function admitting(file: IgnoreFile, folder: string): IgnoreFile {
  const relative = `${below(file.folder, folder) ?? ''}/`;
  if (!file.rules.ignores(relative)) return file;
  return { ...file, rules: noRules().add(file.rules).add(`!/${relative.replace(/[\\*?[]/g, '\\$&')}`) };
}

function noRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** The deepest file with a word on the path decides. */
function isIgnored(path: string, ignores: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignores.toReversed()) {
    const relative = below(folder, path);
    const verdict = relative ? rules.test(relative) : undefined;
    if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
  }
  return false;
}
