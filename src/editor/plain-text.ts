import * as vscode from 'vscode';
import { withoutBackticks } from '../render/markdown-text';

/** One line, with no character that is invisible or turns the text after it round. */
export function asLine(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/**
 * For quick picks, menus and the status bar. They draw `$(name)` as an icon, and a quick pick's tooltips are Markdown.
 */
export function asLabel(text: string): string {
  return asNotice(withoutBackticks(text)).replaceAll('$(', '$\u200b(');
}

/** For notifications, which would make `[text](command:…)` a link that runs the command. */
export function asNotice(text: string): string {
  return asLine(text).replaceAll('](', ']\u200b(');
}

/** A remark that does not deserve a notification. */
export function mention(text: string): void {
  vscode.window.setStatusBarMessage(`TIL: ${asLabel(text)}`, 5_000);
}

export function commandUri(command: string, ...args: unknown[]): vscode.Uri {
  // How often VS Code decodes the query depends on where the link is, so no `%` may be left to decode once too often.
  const query = encodeURIComponent(JSON.stringify(args).replaceAll('%', '\\u0025'));
  return vscode.Uri.from({ scheme: 'command', path: command, query });
}

/** Markdown for a hover. */
export function commandLink(label: string, command: string, argument: unknown): string {
  return `[${label}](${commandUri(command, argument).toString()})`;
}
