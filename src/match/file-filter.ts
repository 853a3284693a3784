import picomatch from 'picomatch/posix';
import { cached } from '../base/cache';

const matchers = new WeakMap<readonly string[], (path: string) => boolean>();

/** Whether any of the relative paths matches any glob. A glob without a slash matches a file's name at any depth. */
export function matchesGlobs(globs: readonly string[], paths: readonly string[]): boolean {
  if (globs.length === 0) return false;
  const matches = cached(matchers, globs, () => {
    const rooted = globs.filter(Boolean).map((glob) => (glob.includes('/') ? glob.replace(/^\.?\//, '').replace(/\/$/, '/**') : `**/${glob}`));
    return picomatch(rooted, { dot: true });
  });
  return paths.some((path) => matches(path));
}
