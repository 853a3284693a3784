import { cached } from '../base/cache';
import { parentOf } from '../base/paths';
import { plural } from '../base/words';
import { changedLines } from '../engine/mute/changed-lines';
import type { Finding } from '../match/finding';
import { Commit } from './committed-text';
import { Git, repositoryOf } from './git';
import { mergeBase } from './merge-base';
import { displayPath, UsageError, warn } from './output';

/** Narrows a scan to the lines that changed since the merge base with `since`, or else since the last commit. */
export class Changes {
  private readonly git: Git;
  private readonly commits = new Map<string, Commit | undefined>();
  private readonly hidden = new Map<string, number>();
  /** Files are scanned one by one, each several times while it is fixed. */
  private current: { readonly path: string; readonly before: string | undefined } | undefined;

  constructor(
    named: readonly string[],
    private readonly since: string | undefined,
  ) {
    this.git = new Git(named);
    if (since === undefined) return;
    if (since === '') throw new UsageError('--since needs a branch, a tag or a commit, such as origin/main');
    // Now, so that a wrong ref is an error also where there is no hint. Outer repositories come first.
    for (const path of named.toSorted()) {
      const repository = repositoryOf(path);
      if (repository === undefined) throw new UsageError(`--since: ${displayPath(path)} is not in a git repository`);
      this.commitOf(repository);
    }
  }

  /** Those of one file's findings that are marked on a changed line. */
  keep(findings: readonly Finding[]): Finding[] {
    const source = findings[0]?.match.source;
    if (!source) return [];
    const { path } = source.file;
    if (this.current?.path !== path) {
      const repository = repositoryOf(path);
      this.current = { path, before: repository && this.commitOf(repository)?.textOf(path) };
    }
    const { before } = this.current;
    // With a time limit, a busy machine would give another verdict.
    const isChanged = before === undefined ? () => true : changedLines(source.text, before, Infinity);
    const kept = findings.filter(({ match }) => isChanged(source.lines().lineOf(match.mark.start)));
    this.hidden.set(path, findings.length - kept.length);
    return kept;
  }

  /** A fresh checkout has no changes, so the setting would pass any code without a word. */
  reportHidden(): void {
    const count = [...this.hidden.values()].reduce((sum, each) => sum + each, 0);
    if (this.since !== undefined || count === 0) return;
    warn(`til.onlyChangedLines hid ${plural(count, 'hint')} on committed lines. To check a branch, use --since REF.`);
  }

  private commitOf(repository: string): Commit | undefined {
    return cached(this.commits, repository, () => {
      const id = this.baseOf(repository);
      return id === undefined ? undefined : new Commit(this.git, repository, id);
    });
  }

  private baseOf(repository: string): string | undefined {
    if (this.since === undefined)
      return this.git.ask(repository, 'rev-parse', '--verify', '--quiet', 'HEAD').output?.toString().trim();
    // The ref means nothing in a submodule, which is compared with the commit that its parent recorded.
    const outer = repositoryOf(parentOf(repository) ?? repository);
    const isInner = outer !== undefined && [...this.commits.keys()].some((known) => repository.startsWith(`${known}/`));
    return isInner ? this.commitOf(outer)?.objectAt(repository) : mergeBase(this.git, repository, this.since);
  }
}
