import * as vscode from 'vscode';

export const TERMINAL_SETTING = 'til.terminal';

/** A workspace can turn it off, but not back on for a user who has turned it off. */
export function isTerminalOn(): boolean {
  const settings = vscode.workspace.getConfiguration();
  return settings.get(TERMINAL_SETTING) !== false && settings.inspect(TERMINAL_SETTING)?.globalValue !== false;
}
