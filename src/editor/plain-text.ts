import * as vscode from 'vscode';
import { withoutBackticks } from '../render/markdown-text';

/** For quick picks, menus and the status bar, which would draw `$(name)` as an icon. */
export function asLabel(text: string): string {
  return withoutBackticks(text).replace(/\s+/g, ' ').replaceAll('$(', '$\u200b(');
}

/** For notifications, which would make `[text](command:…)` a link that runs the command. */
export function asNotice(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** A remark that does not deserve a notification. */
export function mention(text: string): void {
  vscode.window.setStatusBarMessage(`TIL: ${asLabel(text)}`, 5_000);
}

export function commandUri(command: string, ...args: unknown[]): vscode.Uri {
  // VS Code decodes the query twice on its way to the command.
  return vscode.Uri.from({ scheme: 'command', path: command, query: encodeURIComponent(JSON.stringify(args)) });
}
