import * as vscode from 'vscode';
import { draftRunNote } from '../../authoring/draft-run-note';
import { OutputEnds } from '../../recall/terminal/output-ends';
import type { Run } from '../../recall/terminal/run-notes';
import { chooseFolder } from '../authoring/choose-folder';
import { freeUri } from '../authoring/free-uri';
import type { TipStore } from '../library/tip-store';
import type { Runs } from './runs';
import { isTerminalOn } from './setting';

/** Opens an unsaved note about the active terminal's last command. `options` may be `{ folder }`. */
export async function newNoteFromRun(tips: TipStore, runs: Runs, options: unknown): Promise<vscode.Uri | undefined> {
  const terminal = vscode.window.activeTerminal;
  const known = terminal && runs.lastIn(terminal);
  const run = terminal && isTerminalOn() ? await completed(known) : undefined;
  if (!run) {
    void vscode.window.showInformationMessage(
      isTerminalOn()
        ? 'Run a command in a terminal that has shell integration, then run this command again.'
        : 'The setting til.terminal is off, so TIL Inline does not read the terminal.',
    );
    return undefined;
  }
  const root = await chooseFolder(tips, known?.folder, (options as { folder?: unknown } | undefined)?.folder);
  if (root === undefined) return undefined;
  const { id, parts } = draftRunNote(run);
  const [before, title, after] = parts;
  // With a path, an untitled file is saved there without a question.
  const uri = (await freeUri(tips, root, id)).with({ scheme: 'untitled' });
  const editor = await vscode.window.showTextDocument(await vscode.workspace.openTextDocument(uri), { preview: false });
  await editor.insertSnippet(new vscode.SnippetString().appendText(before).appendPlaceholder(title).appendText(after));
  return uri;
}

/**
 * Before the first such note nothing is read, and the output of a very short command can be missed. The terminal then
 * still has both, and gives them only through the clipboard.
 */
async function completed(known: Run | undefined): Promise<Run | undefined> {
  if (known && (known.output.trim() !== '' || !known.exitCode)) return known;
  const { clipboard } = vscode.env;
  const before = await clipboard.readText();
  const copy = async (command: string): Promise<string> => {
    await clipboard.writeText('');
    await vscode.commands.executeCommand(`workbench.action.terminal.${command}`);
    return clipboard.readText();
  };
  try {
    const commandLine = known?.commandLine ?? (await copy('copyLastCommand'));
    const output = new OutputEnds();
    output.add(await copy('copyLastCommandOutput'));
    return commandLine.trim() === '' ? undefined : { commandLine, output: output.text, exitCode: known?.exitCode };
  } finally {
    await clipboard.writeText(before);
  }
}
