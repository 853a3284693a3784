import { cached, lazy } from '../base/cache';
import { decode } from '../base/encoding';
import type { FileReader } from '../base/files';
import { join } from '../base/paths';

/** A folder whose listing and files are each read at most once. What cannot be read counts as not there. */
export class Folder {
  readonly names: () => Promise<ReadonlySet<string>>;
  private readonly texts = new Map<string, Promise<string | undefined>>();

  constructor(
    readonly path: string,
    private readonly files: FileReader,
    skipsLinks: boolean,
  ) {
    this.names = lazy(async () => {
      const entries = await files.list(path).catch(() => []);
      return new Set(entries.filter(({ isLink }) => !(isLink && skipsLinks)).map(({ name }) => name));
    });
  }

  /** The text of the first of these files that is here, with LF line endings. */
  async text(...candidates: string[]): Promise<string | undefined> {
    const names = await this.names();
    const name = candidates.find((candidate) => names.has(candidate));
    if (name === undefined) return undefined;
    return cached(this.texts, name, () =>
      this.files.read(join(this.path, name)).then((bytes) => decode(bytes).text.replaceAll('\r\n', '\n')).catch(() => undefined),
    );
  }
}

export function escapeRegex(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
