import { readInBatches } from '../base/batches';
import type { FileReader } from '../base/files';
import { groupBy } from '../base/group';
import { count, LIMITS, messageOf, Refusal } from '../base/limits';
import { below, join, nameOf } from '../base/paths';
import { decodeNote, type DecodedNote } from './decode-note';
import { fileIdOf } from './ids';
import type { TipSet } from './library';
import { isReadme, listNotes, NOTE_EXTENSION } from './list-notes';
import { readSections } from './read-sections';
import { parseNote, tipFrom, type TipPlace } from './read-tip';
import { isLongIndex, whyNoNote } from './readme';
import { saysWhereItAppears, sectionsOf } from './sections';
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
  readonly tips?: readonly Tip[];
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
  let room: number = LIMITS.notesPerFolder;
  await readInBatches(places, {
    readsAtOnce: READS_AT_ONCE,
    read: async (place) => unchanged(place) ?? readText(files, place.file),
    use(place, content) {
      const note = toNote(place, content, places.length === 1);
      room -= note.tips?.length ?? 0;
      notes.push(room < 0 && note.tips ? overLimit(place) : note);
      if (note.skipped) skipped.push({ path: below(root, place.file) ?? place.id, reason: note.skipped });
    },
    onProgress: options.onProgress,
  });
  return {
    root,
    origin,
    images,
    skipped,
    tips: notes.flatMap(({ tips }) => tips ?? []),
    problems: [...problems, ...notes.flatMap((note) => note.problems)],
  };
}

function overLimit({ file }: TipPlace): Note {
  const message = `Not loaded: its folder has more notes than the limit of ${count(LIMITS.notesPerFolder)}`;
  return { problems: [{ file, line: 1, message }] };
}

function unchangedNotes({ previous, changed = [] }: ReadOptions): (place: TipPlace) => Note | undefined {
  const byFile = groupBy(previous?.tips ?? [], ({ file }) => file);
  const problems = new Map(previous?.problems.map((problem) => [problem.file, [problem]]));
  return ({ id, file }) => {
    const tips = byFile.get(file);
    const isChanged = changed.some((path) => path === file || below(path, file) !== undefined);
    return tips?.[0] && fileIdOf(tips[0]) === id && !isChanged
      ? { tips, problems: problems.get(file) ?? [] }
      : undefined;
  };
}

async function readText(files: FileReader, file: string): Promise<DecodedNote> {
  if ((await files.status(file)).size > LIMITS.noteBytes)
    throw new Refusal(`it is larger than the limit of ${count(LIMITS.noteBytes)} bytes for a note`);
  return decodeNote(await files.read(file));
}

function toNote(place: TipPlace, content: PromiseSettledResult<Note | DecodedNote>, isAlone: boolean): Note {
  const notLoaded = (cause: unknown): Note => ({
    skipped: 'unreadable',
    problems: [{ file: place.file, line: 1, message: `Not loaded: ${messageOf(cause)}` }],
  });
  if (content.status === 'rejected') return notLoaded(content.reason);
  if ('problems' in content.value) return content.value;
  const { text, doubt } = content.value;
  if (text.trim() === '') return { problems: [], skipped: 'empty' };
  try {
    const note = notesIn(place, text, isAlone);
    return doubt && note.problems.length === 0 ? { ...note, problems: [problemIn(place.file, doubt)] } : note;
  } catch (error) {
    // One note must not cost the folder.
    return notLoaded(error);
  }
}

function notesIn(place: TipPlace, text: string, isAlone: boolean): Note {
  const mayBeMeant = place.file === place.root || /^\s*(?:---|\+\+\+)/.test(text);
  if (isReadme(place.file) && !mayBeMeant && isLongIndex(text)) return { problems: [], skipped: 'index' };
  const parsed = parseNote(place, text);
  const { tip, problems } = tipFrom(place, parsed);
  const sections = sectionsOf(place.id, parsed);
  // A README that was named by itself, or that says where it appears, is meant as a note.
  const isMeant = place.file === place.root || saysWhereItAppears(parsed.fields);
  if (isReadme(place.file) && !isMeant) {
    const position = place.id.includes('/') ? 'below' : isAlone ? 'alone' : 'top';
    const skipped = whyNoNote({ tokens: parsed.tokens, sections, position });
    if (skipped) return { problems: [], skipped };
  }
  return { tips: sections.length > 0 ? readSections(tip, parsed, sections) : [tip], problems };
}
