import * as vscode from 'vscode';
import { addFolder } from './add-folder';
import { applyFix, type FindingReference } from './apply-fix';
import { registerAuthoring } from './authoring';
import { CodeActions } from './code-actions';
import { Diagnostics } from './diagnostics';
import { Documents } from './documents';
import { Hovers } from './hover';
import { folderOf } from './locations';
import { asNotice } from './plain-text';
import { Reader } from './reader';
import { registerSearch, searchTips } from './search-picker';
import { TipStore } from './tip-store';

export function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  const tips = new TipStore(extensionUri);
  const documents = new Documents(tips);
  const reader = new Reader(extensionUri, tips);

  async function openTip(id?: unknown): Promise<void> {
    if (typeof id !== 'string') return searchTips(tips, reader);
    const uri = vscode.window.activeTextEditor?.document.uri;
    const folder = uri && folderOf(uri);
    const tip = (await tips.library()).get(id, folder) ?? (await tips.wholeLibrary()).get(id, folder);
    if (tip) await reader.show(tip);
    else void vscode.window.showWarningMessage(asNotice(`There is no tip “${id}”.`));
  }

  subscriptions.push(
    tips,
    documents,
    reader,
    new Diagnostics(documents, tips.onDidChange),
    vscode.languages.registerHoverProvider('*', new Hovers(documents)),
    vscode.languages.registerCodeActionsProvider('*', new CodeActions(documents), CodeActions.metadata),
    registerSearch(tips, reader),
    registerAuthoring(tips),
    vscode.commands.registerCommand('til.addFolder', (uri?: unknown) => addFolder(tips, uri instanceof vscode.Uri ? uri : undefined)),
    vscode.commands.registerCommand('til.openTip', openTip),
    vscode.commands.registerCommand('til.applyFix', (reference: FindingReference) => applyFix(documents, reference)),
  );
}
