import { readInBatches } from '../base/batches';
import type { FileReader } from '../base/files';
import { count, LIMITS, messageOf, Refusal } from '../base/limits';
import { below, join, nameOf } from '../base/paths';
import { decodeNote, type DecodedNote } from './decode-note';
import type { TipSet } from './library';
import { listNotes, NOTE_EXTENSION } from './list-notes';
import { readTip, type TipPlace } from './read-tip';
import type { Skipped } from './skipped';
import { problemIn, type Origin, type Problem, type Tip } from './tip';

export interface ReadOptions {
  /** Set in a workspace that is not trusted, where a link could lead outside it. */
  readonly skipsLinks?: boolean;
  /** An earlier reading, whose tips are kept unless they are at or below one of the `changed` paths. */
  readonly previous?: TipSet;
  readonly changed?: readonly string[];
  readonly onProgress?: (done: number, total: number) => void;
}

interface Note {
  readonly tip?: Tip;
  readonly problems: readonly Problem[];
  /** Why the file gave no note. */
  readonly skipped?: Skipped['reason'];
}

// In VS Code each read is a round trip to the window, even on a local disk.
const READS_AT_ONCE = 64;

/** Rejects only if the folder itself cannot be read. */
export async function readFolder(
  files: FileReader,
  root: string,
  origin: Origin,
  options: ReadOptions = {},
): Promise<TipSet> {
  const { notes: paths, images, skipped, problems } = await listNotes(files, root, options.skipsLinks ?? false);
  const unchanged = unchangedNotes(options);
  const ids = new Set<string>();
  const places = paths.map((path): TipPlace => {
    // Of `a.md` and `a.markdown`, the second keeps its extension.
    const id = [(path || nameOf(root)).replace(NOTE_EXTENSION, '')].find((bare) => !ids.has(bare)) ?? path;
    ids.add(id);
    return { id, file: join(root, path), root, origin };
  });

  const notes: Note[] = [];
  await readInBatches(places, {
    readsAtOnce: READS_AT_ONCE,
    read: async (place) => unchanged(place) ?? readText(files, place.file),
    use(place, content) {
      const note = toNote(place, content);
      notes.push(note);
      if (note.skipped) skipped.push({ path: below(root, place.file) ?? place.id, reason: note.skipped });
    },
    onProgress: options.onProgress,
  });
  return {
    root,
    origin,
    images,
    skipped,
    tips: notes.flatMap(({ tip }) => tip ?? []),
    problems: [...problems, ...notes.flatMap((note) => note.problems)],
  };
}

function unchangedNotes({ previous, changed = [] }: ReadOptions): (place: TipPlace) => Note | undefined {
  const tips = new Map(previous?.tips.map((tip) => [tip.file, tip]));
  const problems = new Map(previous?.problems.map((problem) => [problem.file, [problem]]));
  return ({ id, file }) => {
    const tip = tips.get(file);
    const isChanged = changed.some((path) => path === file || below(path, file) !== undefined);
    return tip?.id === id && !isChanged ? { tip, problems: problems.get(file) ?? [] } : undefined;
  };
}

async function readText(files: FileReader, file: string): Promise<DecodedNote> {
  if ((await files.status(file)).size > LIMITS.noteBytes)
    throw new Refusal(`it is larger than the limit of ${count(LIMITS.noteBytes)} bytes for a note`);
  return decodeNote(await files.read(file));
}

function toNote(place: TipPlace, content: PromiseSettledResult<Note | DecodedNote>): Note {
  const notLoaded = (cause: unknown): Note => ({
    skipped: 'unreadable',
    problems: [{ file: place.file, line: 1, message: `Not loaded: ${messageOf(cause)}` }],
  });
  if (content.status === 'rejected') return notLoaded(content.reason);
  if ('problems' in content.value) return content.value;
  const { text, doubt } = content.value;
  if (text.trim() === '') return { problems: [], skipped: 'empty' };
  try {
    const note = readTip(place, text);
    return doubt && note.problems.length === 0 ? { ...note, problems: [problemIn(place.file, doubt)] } : note;
  } catch (error) {
    // One note must not cost the folder.
    return notLoaded(error);
  }
}
