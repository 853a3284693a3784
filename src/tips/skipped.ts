import { groupBy } from '../base/group';
import { count } from '../base/limits';
import { nameOf } from '../base/paths';

export const SKIP_REASONS = {
  format: 'in a format that is not read',
  unreadable: 'unreadable',
  link: 'linked, in Restricted Mode',
  empty: 'empty',
  index: 'only an index of links',
  paperwork: 'repository paperwork',
  other: 'not Markdown',
};

/** A file of a tips folder that gave no note. */
export interface Skipped {
  /** Relative to the folder. */
  readonly path: string;
  readonly reason: keyof typeof SKIP_REASONS;
}

export interface SkippedGroup {
  readonly reason: Skipped['reason'];
  /** Such as "in a format that is not read (2 .adoc, 1 .org)". */
  readonly why: string;
  readonly paths: readonly string[];
}

const MOST_EXTENSIONS = 6;

/** The reasons that most likely cost a note come first. */
export function groupSkipped(skipped: readonly Skipped[]): SkippedGroup[] {
  const byReason = groupBy(skipped, ({ reason }) => reason);
  return (Object.keys(SKIP_REASONS) as Skipped['reason'][]).flatMap((reason) => {
    const paths = byReason.get(reason)?.map(({ path }) => path);
    if (!paths) return [];
    const kinds = reason === 'format' || reason === 'other' ? ` (${countByExtension(paths)})` : '';
    return { reason, why: SKIP_REASONS[reason] + kinds, paths: paths.sort() };
  });
}

function countByExtension(paths: readonly string[]): string {
  const extensionOf = (path: string): string =>
    /\.\w{1,12}$/.exec(nameOf(path))?.[0].toLowerCase() ?? 'with no extension';
  const counts = [...groupBy(paths, extensionOf)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([extension, some]) => `${count(some.length)} ${extension}`);
  return [...counts.slice(0, MOST_EXTENSIONS), ...(counts.length > MOST_EXTENSIONS ? ['…'] : [])].join(', ');
}
