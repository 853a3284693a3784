// How common each note's code is in a workspace folder, by placing the notes on a sample of its files.
import { cached } from '../../base/cache';
import { pause } from '../../base/pacer';
import type { Project } from '../../project/project';
import type { SampleSize } from '../../project/source-sample';
import type { Library } from '../../tips/library';
import type { Placement, RecallContext } from '../placer';
import { Counter, type Tally } from './counter';
import { Definitions } from './definitions';

export interface Census extends SampleSize {
  /** By `tallyKey`, for the files that were read. */
  readonly tallies: ReadonlyMap<string, Tally>;
  /** How often the files that were not surveyed have each telling name, if often. */
  readonly frequentNames: ReadonlyMap<string, number>;
  /** Whether the notes were placed on every file. */
  readonly isExact: boolean;
  readonly definitions: Definitions;
}

/** All that the placers find in the context's file. */
export type Survey = (context: RecallContext) => Promise<Placement[]>;

export type Workspace = Omit<RecallContext, 'file'>;

interface Taking {
  readonly library: Library;
  readonly census: Promise<Census>;
}

const takings = new WeakMap<Project, Map<string, Taking>>();

/** Taken on first use, and again when the notes or the project have changed. */
export function censusOf({ library, project, grammars }: Workspace, folder: string, survey: Survey): Promise<Census> {
  const byFolder = cached(takings, project, () => new Map());
  const known = byFolder.get(folder);
  if (known?.library === library) return known.census;
  const newer = (): Promise<Census> | undefined => {
    const latest = byFolder.get(folder);
    return latest === taking ? undefined : latest?.census;
  };
  const take = async (): Promise<Census> => {
    const counter = new Counter();
    const definitions = new Definitions();
    const size = await project.sample(folder, {
      isCancelled: () => newer() !== undefined,
      async visit(file) {
        const isSurveyed = counter.hasRoomFor(file.text);
        // A file that the parser refuses has no hovers. It is reported when it is opened or scanned.
        const placements = isSurveyed ? await survey({ library, project, grammars, file }).catch(() => []) : undefined;
        definitions.add(file);
        await counter.add(file.text, placements);
      },
    });
    // Adding up takes a turn of its own.
    await pause();
    return (
      newer() ?? {
        ...size,
        definitions,
        tallies: counter.tallies(),
        frequentNames: counter.frequentNames(),
        isExact: size.share === 1 && counter.hasSurveyedAll,
      }
    );
  };
  const taking: Taking = { library, census: take() };
  byFolder.set(folder, taking);
  return taking.census;
}
