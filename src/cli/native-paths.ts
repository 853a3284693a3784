import type { posix } from 'node:path';

/** `node:path`, or its flavour for one system. */
type PathRules = Pick<typeof posix, 'resolve' | 'relative' | 'isAbsolute' | 'sep'>;

/** Core paths are compared as text, so each place gets one spelling: no `\\?\`, and a capital for the drive. */
export function fromNative(rules: PathRules, current: string, path: string): string {
  const slashed = (text: string): string => text.replaceAll(rules.sep, '/');
  const plain = rules.sep === '/' ? path : slashed(path).replace(/^\/\/[?.]\/(?=[a-z]:)|(?<=^\/\/)\?\/UNC\//i, '');
  return slashed(rules.resolve(current, plain)).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** From the current folder, unless the path is outside it. */
export function toShown(rules: PathRules, current: string, path: string): string {
  const fromHere = rules.relative(current, path);
  const isOutside = fromHere.startsWith(`..${rules.sep}`) || rules.isAbsolute(fromHere);
  return isOutside ? path : fromHere.replaceAll(rules.sep, '/') || '.';
}
