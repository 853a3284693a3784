// The core's paths are opaque, absolute and separated by `/`. The editor's begin with a scheme and an authority.

/** That of a URI, a Windows share, a drive or a POSIX path. */
const ROOT = /^[\w+.-]+:\/\/[^/]*\/?|^\/\/[^/]+(?:\/[^/]+)?\/?|^[A-Za-z]:\/?|^\//;

export function join(folder: string, relative: string): string {
  let path = folder.replace(/\/$/, '');
  for (const part of relative.split('/')) {
    if (part === '..') path = parentOf(path)?.replace(/\/$/, '') ?? path;
    else if (part !== '' && part !== '.') path += `/${part}`;
  }
  // A root keeps its slash: `C:` alone is the current folder on that drive.
  return path === (ROOT.exec(path)?.[0] ?? '') ? `${path}/` : path;
}

export function parentOf(path: string): string | undefined {
  const rootLength = (ROOT.exec(path)?.[0] ?? '').length;
  if (path.length <= rootLength) return undefined;
  return path.slice(0, Math.max(path.lastIndexOf('/'), rootLength)) || undefined;
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The path below `folder`, or undefined for a path outside it. */
export function below(folder: string, path: string): string | undefined {
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** Whether a path is the folder itself, or below it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || below(folder, path) !== undefined;
}
