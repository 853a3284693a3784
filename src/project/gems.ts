import { cached } from '../base/cache';
import { escapeRegex, type Folder } from './folder';
import { exactly, lowestOf, oldest, type Presence } from './versions';

const RAILS_PARTS = /^(railties|active(support|record|model|job|storage)|action(pack|view|mailer|cable|text|mailbox))$/;
const REQUIREMENTS = String.raw`((?:[\s,[]*["'][^"'\n]*["'])*)`;

const declarationsIn = new WeakMap<Folder, Promise<string | undefined>>();

/** Where both are there, Bundler takes `gems.rb` over `Gemfile`. */
export async function gemLockOf(folder: Folder): Promise<string | undefined> {
  return (await folder.names()).has('gems.rb')
    ? folder.text('gems.locked')
    : folder.text('Gemfile.lock', 'gems.locked');
}

/** The Gemfile and gemspecs as one text, without comment lines. They are read as text, never run. */
export function gemDeclarationsOf(folder: Folder): Promise<string | undefined> {
  return cached(declarationsIn, folder, () => readDeclarations(folder));
}

async function readDeclarations(folder: Folder): Promise<string | undefined> {
  const names = [...(await folder.names())].filter((name) => /^(Gemfile|gems\.rb|.*\.gemspec)$/.test(name));
  const texts = await Promise.all(names.map((name) => folder.text(name)));
  return names.length === 0 ? undefined : texts.join('\n').replace(/^[ \t]*#.*/gm, '');
}

function requirementsAfter(prefix: string, declarations: string | undefined): string[] {
  const lists = [...(declarations ?? '').matchAll(new RegExp(prefix + REQUIREMENTS, 'gm'))];
  return lists.map(([, list = '']) => [...list.matchAll(/["']([^"']*)["']/g)].map(([, one]) => one).join(' '));
}

/** The requirements of each place that declares the gem; empty if none does. */
export function declared(name: string, declarations: string | undefined): string[] {
  if (!declarations?.includes(name)) return [];
  return requirementsAfter(
    String.raw`\b(?:gem|add_(?:runtime_|development_)?dependency)[ (]+["']${escapeRegex(name)}["']`,
    declarations,
  );
}

/** Four spaces mark a resolved gem; its own dependencies have six. Each platform can have a version of its own. */
export function locked(name: string, lock: string): Presence | undefined {
  const entries = [...lock.matchAll(new RegExp(String.raw`^ {4}${escapeRegex(name)} \((\d[^)\n]*)\)`, 'gm'))];
  return entries.length === 0 ? undefined : oldest(entries.map(([, version]) => exactly(version)));
}

// Every folder of a project asks the same of its one lockfile.
const lockedIn = new WeakMap<Folder, Map<string, Presence>>();
const rubiesIn = new WeakMap<Folder, Promise<Presence[]>>();

/** The nearest lockfile decides. Without one, a declaration gives a lowest version but cannot rule a gem out. */
export async function gemVersion(name: string, folders: readonly Folder[]): Promise<Presence> {
  const names = RAILS_PARTS.test(name) ? [name, 'rails'] : name === 'rails' ? [name, 'railties'] : [name];
  for (const folder of folders) {
    const lock = await gemLockOf(folder);
    if (lock !== undefined && /^ {2}specs:/m.test(lock))
      return cached(
        cached(lockedIn, folder, () => new Map()),
        name,
        () => names.map((one) => locked(one, lock)).find(Boolean) ?? 'absent',
      );
    const declarations = await gemDeclarationsOf(folder);
    const requirements = names.flatMap((one) => declared(one, declarations));
    // A gemspec alone is an engine or a local gem, which the lockfile above it covers; a Gemfile is a project of its
    // own.
    if (requirements.length > 0 || (await folder.text('Gemfile', 'gems.rb')) !== undefined)
      return oldest(requirements.map(lowestOf));
  }
  return 'unknown';
}

export function declaredRubies(folder: Folder): Promise<readonly Presence[]> {
  return cached(rubiesIn, folder, () => readRubies(folder));
}

async function readRubies(folder: Folder): Promise<Presence[]> {
  const declarations = await gemDeclarationsOf(folder);
  const requirements = requirementsAfter(
    String.raw`(?:^[ \t]*ruby[ (]|required_ruby_version\s*=\s*(?:Gem::Requirement\.new\()?)`,
    declarations,
  );
  return [
    exactly(/^RUBY VERSION\n\s+ruby (\S+)/m.exec((await gemLockOf(folder)) ?? '')?.[1]),
    ...requirements.map(lowestOf),
  ];
}
