import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { lazy } from '../base/cache';
import { join, parentOf } from '../base/paths';
import { findGit, realPath } from './git-program';
import { toCorePath } from './node-files';

/** Plumbing that only reads: it runs no hook, and without a look at the work tree's text, no filter. */
type Command = 'cat-file' | 'check-ignore' | 'diff-index' | 'ls-files' | 'ls-tree' | 'merge-base' | 'rev-parse';

export interface Answer {
  /** Undefined if git failed. */
  readonly output: Buffer | undefined;
  /** The first line of git's complaint. */
  readonly complaint: string;
}

// An empty value turns the monitor off in every version. Before 2.36, `false` would be a program's name.
const NO_PROGRAMS = ['--no-pager', '-c', 'core.fsmonitor='];

// A hook inherits the first four, which are about its own repository, and may be relative to its folder.
const ENVIRONMENT = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_OPTIONAL_LOCKS: '0',
  // A partial clone fetches what it lacks, with programs that its settings name. Older gits know only the second.
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: '',
};

/** The user's own git, for questions about the `scanned` paths. */
export class Git {
  private readonly program: () => string | undefined;

  constructor(scanned: readonly string[]) {
    this.program = lazy(() => findGit([...new Set(scanned.map((path) => repositoryOf(path) ?? path))]));
  }

  ask(repository: string, command: Command, ...args: string[]): Answer {
    const program = this.program();
    if (program === undefined) return { output: undefined, complaint: 'there is no git on PATH' };
    const { status, stdout, stderr, error } = spawnSync(program, [...NO_PROGRAMS, command, ...args], {
      cwd: repository,
      // With a broken `.git`, git would answer for a repository further up.
      env: { ...process.env, ...ENVIRONMENT, GIT_CEILING_DIRECTORIES: dirname(repository) },
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: 2 ** 29,
      windowsHide: true,
    });
    const complaint = error?.message ?? stderr.toString().split('\n')[0] ?? '';
    return { output: status === 0 ? stdout : undefined, complaint: complaint.replace(/^(fatal|error): /, '') };
  }
}

/** The fields of an answer to `-z`. */
export function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}

/** The path as git knows it, without links. */
export function gitPath(path: string): string {
  return toCorePath(realPath(path));
}

/** The nearest folder at or above `path` that has a `.git`, as a `gitPath`. */
export function repositoryOf(path: string): string | undefined {
  let folder: string | undefined = gitPath(path);
  while (folder !== undefined && !existsSync(join(folder, '.git'))) folder = parentOf(folder);
  return folder;
}
