import * as vscode from 'vscode';
import { abbreviate } from '../../base/lines';
import { asLabel } from '../plain-text';
import type { Recalled } from './recalled';

const LONGEST_TITLE = 60;

/** The title of the last command's note. */
export function showRecalled(recalled: Recalled): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('til.terminal', vscode.StatusBarAlignment.Left, -10);
  item.name = 'TIL Inline: Terminal';

  function update(): void {
    if (!recalled.current) {
      item.hide();
      return;
    }
    const { tip, reason } = recalled.current;
    const title = asLabel(tip.title);
    const label = `${tip.origin === 'builtin' ? 'A tip' : 'A note'} on this ${reason}: ${title}`;
    item.text = `$(${reason === 'error' ? 'lightbulb' : 'note'}) ${abbreviate(title, LONGEST_TITLE)}`;
    item.backgroundColor = reason === 'error' ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    item.tooltip = label;
    item.accessibilityInformation = { label };
    item.command = { title: 'Read Tip', command: 'til.openTip', arguments: [{ tip }] };
    item.show();
  }

  return vscode.Disposable.from(item, recalled.onDidChange(update));
}
