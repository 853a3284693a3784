import { cached, lazy } from '../base/cache';
import { groupBy } from '../base/group';
import { nameOf, parentOf } from '../base/paths';
import { nearMiss } from '../base/spelling';
import type { Skipped } from './skipped';
import { fileIdOf } from './ids';
import { ORIGINS, type Origin, type Problem, type Tip } from './tip';

/** The tips of one folder. */
export interface TipSet {
  readonly root: string;
  readonly origin: Origin;
  readonly tips: readonly Tip[];
  readonly problems: readonly Problem[];
  /** Relative to the root. */
  readonly images?: readonly string[];
  readonly skipped?: readonly Skipped[];
  /** For a team's tips: the workspaces inside its own, where they hold too. */
  readonly innerFolders?: readonly string[];
}

/** All tips at one moment. It never changes, so whatever is computed from it can be cached against it. */
export class Library {
  /** Every tip that is in force somewhere in the workspace. */
  readonly tips: readonly Tip[];
  readonly sets: readonly TipSet[];
  private readonly everywhere: ReadonlyMap<string, Tip>;
  private readonly byFolder = new Map<string | undefined, ReadonlyMap<string, Tip>>();

  private readonly filesOfMany = lazy(
    () =>
      new Map(this.tips.toReversed().flatMap(({ section }) => (section ? [[section.whole.id, section.whole]] : []))),
  );

  constructor(sets: readonly TipSet[]) {
    this.sets = sets.toSorted((a, b) => ORIGINS.indexOf(a.origin) - ORIGINS.indexOf(b.origin));
    this.everywhere = resolveIds(this.sets);
    const teamTips = this.sets.filter((set) => set.origin === 'team').flatMap((set) => set.tips);
    this.tips = [...teamTips, ...[...this.everywhere.values()].filter((tip) => tip.origin !== 'team')];
  }

  get problems(): Problem[] {
    return this.sets.flatMap((set) => set.problems);
  }

  imagesIn(root: string): readonly string[] {
    return this.sets.find((set) => set.root === root)?.images ?? [];
  }

  /** The tips for files in a workspace folder: one folder's `.til` says nothing about another's code. */
  forFolder(folder: string | undefined): ReadonlyMap<string, Tip> {
    return cached(this.byFolder, folder, () => {
      if (folder === undefined) return this.everywhere;
      const holds = ({ origin, root, innerFolders = [] }: TipSet): boolean =>
        origin !== 'team' || parentOf(root) === folder || innerFolders.includes(folder);
      return resolveIds(this.sets.filter(holds));
    });
  }

  /** The id that an unknown one was probably meant to be. */
  idLike(id: string): string | undefined {
    const ids = this.tips.map((tip) => tip.id);
    return nearMiss(id, ids) ?? ids.find((known) => nameOf(known) === nameOf(id));
  }

  /** The id of a file of many notes gives that file as one tip. */
  get(id: string, folder?: string): Tip | undefined {
    const exact = this.forFolder(folder).get(id) ?? this.everywhere.get(id) ?? this.filesOfMany().get(id);
    return exact ?? this.inOtherForm(id, folder);
  }

  /** A file name from macOS may be decomposed, while what is typed is composed. */
  private inOtherForm(id: string, folder?: string): Tip | undefined {
    if (!/\P{ASCII}/u.test(id)) return undefined;
    const composed = id.normalize();
    const candidates = [...this.forFolder(folder).values(), ...this.tips, ...this.filesOfMany().values()];
    return candidates.find((tip) => tip.id.normalize() === composed);
  }
}

function resolveIds(sets: readonly TipSet[]): Map<string, Tip> {
  const byId = new Map<string, Tip>();
  const personalIds = new Set<string>();
  const fileIds = new Set<string>();
  for (const { root, origin, tips } of sets) {
    for (const [ownId, inFile] of groupBy(tips, fileIdOf)) {
      let id = ownId;
      // Neither of two personal folders outranks the other, so a second file with the same path takes its folder's name.
      if (origin === 'personal') {
        const folder = inFile[0].file === root ? (parentOf(root) ?? root) : root;
        while (personalIds.has(id)) id = `${nameOf(folder)}/${id}`;
        personalIds.add(id);
      }
      for (const tip of id === ownId ? inFile : renamed(inFile, id)) {
        // A section gives way only to its namesake: a team's `git.md` should not hide all of yours.
        if (!byId.has(tip.id) && !fileIds.has(tip.id)) byId.set(tip.id, tip);
      }
      fileIds.add(id);
    }
  }
  return byId;
}

function renamed(inFile: readonly Tip[], id: string): Tip[] {
  const whole = inFile[0]?.section && { ...inFile[0].section.whole, id };
  return inFile.map((tip) => ({
    ...tip,
    id: id + tip.id.slice(fileIdOf(tip).length),
    ...(whole && tip.section && { section: { ...tip.section, whole } }),
  }));
}
