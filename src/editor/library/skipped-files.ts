import * as vscode from 'vscode';
import { join } from '../../base/paths';
import type { TipSet } from '../../tips/library';
import { groupSkipped, SKIP_REASONS } from '../../tips/skipped';
import { toUri } from '../locations';
import { asLabel } from '../plain-text';

/** Lists a folder's skipped files with their reasons, and opens the one that is picked. */
export async function showSkipped({ root, skipped = [] }: TipSet): Promise<void> {
  const items = groupSkipped(skipped).flatMap(({ reason, paths }) =>
    paths.map((path) => ({ path, label: asLabel(path), description: SKIP_REASONS[reason] })),
  );
  const picked = await vscode.window.showQuickPick(items, { placeHolder: 'Skipped files', matchOnDescription: true });
  if (picked) await vscode.commands.executeCommand('vscode.open', toUri(join(root, picked.path)));
}
