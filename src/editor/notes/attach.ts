import * as vscode from 'vscode';
import { attach } from '../../authoring/attach';
import { Refusal } from '../../base/limits';
import type { Tip } from '../../tips/tip';
import { placeOf } from '../documents';
import { pickTip } from '../library/search-picker';
import type { TipStore } from '../library/tip-store';
import { toUri } from '../locations';
import { asNotice, mention } from '../plain-text';
import { applyToDocument } from '../text-edits';
import { tipIn } from '../tip-argument';
import { openSectionCopy, refuseFileOfMany } from './section-copy';

const isPlainNote = ({ origin, triggers }: Tip): boolean => origin !== 'builtin' && triggers.length === 0;

/** Writes the token at the cursor into the `about` of a note: the one with this id, or one that the user picks. */
export async function attachNote(tips: TipStore, id: unknown): Promise<void> {
  if (!vscode.window.activeTextEditor) return;
  const { document, selection } = vscode.window.activeTextEditor;
  const file = { ...placeOf(document), text: document.getText() };
  const offset = document.offsetAt(selection.start);
  const tip =
    typeof id === 'string'
      ? tipIn(await tips.wholeLibrary(), id)
      : await pickTip(tips, { placeholder: 'Which of your notes belongs here?', accepts: isPlainNote });
  if (!tip || tip.origin === 'builtin') return;
  const note = await vscode.workspace.openTextDocument(toUri(tip.file));
  const { version, isDirty } = note;
  try {
    refuseFileOfMany(tip);
    const engine = await tips.engine();
    if (tip.section) {
      await openSectionCopy(tip, async (text) => (await attach(engine, tip, text, file, offset)).edits);
      return;
    }
    const { name, edits } = await attach(engine, tip, note.getText(), file, offset);
    if (!(await applyToDocument(note, version, edits))) return;
    // The user's own unsaved changes are theirs to save.
    if (!isDirty && (await note.save())) tips.notice(tip.file);
    mention(`“${tip.title}” ${note.isDirty ? `will appear on ${name} once it is saved` : `now appears on ${name}`}.`);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    void vscode.window.showWarningMessage(asNotice(`${tip.id} was not attached: ${error.message}.`));
  }
}
