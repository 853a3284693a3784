import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { lazy } from '../base/cache';
import { decode } from '../base/encoding';
import { below } from '../base/paths';
import { fieldsOf, gitPath, type Answer, type Git } from './git';

/** The files of one commit. */
export class Commit {
  constructor(
    private readonly git: Git,
    private readonly repository: string,
    private readonly id: string,
  ) {}

  /** The id of the file or submodule at this path, or at the one that it was renamed from. */
  objectAt(path: string): string | undefined {
    const name = below(this.repository, gitPath(path)) ?? '';
    return this.objects().get(name) ?? this.objects().get(this.oldNames().get(name) ?? '');
  }

  /** Undefined for a new file. */
  textOf(path: string): string | undefined {
    const id = this.objectAt(path);
    if (id === undefined) return undefined;
    // Most files have not changed, and a hash is far quicker than starting git.
    const bytes = statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
    if (bytes && blobId(bytes) === id) return decode(bytes).text;
    return decode(this.outputOf(this.git.ask(this.repository, 'cat-file', 'blob', id))).text;
  }

  private readonly objects = lazy(() => {
    const entries = fieldsOf(this.outputOf(this.git.ask(this.repository, 'ls-tree', '-r', '-z', this.id)));
    // Each is `mode type id<tab>name`.
    return new Map(entries.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.split(/[ \t]/, 3)[2]]));
  });

  /** Against the index: to compare with the work tree, git would run the repository's filters. */
  private readonly oldNames = lazy(() => {
    const renames = ['--cached', '--find-renames', '-l0', '--diff-filter=R', '--name-status', '-z'];
    const plain = ['--no-ext-diff', '--no-textconv'];
    const answer = this.git.ask(this.repository, 'diff-index', ...renames, ...plain, this.id, '--');
    const fields = fieldsOf(this.outputOf(answer));
    const names = new Map<string | undefined, string | undefined>();
    for (let at = 0; at < fields.length; at += 3) names.set(fields[at + 2], fields[at + 1]);
    return names;
  });

  private outputOf({ output, complaint }: Answer): Buffer {
    if (output) return output;
    throw new Error(
      `git cannot read commit ${this.id.slice(0, 8)} (${complaint}). ` +
        'Nothing is fetched for a scan, so use a clone made without --filter or --depth.',
    );
  }
}

function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}
