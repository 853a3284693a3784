import { exactly } from '../base/regex-parts';
import { cached } from '../base/cache';
import type { FileReader } from '../base/files';
import { below, join, nameOf, parentOf } from '../base/paths';
import type { SourceFile } from '../syntax/source';
import { shipsForOtherDatabase } from './database';
import { PYTHON_FILE } from './python';
import { isDeclared, presenceOf } from './ecosystems';
import { Folder } from './folder';
import { isGenerated } from './generated';
import { isMigrationFolder, oldAmong } from './migrations';
import { sampleSources, type SampleJob, type SampleSize } from './source-sample';
import { isCopiedLibrary, isVendored } from './vendored';
import { isWithin, requiredRange } from './versions';

export type Place = Omit<SourceFile, 'text'>;

const GEM_FILE = /Gemfile(\.lock)?|gems\.(rb|locked)|.*\.gemspec/;
const PACKAGE_FILE = /package(-lock)?\.json|npm-shrinkwrap\.json|(yarn|bun)\.lock|pnpm-lock\.yaml/;
const VERSION_FILE = /\.\w+-versions?|\.nvmrc|\.?mise\.toml/;
const PROJECT_FILE = exactly(GEM_FILE, PACKAGE_FILE, PYTHON_FILE, VERSION_FILE);
const ROOT_MARKERS = ['Gemfile', 'Gemfile.lock', 'package.json', 'mix.exs', 'shard.yml', 'pyproject.toml'];

/**
 * What the files around a source file say about it. It remembers all that it reads: make a new one when they change.
 */
export class Project {
  private readonly folders = new Map<string, Folder>();
  private readonly chains = new Map<string, Promise<Folder[]>>();
  private readonly verdicts = new Map<string, Promise<boolean>>();
  private readonly askedFor = new Set<string>();
  private readonly watchedFolders = new Set<string>();
  private readonly migrations = new Map<string, Promise<(name: string) => boolean>>();

  constructor(
    private readonly files: FileReader,
    /** Set in a workspace that is not trusted: nothing above its folder is read. */
    private readonly isConfined = false,
  ) {}

  /** `language` is that of the code, which decides whether a name is a gem or an npm package. */
  async meets(place: Place, language: string, requires: Readonly<Record<string, string>>): Promise<boolean> {
    for (const [name, requirement] of Object.entries(requires)) {
      const key = `${parentOf(place.path) ?? ''}\n${language}\n${name}\n${requirement}`;
      const isMet = cached(this.verdicts, key, async () =>
        isWithin(await presenceOf(name, language, await this.foldersAbove(place)), requiredRange(requirement)),
      );
      if (!(await isMet)) return false;
    }
    return true;
  }

  /** Whether the project is known to have this package. Here a name that is not known does not pass. */
  uses(place: Place, language: string, name: string): Promise<boolean> {
    return cached(this.verdicts, `${parentOf(place.path) ?? ''}\n${language}\n${name}`, async () =>
      isDeclared(name, language, await this.foldersAbove(place)),
    );
  }

  /** The texts at a path from the file's project root. The path's last part may have `*` in it. */
  async textsAt(place: Place, relative: string): Promise<string[]> {
    const pattern = nameOf(relative);
    for (const folder of await this.foldersAt(place, parentOf(`/${relative}`) ?? '')) {
      const names = [...(await folder.names())].filter((name) => fitsWildcard(name, pattern));
      if (names.length > 0)
        return (await Promise.all(names.map((name) => folder.text(name)))).flatMap((text) => text ?? []);
    }
    return [];
  }

  /** The names in a folder, by its path from the file's project root. Undefined if there is no such folder. */
  async namesAt(place: Place, relative: string): Promise<ReadonlySet<string> | undefined> {
    const listings = await Promise.all((await this.foldersAt(place, relative)).map((folder) => folder.names()));
    return listings.find(({ size }) => size > 0);
  }

  /**
   * Whether general advice is of use here: not in an old migration, and none for PostgreSQL alone where the project also
   * ships for another database. A team's own tip knows its project, and is not asked this.
   */
  async welcomes(place: Place, requires: Readonly<Record<string, string>>): Promise<boolean> {
    if (await this.isOldMigration(place)) return false;
    if (!Object.hasOwn(requires, 'postgresql')) return true;
    return cached(
      this.verdicts,
      `${parentOf(place.path) ?? ''}\nonly postgresql`,
      async () => !(await shipsForOtherDatabase(await this.foldersAbove(place))),
    );
  }

  /** Whether the project's people still edit this file: it is not generated, vendored or an old migration. */
  async isHandWritten(file: SourceFile): Promise<boolean> {
    const path = (file.folder === undefined ? undefined : below(file.folder, file.path)) ?? nameOf(file.path);
    if (isVendored(path) || isCopiedLibrary(path, file.text)) return false;
    return !isGenerated(path, file.text) && !(await this.isOldMigration(file));
  }

  /** Visits a sample of the code in a workspace folder. Its texts are not kept. */
  sample(folder: string, job: SampleJob): Promise<SampleSize> {
    return sampleSources(this.files, folder, this.isConfined, job);
  }

  private async isOldMigration(place: Place): Promise<boolean> {
    const path = parentOf(place.path) ?? '';
    if (!isMigrationFolder(path) || !this.mayRead(place, place.path)) return false;
    const isOld = await cached(this.migrations, path, async () => {
      const above = join(path, '..');
      const schema = this.mayRead(place, `${above}/`) ? await this.watched(above).text('schema.rb') : undefined;
      return oldAmong([...(await this.watched(path).names())], schema);
    });
    return isOld(nameOf(place.path));
  }

  /** Whether a path, relative to the file's folder, exists. */
  async hasNeighbour(place: Place, relative: string): Promise<boolean> {
    const path = join(place.path, `../${relative}`);
    this.askedFor.add(path);
    return this.mayRead(place, path) && (await this.folderAt(parentOf(path) ?? path).names()).has(nameOf(path));
  }

  /**
   * The file's path from its workspace folder and from each project root above it, so that `app/**` works in a
   * monorepo.
   */
  async relativePaths(place: Place): Promise<string[]> {
    const roots = await this.rootsOf(place);
    const paths = roots.flatMap((root) => below(root, place.path) ?? []);
    return paths.length > 0 ? paths : [place.path.replace(/^(\w[\w+.-]*:\/\/[^/]*)?\//, '')];
  }

  /** When a folder is made, moved or deleted, a watcher may report only the folder. */
  isAffectedBy(path: string): boolean {
    const isProjectFile = PROJECT_FILE.test(nameOf(path)) && this.folders.has(parentOf(path) ?? '');
    const isWatched = this.watchedFolders.has(parentOf(path) ?? '');
    return isProjectFile || isWatched || this.askedFor.has(path) || this.folders.has(path);
  }

  /** The project roots above the file, nearest first, and then its workspace folder. */
  private async rootsOf(place: Place): Promise<string[]> {
    const roots: string[] = [];
    for (const folder of await this.foldersAbove(place)) {
      const names = await folder.names();
      if (ROOT_MARKERS.some((name) => names.has(name))) roots.push(folder.path);
    }
    return place.folder === undefined ? roots : [...roots, place.folder];
  }

  /** A tip chooses the path, so it is followed one real name at a time: not upwards, and through no link out of bounds. */
  private async foldersAt(place: Place, relative: string): Promise<Folder[]> {
    const found: Folder[] = [];
    for (const root of await this.rootsOf(place)) {
      let path: string | undefined = root;
      for (const part of relative.split('/').filter(Boolean))
        path = path !== undefined && (await this.folderAt(path).names()).has(part) ? join(path, part) : undefined;
      if (path !== undefined) found.push(this.watched(path));
      else this.askedFor.add(join(root, relative));
    }
    return found;
  }

  /** Any change to what it holds makes the project stale. */
  private watched(path: string): Folder {
    this.watchedFolders.add(path);
    return this.folderAt(path);
  }

  /** Nearest first, up to the root of the repository. A file that was never saved starts at its workspace folder. */
  private foldersAbove(place: Place): Promise<Folder[]> {
    const start = place.path.startsWith('untitled:') ? place.folder : parentOf(place.path);
    return cached(this.chains, start ?? '', async () => {
      const chain: Folder[] = [];
      for (let path = start; path !== undefined && this.mayRead(place, `${path}/`); path = parentOf(path)) {
        const folder = this.folderAt(path);
        chain.push(folder);
        if ((await folder.names()).has('.git')) break;
      }
      return chain;
    });
  }

  private mayRead({ folder }: Place, path: string): boolean {
    return !this.isConfined || (folder !== undefined && below(folder, path) !== undefined);
  }

  private folderAt(path: string): Folder {
    return cached(this.folders, path, () => new Folder(path, this.files, this.isConfined));
  }
}

function fitsWildcard(name: string, pattern: string): boolean {
  const [head = '', ...parts] = pattern.split('*');
  const tail = parts.pop();
  if (tail === undefined || !name.startsWith(head)) return name === pattern;
  let done = head.length;
  for (const part of parts) {
    if (!name.includes(part, done)) return false;
    done = name.indexOf(part, done) + part.length;
  }
  return name.slice(done).endsWith(tail);
}
