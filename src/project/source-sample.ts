// A bounded sample of a project's own code. The same files give the same sample, whoever asks.
import { readInBatches } from '../base/batches';
import { decode } from '../base/encoding';
import type { FileReader } from '../base/files';
import { pause, shouldPause } from '../base/pacer';
import { below } from '../base/paths';
import { languageOfPath } from '../languages';
import { json, jsonWithComments } from '../languages/json';
import { toml } from '../languages/toml';
import { yaml } from '../languages/yaml';
import type { Language } from '../syntax/language';
import type { SourceFile } from '../syntax/source';
import { isBuildOutput } from './generated';
import { ownFiles } from './own-files';
import { isMinified } from './vendored';

export const SAMPLE_LIMITS = {
  folders: 3_000,
  // A tree of data must leave room for the folders after it.
  foldersOfOneTree: 1_000,
  files: 4_000,
  bytes: 12_000_000,
  codeFileBytes: 400_000,
  dataFileBytes: 10_000,
};
const READS_AT_ONCE = 16;
// Translations and fixtures would crowd out the code, and swell its lines.
const DATA: readonly Language[] = [json, jsonWithComments, toml, yaml];

export interface SampleJob {
  readonly visit: (file: SourceFile) => Promise<void>;
  readonly isCancelled: () => boolean;
}

export interface SampleSize {
  /** Of code, in the files that were visited. */
  readonly lines: number;
  /** The part of the project's files that was drawn: 1 for all. */
  readonly share: number;
}

/** What cannot be read counts as not there. */
export async function sampleSources(
  files: FileReader,
  folder: string,
  isConfined: boolean,
  { visit, isCancelled }: SampleJob,
): Promise<SampleSize> {
  const paths = await sourcesInDrawnOrder(files, folder, isConfined);
  let [drawn, bytes, lines] = [0, 0, 0];
  await readInBatches(paths.slice(0, SAMPLE_LIMITS.files), {
    readsAtOnce: READS_AT_ONCE,
    isCancelled: () => bytes >= SAMPLE_LIMITS.bytes || isCancelled(),
    async read(path) {
      const limit = DATA.includes(languageOfPath(path)) ? SAMPLE_LIMITS.dataFileBytes : SAMPLE_LIMITS.codeFileBytes;
      return (await files.status(path)).size > limit ? undefined : decode(await files.read(path)).text;
    },
    async use(path, content) {
      drawn++;
      if (content.status === 'rejected' || !content.value) return;
      bytes += content.value.length;
      const file = { path, folder, language: languageOfPath(path), text: content.value };
      if (isMinified(file.text)) return;
      if (!DATA.includes(file.language)) lines += file.text.trimEnd().split('\n').length;
      await visit(file);
    },
  });
  return { lines, share: drawn < paths.length ? drawn / paths.length : 1 };
}

async function sourcesInDrawnOrder(files: FileReader, folder: string, isConfined: boolean): Promise<string[]> {
  let listed = 0;
  const listedIn = new Map<string, number>();
  const bounded: FileReader = {
    read: (path) => files.read(path),
    status: (path) => files.status(path),
    async list(path) {
      if (shouldPause()) await pause();
      const relative = `${below(folder, path) ?? ''}/`;
      const tree = relative.slice(0, relative.indexOf('/'));
      const inTree = (listedIn.get(tree) ?? 0) + 1;
      listedIn.set(tree, inTree);
      const isLeftOut = isBuildOutput(relative) || inTree > SAMPLE_LIMITS.foldersOfOneTree;
      return isLeftOut || ++listed > SAMPLE_LIMITS.folders ? [] : files.list(path);
    },
  };
  const options = { isConfined, isCancelled: () => false, onUnreadable: () => undefined };
  const lots: { path: string; lot: number }[] = [];
  for (const path of await ownFiles(bounded, folder, options)) {
    if (shouldPause()) await pause();
    const { grammar, embeds, recall } = languageOfPath(path);
    if (grammar ?? embeds ?? recall) lots.push({ path, lot: lotOf(below(folder, path) ?? path) });
  }
  return lots.sort((a, b) => a.lot - b.lot).map(({ path }) => path);
}

/** FNV-1a. A file keeps its place in the draw when others come and go. */
function lotOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
