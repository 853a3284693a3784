import * as vscode from 'vscode';
import { setKeys } from '../../authoring/set-keys';
import { Refusal } from '../../base/limits';
import type { TipStore } from '../library/tip-store';
import { toUri } from '../locations';
import { asNotice, mention } from '../plain-text';
import { applyToDocument } from '../text-edits';
import { tipIn } from '../tip-argument';
import { openSectionCopy, refuseFileOfMany } from './section-copy';

export interface RuleRequest {
  readonly id: string;
  readonly keys: object;
}

/** Opens the note with a trigger added and not saved, so that its author reads it before it gives any hint. */
export async function makeRule(tips: TipStore, { id, keys }: RuleRequest): Promise<void> {
  const tip = tipIn(await tips.wholeLibrary(), id);
  if (!tip || tip.origin === 'builtin') return;
  const note = await vscode.workspace.openTextDocument(toUri(tip.file));
  try {
    refuseFileOfMany(tip);
    if (tip.section) {
      await openSectionCopy(tip, (text) => setKeys(text, keys));
      return;
    }
    const edits = setKeys(note.getText(), keys);
    await vscode.window.showTextDocument(note, { viewColumn: vscode.ViewColumn.Beside, preview: false });
    if (await applyToDocument(note, note.version, edits)) mention('Read the rule, and save the note to turn it on.');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    void vscode.window.showWarningMessage(asNotice(`${tip.id} got no rule: ${error.message}.`));
  }
}
