import { anyOf, inTurn } from '../base/regex-parts';
import { Refusal } from '../base/limits';

const TOOL_FOLDER = /\.git|\.hg|\.svn|\.yarn|\.venv|\.bundle|__pycache__/;
const LIBRARY_FOLDER = /node_modules|bower_components|vendor|third_party|site-packages/;
const VENDORED_FOLDER = inTurn([/^|\//, anyOf([TOOL_FOLDER, LIBRARY_FOLDER]), /\//]);
const MINIFIED_NAME = /[.-](min|bundle)\.[cm]?js$/;

/**
 * Whether a path below a project is someone else's code, or built from the project's. A folder's path ends with `/`.
 */
export function isVendored(relativePath: string): boolean {
  return VENDORED_FOLDER.test(relativePath) || MINIFIED_NAME.test(relativePath);
}

const COPIED_NAME = /(?:^|\/)(?:jquery[.-][\w.-]+\.js|(?:codemirror|tinymce|ckeditor)\/.+\.(?:js|css))$/;
// The comment that minifiers keep, or the variables with which Tailwind opens what it builds.
const BANNER = /^\s*\/\*\s*!|--tw-[\w-]+:[^]*--tw-/;
const HEAD_CHARACTERS = 300;

/** A library's script or style sheet that lies among the project's own. */
export function isCopiedLibrary(relativePath: string, text: string): boolean {
  return (
    COPIED_NAME.test(relativePath) ||
    (/\.(?:js|css)$/.test(relativePath) && BANNER.test(text.slice(0, HEAD_CHARACTERS)))
  );
}

const RUBY_INSTALL = /(?:ruby|gems)\/\d+\.\d+\.\d+|\.gem|\.rvm|bundler\/gems|gems\/[^/]+-\d+\.\d[^/]*/;
const OTHER_INSTALL = /dist-packages|[Ll]ib\/python\d[\d.]*|Python\d+\/Lib|pkg\/mod|\.cargo|\.rustup/;
const INSTALL_FOLDER = inTurn([/\//, anyOf([RUBY_INSTALL, OTHER_INSTALL]), /\//]);

/** Whether a whole path, outside any project, is that of an installed package or a standard library. */
export function isInstalled(path: string): boolean {
  return isVendored(path) || INSTALL_FOLDER.test(path);
}

const LONGEST_AVERAGE_LINE = 500;

export class Minified extends Refusal {
  constructor() {
    super(`it is minified: its lines average more than the limit of ${LONGEST_AVERAGE_LINE} characters`);
  }
}

export function isMinified(text: string): boolean {
  const lineBudget = text.length / LONGEST_AVERAGE_LINE;
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0 && lines < lineBudget; at = text.indexOf('\n', at + 1)) lines++;
  return text.length > 2_000 && lines < lineBudget;
}
