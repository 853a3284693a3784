import * as vscode from 'vscode';
import type { Edit } from '../base/edits';
import { at } from '../base/span';
import { fixFor } from '../fix/fix-for';
import type { Finding } from '../match/finding';
import type { Documents } from './documents';
import { toRange } from './locations';
import { mention } from './plain-text';

/** Names a finding in one version of a document. It carries no edit, so a command link cannot be made to write code. */
export interface FindingReference {
  readonly uri: string;
  readonly version: number;
  readonly tip: string;
  readonly offset: number;
}

export function referTo(document: vscode.TextDocument, { tip, match }: Finding): FindingReference {
  return { uri: document.uri.toString(), version: document.version, tip: tip.id, offset: match.mark.start };
}

/** One workspace edit is one undo step, and VS Code rejects it if the text changes while it is on its way. */
export async function applyToDocument(document: vscode.TextDocument, edits: readonly Edit[]): Promise<boolean> {
  const change = new vscode.WorkspaceEdit();
  for (const edit of edits) change.replace(document.uri, toRange(document, edit), edit.text);
  return vscode.workspace.applyEdit(change);
}

export async function applyFix(documents: Documents, { uri, version, tip, offset }: FindingReference): Promise<boolean> {
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
  const fix = document && (await documents.use(document, async (analysis) => {
    const finding = (await analysis.at(at(offset))).find((found) => found.tip.id === tip && found.match.mark.start === offset);
    return finding && fixFor(finding);
  }));
  if (fix && document.version === version) return applyToDocument(document, fix.edits);
  mention('The code has changed since that fix was offered, so it was not applied.');
  return false;
}
