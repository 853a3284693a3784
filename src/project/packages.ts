import { escapeRegex, type Folder } from './folder';
import { exactly, isWithin, lowestOf, oldest, toRange, type Presence } from './versions';

type Table = Readonly<Record<string, unknown>>;

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

// A lockfile can run to megabytes and few names are ever asked for, so each is searched for and nothing is parsed.
const npmEntry = (name: string): string => String.raw`(?:"|node_modules/)${name}"\s*:\s*\{[^{}]*?"version"\s*:\s*"([^"]+)"`;
const LOCK_ENTRIES: Readonly<Record<string, (name: string) => string>> = {
  'npm-shrinkwrap.json': npmEntry,
  'package-lock.json': npmEntry,
  'yarn.lock': (name) => String.raw`^"?${name}@.*:\n {2}version:? "?([^"\s]+)`,
  'pnpm-lock.yaml': (name) => String.raw`^ {2}['"]?/?${name}[@/](\d[^\s:'"(_]*)`,
  'bun.lock': (name) => String.raw`\["${name}@(\d[^"]*)"`,
};

export async function manifestOf(folder: Folder): Promise<Table | undefined> {
  try {
    const manifest: unknown = JSON.parse((await folder.text('package.json')) ?? 'null');
    return typeof manifest === 'object' ? ((manifest ?? undefined) as Table | undefined) : undefined;
  } catch {
    return undefined;
  }
}

export function entryOf(manifest: Table | undefined, section: string, name: string): string | undefined {
  const value = (manifest?.[section] as Table | null | undefined)?.[name];
  return typeof value === 'string' ? value : undefined;
}

async function lockedVersions(name: string, folder: Folder): Promise<Presence[] | undefined> {
  for (const [file, entry] of Object.entries(LOCK_ENTRIES)) {
    const lock = await folder.text(file);
    if (lock !== undefined) return [...lock.matchAll(new RegExp(entry(escapeRegex(name)), 'gm'))].map(([, version]) => exactly(version));
  }
  return undefined;
}

/** In a monorepo the shared lockfile holds every workspace's packages, so there a package.json must also declare it. */
export async function packageVersion(name: string, folders: readonly Folder[]): Promise<Presence> {
  let requirement: string | undefined;
  let hasManifest = false;
  for (const folder of folders) {
    const isWorkspaceMember = hasManifest;
    const manifest = await manifestOf(folder);
    hasManifest ||= manifest !== undefined;
    requirement ??= DEPENDENCY_KEYS.map((key) => entryOf(manifest, key, name)).find((entry) => entry !== undefined);
    const versions = await lockedVersions(name, folder);
    if (!versions) continue;
    if (requirement === undefined) return versions.length === 0 || isWorkspaceMember ? 'absent' : oldest(versions);
    const range = toRange(requirement);
    const fitting = versions.filter((version) => isWithin(version, range));
    return fitting.length > 0 ? oldest(fitting) : lowestOf(requirement);
  }
  return requirement === undefined && hasManifest ? 'absent' : lowestOf(requirement);
}
