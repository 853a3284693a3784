import * as vscode from 'vscode';
import type { FileReader } from '../base/files';
import type { Span } from '../base/span';

/** A URI as one of the core's paths. A Windows drive letter arrives in either case, so it is made lower case. */
export function toPath(uri: vscode.Uri): string {
  const path = uri.path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase()).replace(/(.)\/$/, '$1');
  return `${uri.scheme}://${uri.authority}${path.startsWith('/') ? '' : '/'}${path}`;
}

export function toUri(path: string): vscode.Uri {
  const [, scheme = 'file', authority = '', rest = '/'] = /^([^:]+):\/\/([^/]*)(\/.*)?$/s.exec(path) ?? [];
  return vscode.Uri.from({ scheme, authority, path: rest });
}

export function toRange(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function toSpan(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function folderOf(uri: vscode.Uri): string | undefined {
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  return folder && toPath(folder.uri);
}

/** Through `workspace.fs`, so that remote and virtual workspaces read like local ones. */
export const workspaceFiles: FileReader = {
  read: async (path) => vscode.workspace.fs.readFile(toUri(path)),
  list: async (folder) =>
    (await vscode.workspace.fs.readDirectory(toUri(folder))).map(([name, type]) => ({
      name,
      isFolder: (type & vscode.FileType.Directory) !== 0,
      isLink: (type & vscode.FileType.SymbolicLink) !== 0,
    })),
  async status(path) {
    const { size, ctime, mtime } = await vscode.workspace.fs.stat(toUri(path));
    // There is no real path to ask for, but a link reports its target's times.
    return { size, identity: `${ctime} ${mtime} ${size}` };
  },
};
