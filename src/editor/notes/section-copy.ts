import * as vscode from 'vscode';
import { headingText, toYaml } from '../../authoring/note-text';
import { applyEdits, type Edit } from '../../base/edits';
import { Refusal } from '../../base/limits';
import type { Tip } from '../../tips/tip';
import { mention } from '../plain-text';

/** Front matter speaks for a whole file, and would make one note of all its sections. */
export function refuseFileOfMany({ holdsSections }: Tip): void {
  if (holdsSections) throw new Refusal('it is a file of many notes, so name one of them');
}

/** Opens a section as a new, unsaved note with these edits. The file that it is in stays as it is. */
export async function openSectionCopy(
  { title, tags, body }: Tip,
  editsFor: (text: string) => readonly Edit[] | Promise<readonly Edit[]>,
): Promise<void> {
  const text = `${tags.length > 0 ? `---\n${toYaml({ tags })}---\n` : ''}# ${headingText(title)}\n\n${body}\n`;
  const content = applyEdits(text, await editsFor(text));
  const copy = await vscode.workspace.openTextDocument({ language: 'markdown', content });
  await vscode.window.showTextDocument(copy, { viewColumn: vscode.ViewColumn.Beside, preview: false });
  mention('This note shares its file with others, so here is a copy. Save it in a tips folder to turn it on.');
}
