// Which libraries a note is tied to, so that it stays off their namesakes.
import type { RecallSyntax } from '../../syntax/recall-syntax';
import type { PlainNote } from '../../tips/tip';
import type { Tie } from './clues';
import { partsOf, plainName } from './vocabulary';

const REPOSITORY = /^\/[\w-]+\/([\w.-]+)\/?(?:#|$)/;
const SHORT_RECEIVER = /(?<![\w.])\w{2,3}(?=\.)/g;
const SHORTEST_LIBRARY = 3;

/** The packages that the code imports or calls by their usual short names, without those of its own project. */
export function packagesIn(code: string, { imports, aliases }: RecallSyntax): string[] {
  const modules = imports ? Array.from(code.matchAll(imports), (found) => found.slice(1).join('')) : [];
  const implied = aliases ? (code.match(SHORT_RECEIVER) ?? []).flatMap((alias) => aliases.get(alias) ?? []) : [];
  return [...new Set([...modules.map(packageOf), ...implied])].filter(Boolean);
}

/** `lodash` for `lodash/fp.get`. Empty for a path in the project. */
export function packageOf(module: string): string {
  return /^(?:node:)?((?:@[\w-]+\/)?\w[\w-]*)/.exec(module)?.[1] ?? '';
}

export function repositoriesIn(links: readonly string[]): string[] {
  return links.flatMap((link) => REPOSITORY.exec(link)?.[1] ?? []);
}

/** A library is the note's if its title, tags or folders name it, and it is well known, imported or linked. */
export function tiesOf({ title, topics, links }: PlainNote, imported: readonly string[], syntax: RecallSyntax): Tie[] {
  if (!syntax.imports) return [];
  const headings = [title, ...topics].map((text) => text.toLowerCase().match(/[a-z\d]+/g) ?? []);
  const runs = (parts: string[]): string[] =>
    parts.flatMap((_, start) => [1, 2, 3].map((length) => parts.slice(start, start + length).join('')));
  const named = new Set(headings.flatMap(runs));
  const isNamed = (name: string): boolean =>
    name.length >= SHORTEST_LIBRARY && [name, name.replace(/\d$/, '')].some((written) => named.has(plainName(written)));
  const known = [...(syntax.libraries ?? [])]
    .map((entry) => entry.split('|'))
    .filter(([name = '']) => isNamed(name))
    .map((packages) => ({ packages, isAssumed: packages.some((name) => isHomeGround(name, topics, syntax)) }));
  // A one-word repository, such as `ruby/ruby` or `whatwg/html`, is as often a language or a standard.
  const linked = repositoriesIn(links).filter((name) => partsOf(name).length > 1);
  const others = [...new Set([...imported, ...linked])]
    .filter((name) => isNamed(name) && !known.some(({ packages }) => packages.includes(name)))
    .map((name) => ({ packages: [name], isAssumed: false }));
  return [...known, ...others];
}

/** Who keeps a folder of notes on one of the language's frameworks is likely to be working in it. */
function isHomeGround(name: string, topics: readonly string[], syntax: RecallSyntax): boolean {
  return syntax.topics?.has(name) === true && topics.some((topic) => topic.toLowerCase() === name);
}
