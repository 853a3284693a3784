import * as vscode from 'vscode';
import { ifSoon } from '../../base/patience';
import { below } from '../../base/paths';
import type { Finding } from '../../match/finding';
import { isVendored } from '../../project/vendored';
import { folderOf, toPath } from '../locations';

// A language server that is still starting must not hold up a hover.
const PATIENCE_MILLISECONDS = 150;
// These describe a library, wherever they are kept.
const DECLARATION_FILE = /\.(d\.[cm]?ts|pyi|rbi|rbs)$/;

/**
 * Whether the language's own extension says that the token is the project's own code, which a personal note about a
 * library is not about. Its hover provider is not asked, since that would call ours again.
 */
async function isNamesake(document: vscode.TextDocument, { tip, recalled, match }: Finding): Promise<boolean> {
  // A team's notes are about the project's code as often as not.
  if (recalled?.reason !== 'subject' || tip.origin !== 'personal' || !match.source.file.folder) return false;
  if (below(match.source.file.folder, tip.file) !== undefined) return false;
  const asked = vscode.commands.executeCommand<(vscode.Location | vscode.LocationLink)[] | undefined>(
    'vscode.executeDefinitionProvider',
    document.uri,
    document.positionAt(match.mark.start),
  );
  const definitions = await ifSoon(asked, PATIENCE_MILLISECONDS).catch(() => undefined);
  // An import that cannot be followed leads to its own line, and the core knows what this file defines.
  const isElsewhereInProject = (uri: vscode.Uri): boolean => {
    const path = below(folderOf(uri) ?? '\0', toPath(uri));
    return (
      path !== undefined &&
      !isVendored(path) &&
      !DECLARATION_FILE.test(path) &&
      uri.toString() !== document.uri.toString()
    );
  };
  const uris = definitions?.map((place) => ('targetUri' in place ? place.targetUri : place.uri)) ?? [];
  return uris.length > 0 && uris.every(isElsewhereInProject);
}

export async function withoutNamesakes(
  document: vscode.TextDocument,
  findings: readonly Finding[],
): Promise<Finding[]> {
  const verdicts = await Promise.all(findings.map((finding) => isNamesake(document, finding)));
  return findings.filter((_, index) => !verdicts[index]);
}
