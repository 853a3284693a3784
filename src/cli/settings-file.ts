import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { decode } from '../base/encoding';
import { LineIndex } from '../base/lines';
import { join } from '../base/paths';
import { readSettings, stringsIn, type Settings } from '../engine/mute/settings';
import { resolveFolder } from '../tips/folder-setting';
import { toCorePath } from './node-files';
import { causeOf, displayPath, UsageError, warn } from './output';

export interface WorkspaceSettings extends Settings {
  readonly tipFolders: readonly string[];
}

/** The `til.*` keys of a workspace's .vscode/settings.json. */
export function readWorkspaceSettings(workspace: string, outer?: Settings['outer']): WorkspaceSettings {
  const file = join(workspace, '.vscode/settings.json');
  const values = existsSync(file) ? readJson(file) : {};
  const complain = (message: string): void => {
    warn(`${displayPath(file)}: ${message}`);
  };
  const tipFolders = stringsIn(values['til.folders']).flatMap((entry) => {
    const folder = resolveFolder(entry, { home: toCorePath(homedir()), workspace });
    if (folder !== undefined && existsSync(folder)) return toCorePath(folder);
    // It may be a teammate's own folder, which CI does not have.
    complain(`til.folders: “${entry}” is not there`);
    return [];
  });
  const own = readSettings((name) => values[`til.${name}`], complain);
  const onlyChangedLines = own.onlyChangedLines || (outer?.settings.onlyChangedLines ?? false);
  return { ...own, onlyChangedLines, outer, tipFolders };
}

/** A broken file is an error: going on without it could fix files that it excludes. */
function readJson(file: string): Record<string, unknown> {
  let text;
  try {
    ({ text } = decode(readFileSync(file)));
  } catch (error) {
    throw new UsageError(`${displayPath(file)}: ${causeOf(error)}`);
  }
  const errors: ParseError[] = [];
  const values = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) as
    Record<string, unknown> | null | undefined;
  const [error] = errors;
  if (error && text.includes('"til.')) {
    const line = new LineIndex(text).lineOf(error.offset) + 1;
    throw new UsageError(`${displayPath(file)}:${line}: not valid JSON (${printParseErrorCode(error.error)})`);
  }
  return values ?? {};
}
