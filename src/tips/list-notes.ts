import type { FileReader } from '../base/files';
import { count, LIMITS, messageOf } from '../base/limits';
import { pause, shouldPause } from '../base/pacer';
import { join } from '../base/paths';
import { isImage } from './markdown';
import type { Skipped } from './skipped';
import type { Problem } from './tip';

/** Paths are relative to the folder. Where the root is itself a note, its path is empty. */
export interface Listing {
  readonly notes: string[];
  readonly images: string[];
  readonly skipped: Skipped[];
  readonly problems: Problem[];
}

export const NOTE_EXTENSION = /\.(mdx?|markdown)$/i;

const UNREAD_FORMAT = /\.(adoc|asciidoc|org|rst|txt|textile|wiki|norg|ipynb|[rq]md|tex|typ|rtf|docx?|odt|pdf|enex)$/i;
const SKIPPED = /(^|\/)(\.[^/]*|node_modules|_site|__MACOSX|logseq\/(bak|version-files))(\/|$)/;
const PAPERWORK = String.raw`(LICEN[CS]E|COPYING|CONTRIBUTING|CODE[-_]OF[-_]CONDUCT|CHANGELOG)([.-][A-Z]{2,6})?\.\w+$`;
// `git/changelog.md` may well be a note, so below the top only capitals mark a repository's paperwork.
const NOT_A_NOTE = [new RegExp(`^${PAPERWORK}`, 'i'), new RegExp(`/${PAPERWORK}`), /(^|\/)licen[cs]e\.\w+$/i];

/** Hidden files and folders, and what tools have installed or built. */
export function isSkipped(relativePath: string): boolean {
  return SKIPPED.test(relativePath);
}

/** Whether a README holds notes depends on its text. */
export function isReadme(path: string): boolean {
  return /(^|\/)readme([._-][a-z]{2}([-_][a-z]+)?)?\.\w+$/i.test(path);
}

export function isNote(relativePath: string): boolean {
  const isPaperwork = NOT_A_NOTE.some((pattern) => pattern.test(relativePath));
  return NOTE_EXTENSION.test(relativePath) && !isSkipped(relativePath) && !isPaperwork;
}

function whyNotANote(path: string): Skipped['reason'] {
  if (NOT_A_NOTE.some((pattern) => pattern.test(path) || pattern.test(`${path}.md`))) return 'paperwork';
  return UNREAD_FORMAT.test(path) ? 'format' : 'other';
}

export async function listNotes(files: FileReader, root: string, skipsLinks: boolean): Promise<Listing> {
  const listing: Listing = { notes: [], images: [], skipped: [], problems: [] };
  if (await isSingleNote(files, root)) return { ...listing, notes: [''] };
  const visited = new Set<string>();
  // Links wait until all real folders are done, so that a note gets its id from its real path.
  const pending = { real: [''], linked: [] as string[] };

  async function visit(prefix: string): Promise<void> {
    const folder = join(root, prefix);
    const [entries, { identity }] = await Promise.all([files.list(folder), files.status(folder)]);
    // `.md` sorts before `.markdown`, and so gets the plain id.
    const order = (name: string): string => name.replace(/\.md$/i, '.');
    entries.sort((a, b) => (order(a.name) < order(b.name) ? -1 : 1));
    const key = [identity, ...entries.map(({ name }) => name)].join('/');
    if (visited.has(key) && isBehindLink) return;
    visited.add(key);
    for (const { name, isFolder, isLink } of entries) {
      const path = prefix + name;
      if (isSkipped(path)) continue;
      if (isLink && skipsLinks) listing.skipped.push({ path, reason: 'link' });
      else if (isFolder) pending[isLink ? 'linked' : 'real'].push(`${path}/`);
      else if (isNote(path)) listing.notes.push(path);
      else if (isImage(name)) listing.images.push(path);
      else listing.skipped.push({ path, reason: whyNotANote(path) });
    }
  }

  let isBehindLink = false;
  for (let folders = 1; pending.real.length + pending.linked.length > 0; folders++) {
    if (shouldPause()) await pause();
    isBehindLink ||= pending.real.length === 0;
    const prefix = pending.real.shift() ?? pending.linked.shift() ?? '';
    await visit(prefix).catch((error: unknown) => {
      if (prefix === '') throw error;
      listing.problems.push({ file: join(root, prefix), line: 1, message: `Not loaded: ${messageOf(error)}` });
    });
    if (Math.max(listing.notes.length, folders) > LIMITS.notesPerFolder) {
      listing.notes.splice(LIMITS.notesPerFolder);
      listing.problems.push({
        file: root,
        line: 1,
        message: `Only part is loaded: it has more notes or folders than the limit of ${count(LIMITS.notesPerFolder)}`,
      });
      break;
    }
  }
  return listing;
}

/** A folder too can be called `notes.md`. */
async function isSingleNote(files: FileReader, root: string): Promise<boolean> {
  if (!NOTE_EXTENSION.test(root)) return false;
  await files.status(root);
  return files.list(root).then(
    () => false,
    () => true,
  );
}
