import * as vscode from 'vscode';
import { freeId } from '../../authoring/draft-tip';
import { join } from '../../base/paths';
import type { TipStore } from '../library/tip-store';
import { toUri } from '../locations';

/** Where a new note can go in the tips folder `root`. */
export async function freeUri(tips: TipStore, root: string, wantedId: string): Promise<vscode.Uri> {
  // The same id in another folder would hide that tip, or be hidden by it.
  const ids = new Set((await tips.wholeLibrary()).tips.map(({ id }) => id.toLowerCase()));
  const uriOf = (id: string): vscode.Uri => toUri(join(root, `${id}.md`));
  const isDraft = (id: string): boolean =>
    vscode.workspace.textDocuments.some(({ uri }) => uri.path === uriOf(id).path);
  const hasFile = (id: string): Thenable<boolean> =>
    vscode.workspace.fs.stat(uriOf(id)).then(
      () => true,
      () => false,
    );
  return uriOf(await freeId(wantedId, async (id) => ids.has(id) || isDraft(id) || hasFile(id)));
}
