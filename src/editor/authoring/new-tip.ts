import * as vscode from 'vscode';
import { draftTip } from '../../authoring/draft-tip';
import { messageOf, Refusal } from '../../base/limits';
import { LineIndex } from '../../base/lines';
import { placeOf } from '../documents';
import { toPath, toSpan } from '../locations';
import { asNotice, mention } from '../plain-text';
import type { TipStore } from '../library/tip-store';
import { chooseFolder } from './choose-folder';
import { freeUri } from './free-uri';

/**
 * Writes a tip about the selected code and opens it. `options` may be `{ folder, title }`; a menu passes a URI instead.
 */
export async function newTip(tips: TipStore, options: unknown): Promise<vscode.Uri | undefined> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) {
    void vscode.window.showInformationMessage('Select the code that the tip is about, then run this command again.');
    return undefined;
  }
  const { folder, title } = (options ?? {}) as { folder?: unknown; title?: unknown };
  const { document } = editor;
  const file = { ...placeOf(document), text: document.getText() };
  try {
    const draft = await draftTip(
      file,
      toSpan(document, editor.selection),
      tips.grammars,
      typeof title === 'string' ? title : undefined,
    );
    const root = await chooseFolder(tips, file.folder, folder);
    if (root === undefined) return undefined;
    const uri = await create(tips, root, draft.id, draft.text);
    tips.notice(toPath(uri));
    const { line, column } = new LineIndex(draft.text).positionOf(draft.title.start);
    await vscode.window.showTextDocument(uri, {
      preview: false,
      selection: new vscode.Range(line, column, line, column + draft.title.end - draft.title.start),
    });
    if (!draft.hasTrigger) mention('No pattern fits that selection, so this is a plain note.');
    return uri;
  } catch (error) {
    void vscode.window.showErrorMessage(
      asNotice(`No tip was made from ${vscode.workspace.asRelativePath(document.uri)}: ${messageOf(error)}`),
    );
    return undefined;
  }
}

async function create(tips: TipStore, root: string, wantedId: string, text: string): Promise<vscode.Uri> {
  const uri = await freeUri(tips, root, wantedId);
  // Unlike `writeFile`, this fails if the file has appeared meanwhile.
  const edit = new vscode.WorkspaceEdit();
  edit.createFile(uri, { overwrite: false, contents: new TextEncoder().encode(text) });
  if (!(await vscode.workspace.applyEdit(edit))) throw new Refusal(`${uri.fsPath} cannot be created`);
  return uri;
}
