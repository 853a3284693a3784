import { RE2JS } from 're2js';
import { cached, lazy } from '../base/cache';

const TOKEN = /(?<=^|[/{,])\*\*\/|\/\*\*(?=$|[,}])|\*+|\[[^[\]/]+\]|\\?[^]/gu;
const WILDCARDS: Readonly<Record<string, string | undefined>> = { '**/': '(?:.*/)?', '/**': '(?:/.*)?', '?': '[^/]' };

const matchers = new Map<string, (path: string) => boolean>();

/**
 * Whether a file, known by any of these relative paths, is in a list of globs. A glob without a slash matches a name at
 * any depth. The last glob that matches decides, and one with `!` takes back: at the head of the list, from everything.
 */
export function matchesGlobs(globs: readonly string[], paths: readonly string[]): boolean {
  const last = globs.findLast((written) => {
    const glob = written.replace(/^!/, '');
    return glob !== '' && paths.some(cached(matchers, glob, () => matcherOf(glob)));
  });
  return last === undefined ? (globs[0]?.startsWith('!') ?? false) : !last.startsWith('!');
}

/** Most paths lack a word that the glob spells out, which shows without compiling it. */
function matcherOf(glob: string): (path: string) => boolean {
  const words = glob.split(/[{[\\]/, 1)[0]?.match(/\w+/g) ?? [];
  const compiled = lazy(() => compileGlob(glob));
  return (path) => words.every((word) => path.includes(word)) && compiled()(path);
}

/** Globs come from cloned repositories, and glob libraries make expressions that backtrack: `*a*a*a*a*a*a*b` takes them minutes. */
function compileGlob(glob: string): (path: string) => boolean {
  const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '').replace(/\/$/, '/**') : `**/${glob}`;
  try {
    const regex = RE2JS.compile(toRegex(rooted), RE2JS.DOTALL);
    return (path) => regex.matches(path);
  } catch {
    // An unclosed brace or a range such as `[z-a]` stands for itself.
    return (path) => path === rooted || `**/${path.slice(path.lastIndexOf('/') + 1)}` === rooted;
  }
}

function toRegex(glob: string): string {
  let openBraces = 0;
  return glob.replace(TOKEN, (token, offset: number) => {
    if (token === '{' || (token === '}' && openBraces > 0)) {
      openBraces += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    if (token === ',' && openBraces > 0) return '|';
    if (token === '**' && /^[{,]?$/.test(glob.charAt(offset - 1)) && /^[,}]?$/.test(glob.charAt(offset + 2)))
      return '.*';
    // `[id].tsx` is also a file's name.
    if (/^\[./.test(token)) return `(?:${token.replace(/^\[[!^]/, '[^/')}|${RE2JS.quote(token)})`;
    return WILDCARDS[token] ?? (token.startsWith('*') ? '[^/]*' : RE2JS.quote(token.replace(/^\\(?=.)/, '')));
  });
}
