import * as vscode from 'vscode';
import { decode } from '../base/encoding';
import { count, LIMITS, messageOf, Refusal } from '../base/limits';
import { lineEnd, lineStart } from '../base/lines';
import { pause, shouldPause } from '../base/pacer';
import type { Engine } from '../engine';
import type { Analysis } from '../match/analysis';
import type { Finding } from '../match/finding';
import { ownFiles } from '../project/own-files';
import { isMinified } from '../project/vendored';
import { languageOfPath } from '../syntax/languages';
import { placeOf } from './documents';
import { folderOf, toPath, toUri, workspaceFiles } from './locations';
import { log } from './log';
import { workspaceRoots } from './tip-folders';

/** A finding as plain data, which outlives its syntax tree. */
export interface WorkspaceMatch {
  readonly uri: vscode.Uri;
  readonly range: vscode.Range;
  readonly tip: string;
  readonly message: string;
  readonly lineText: string;
}

export interface WorkspaceScan {
  readonly matches: WorkspaceMatch[];
  /** Files and folders that could not be read, or are over a limit. The log says why. */
  readonly skipped: vscode.Uri[];
}

export type Select = (analysis: Analysis) => Promise<Finding[]>;

const MOST_BYTES_PER_CHARACTER = 3;
// On a remote or virtual file system each read is a round trip.
const READS_AT_ONCE = 16;

/** Looks at the workspace's own code, unsaved changes included. If it is cancelled, it gives what it has found so far. */
export async function scanWorkspace(
  engine: Engine,
  select: Select,
  token: vscode.CancellationToken,
  onProgress: (done: number, total: number) => void,
): Promise<WorkspaceScan> {
  const matches: WorkspaceMatch[][] = [];
  const skipped: vscode.Uri[] = [];
  const isCancelled = (): boolean => token.isCancellationRequested;
  const skip = (path: string, error: unknown): void => {
    log().warn(`${toUri(path).fsPath} was not searched: ${messageOf(error)}`);
    skipped.push(toUri(path));
  };

  // Folders are listed, as `findFiles` finds nothing on a file system that has no search provider.
  const walk = { isConfined: !vscode.workspace.isTrusted, isCancelled, onUnreadable: skip };
  const paths = new Set((await Promise.all(workspaceRoots().map((root) => ownFiles(workspaceFiles, root, walk)))).flat());
  const open = new Map(vscode.workspace.textDocuments.map((document) => [toPath(document.uri), document]));
  const files = [...paths].flatMap((path) => {
    const document = open.get(path);
    const place = document ? placeOf(document) : { path, language: languageOfPath(path), folder: folderOf(toUri(path)) };
    return engine.knows(place.language) ? { place, document } : [];
  });

  for (let start = 0; start < files.length && !isCancelled(); start += READS_AT_ONCE) {
    const batch = files.slice(start, start + READS_AT_ONCE);
    const texts = await Promise.all(batch.map(async ({ place: { path }, document }) =>
      document?.getText() ?? readText(path).catch((error: unknown) => { skip(path, error); })));
    for (const [index, { place }] of batch.entries()) {
      const text = texts[index];
      if (shouldPause()) await pause();
      if (typeof text !== 'string' || isMinified(text) || isCancelled()) continue;
      try {
        matches.push(await engine.inspect({ ...place, text }, async (analysis) => (await select(analysis)).map(toMatch)));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        skip(place.path, error);
      }
    }
    onProgress(start + batch.length, files.length);
  }
  return { matches: matches.flat(), skipped };
}

async function readText(path: string): Promise<string> {
  if ((await workspaceFiles.status(path)).size > LIMITS.sourceCharacters * MOST_BYTES_PER_CHARACTER) {
    throw new Refusal(`it is longer than the limit of ${count(LIMITS.sourceCharacters)} characters`);
  }
  return decode(await workspaceFiles.read(path)).text;
}

function toMatch({ tip, message, match: { source, mark } }: Finding): WorkspaceMatch {
  const [start, end] = [source.lines().positionOf(mark.start), source.lines().positionOf(mark.end)];
  return {
    uri: toUri(source.file.path),
    range: new vscode.Range(start.line, start.column, end.line, end.column),
    tip: tip.id,
    message,
    lineText: source.text.slice(lineStart(source.text, mark.start), lineEnd(source.text, mark.start)),
  };
}
