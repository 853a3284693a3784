import type { Git } from './git';
import { displayPath, UsageError } from './output';

const DEEPEN = 'This clone is shallow: run git fetch --unshallow, or give actions/checkout “fetch-depth: 0”.';

/** The commit at which HEAD and `ref` parted. */
export function mergeBase(git: Git, repository: string, ref: string): string {
  const refusal = (cause: string): UsageError => new UsageError(`--since ${ref}: ${cause}`);
  const commitOf = (name: string): string | undefined =>
    name.startsWith('-')
      ? undefined
      : git.ask(repository, 'rev-parse', '--verify', '--quiet', `${name}^{commit}`).output?.toString().trim();

  const { output, complaint } = git.ask(repository, 'rev-parse', '--is-shallow-repository');
  if (!output) throw refusal(`cannot read the history of ${displayPath(repository)}: ${complaint}`);
  const isShallow = output.toString().trim() === 'true';
  const commit = commitOf(ref);
  if (commit === undefined) {
    const branch = ref.replace(/^origin\//, '');
    if (commitOf(`origin/${ref}`)) throw refusal(`there is no such branch here. Did you mean origin/${ref}?`);
    if (isShallow && /[~^]/.test(ref)) throw refusal(`there is no such commit here. ${DEEPEN}`);
    const fetch = `git fetch ${isShallow ? '--unshallow ' : ''}origin ${branch}:refs/remotes/origin/${branch}`;
    throw refusal(
      `there is no such branch, tag or commit ${isShallow ? 'in this shallow clone' : 'here'}. ` +
        `Check the name, or fetch the branch: ${fetch}` +
        (isShallow ? '. With actions/checkout, set “fetch-depth: 0”.' : ''),
    );
  }
  const base = git.ask(repository, 'merge-base', 'HEAD', commit).output?.toString().trim();
  if (base) return base;
  throw refusal(`it shares no commit with HEAD. ${isShallow ? DEEPEN : 'Name the branch that this one started from.'}`);
}
