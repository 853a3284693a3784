import { join } from '../base/paths';

export interface FolderContext {
  readonly home?: string;
  readonly workspace?: string;
  /** The root of the machine that absolute paths are on, if that is not the home folder's. */
  readonly root?: string;
  /** Workspace folders by name, for `${workspaceFolder:name}`. */
  readonly named?: ReadonlyMap<string, string>;
}

/**
 * The path that an entry of `til.folders` stands for, or undefined if it needs a home or a workspace that is not there.
 */
export function resolveFolder(entry: string, context: FolderContext): string | undefined {
  const { home, workspace, named, root } = context;
  const path = entry.trim().replaceAll('\\', '/');
  const from = (base: string | undefined, rest: string): string | undefined =>
    base === undefined ? undefined : join(base, rest);
  const [variable, name] = /^(?:~(?=\/|$)|\$\{userHome\}|\$\{workspaceFolder(?::([^}]+))?\})/.exec(path) ?? [];
  if (variable !== undefined) {
    const base = name === undefined ? (variable.includes('workspace') ? workspace : home) : named?.get(name);
    return from(base, path.slice(variable.length));
  }
  const [authority] = /^\w[\w+.-]+:\/\/[^/]*/.exec(path) ?? [];
  if (authority !== undefined) return join(`${authority}/`, path.slice(authority.length));
  if (!/^(\/|[a-z]:\/)/i.test(path)) return path === '' ? undefined : from(workspace, path);

  // An absolute path is on the machine of the home folder or, in a browser, of the workspace.
  const [machine] = /^\w[\w+.-]+:\/\/[^/]*/.exec(root ?? home ?? workspace ?? '') ?? [];
  if (machine === undefined) return path.replace(/(.)\/$/, '$1');
  if (path.startsWith('//')) return `file:${path.replace(/\/$/, '')}`;
  return join(
    `${machine}/`,
    path.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()),
  );
}
