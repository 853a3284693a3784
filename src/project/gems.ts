import { escapeRegex, type Folder } from './folder';
import { exactly, lowestOf, oldest, type Presence } from './versions';

const RAILS_PARTS = /^(railties|active(support|record|model|job|storage)|action(pack|view|mailer|cable|text|mailbox))$/;
const REQUIREMENTS = String.raw`((?:\s*,?\s*\[?\s*["'][^"'\n]*["'])*)`;

export const gemLockOf = (folder: Folder): Promise<string | undefined> => folder.text('Gemfile.lock', 'gems.locked');

/** The Gemfile and gemspecs as one text, without comment lines. They are read as text, never run. */
export async function gemDeclarationsOf(folder: Folder): Promise<string | undefined> {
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
  return requirementsAfter(String.raw`\b(?:gem|add_(?:runtime_|development_)?dependency)[ (]+["']${escapeRegex(name)}["']`, declarations);
}

/** Four spaces mark a resolved gem; its own dependencies have six. */
export function locked(name: string, lock: string): string | undefined {
  return new RegExp(String.raw`^ {4}${escapeRegex(name)} \((\d[^)]*)\)`, 'm').exec(lock)?.[1];
}

/** The nearest lockfile decides. Without one, a declaration gives a lowest version but cannot rule a gem out. */
export async function gemVersion(name: string, folders: readonly Folder[]): Promise<Presence> {
  const names = RAILS_PARTS.test(name) ? [name, 'rails'] : name === 'rails' ? [name, 'railties'] : [name];
  for (const folder of folders) {
    const lock = await gemLockOf(folder);
    if (lock !== undefined && /^ {2}specs:/m.test(lock)) {
      const version = names.map((one) => locked(one, lock)).find(Boolean);
      return version === undefined ? 'absent' : exactly(version);
    }
    const declarations = await gemDeclarationsOf(folder);
    const requirements = names.flatMap((one) => declared(one, declarations));
    // A gemspec alone is an engine or a local gem, which the lockfile above it covers; a Gemfile is a project of its own.
    if (requirements.length > 0 || (await folder.text('Gemfile', 'gems.rb')) !== undefined) return oldest(requirements.map(lowestOf));
  }
  return 'unknown';
}

export async function declaredRubies(folder: Folder): Promise<Presence[]> {
  const declarations = await gemDeclarationsOf(folder);
  const requirements = requirementsAfter(String.raw`(?:^[ \t]*ruby[ (]|required_ruby_version\s*=\s*(?:Gem::Requirement\.new\()?)`, declarations);
  return [exactly(/^RUBY VERSION\n\s+ruby (\S+)/m.exec((await gemLockOf(folder)) ?? '')?.[1]), ...requirements.map(lowestOf)];
}
