import { join, nameOf, parentOf } from '../base/paths';
import { slugOf } from './heading-kinds';
import type { Library } from './library';
import { NOTE_EXTENSION } from './list-notes';
import type { Tip } from './tip';

/** A link's path, without its fragment or query and with its escapes undone. */
function pathOf(address: string): string {
  const path = address.replace(/[#?].*/s, '');
  try {
    return decodeURIComponent(path).replaceAll('\\', '/');
  } catch {
    return path;
  }
}

/** Where a relative address may point: from the note, from its folder's root, or into Hugo's `static`. */
export function candidatePaths(from: Tip, address: string): string[] {
  const path = pathOf(address);
  const bases = path.startsWith('/') ? [] : [parentOf(from.file) ?? from.root];
  return [...bases, from.root, join(from.root, 'static')].map((base) => join(base, path));
}

const normal = (text: string): string =>
  text
    .replace(NOTE_EXTENSION, '')
    .replace(/(\/index|\/readme|\/|\.html)$/i, '')
    .normalize()
    .toLowerCase();

/** The tip that a link or wikilink means: by its path, or failing that by its name or title, its own folder's first. */
export function linkedTip(library: Library, from: Tip, address: string): Tip | undefined {
  if (address.startsWith('#')) return sectionAt(library, from, address);
  const wanted = normal(pathOf(address)).replace(/^(\.{0,2}\/)+/, '');
  const tips = library.tips.toSorted((a, b) => Number(b.root === from.root) - Number(a.root === from.root));
  const byTitle = (tip: Tip): boolean => tip.title.toLowerCase() === wanted;
  const tests = [
    ...candidatePaths(from, address)
      .map(normal)
      .map((path) => (tip: Tip) => normal(tip.file) === path),
    (tip: Tip) => normal(tip.file).endsWith(`/${wanted}`),
    byTitle,
    (tip: Tip) => nameOf(normal(tip.file)).replace(/^\d{4}-\d\d-\d\d-/, '') === nameOf(wanted).replaceAll(' ', '-'),
  ];
  for (const test of tests) {
    const found = tips.find(test);
    if (found)
      return sectionAt(library, found, address) ?? (test === byTitle ? found : (found.section?.whole ?? found));
  }
  return undefined;
}

/** The section of a tip's file that a link's fragment names, by its anchor or, as Obsidian does, by its heading. */
function sectionAt(library: Library, { file, root }: Tip, address: string): Tip | undefined {
  const fragment = /#([^#]+)$/.exec(address)?.[1];
  if (fragment === undefined) return undefined;
  const slug = slugOf(pathOf(fragment));
  const sections = library.tips.filter((tip) => tip.section && tip.file === file && tip.root === root);
  const holdsHeading = ({ body }: Tip): boolean =>
    body.match(/^#{1,6} .*/gm)?.some((line) => slugOf(line.replace(/^#+ +/, '').trim()) === slug) ?? false;
  return sections.find(({ id }) => id.endsWith(`#${slug}`)) ?? sections.find(holdsHeading);
}

/** The image among those of the tip's folder. Obsidian names an attachment without its path. */
export function linkedImage(library: Library, from: Tip, address: string): string | undefined {
  const images = library.imagesIn(from.root).map((path) => join(from.root, path));
  return (
    candidatePaths(from, address).find((path) => images.includes(path)) ??
    images.find((path) => path.endsWith(join('/', pathOf(address))))
  );
}
