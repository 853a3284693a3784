// In a remote window the extension runs on the other machine, while the user's notes are likely on their own.
import * as vscode from 'vscode';
import { toUri } from '../locations';

const HOME_KEY = 'til.localHome';
// VS Code turns this scheme into `file` on the side of the window.
const LOCAL = 'vscode-local://';

let remote: { readonly localHome: string | undefined } | undefined;

/** No API names the local home from afar. But `globalState` stays with the window, so a local one leaves it there. */
export async function noteMachine(context: vscode.ExtensionContext, home: string | undefined): Promise<void> {
  const { globalState, extension } = context;
  const known = globalState.get<string>(HOME_KEY);
  if (extension.extensionKind === vscode.ExtensionKind.Workspace && vscode.env.remoteName !== undefined)
    remote = { localHome: known };
  else if (home !== undefined && toUri(home).path !== known) await globalState.update(HOME_KEY, toUri(home).path);
}

export function isRemote(): boolean {
  return remote !== undefined;
}

/** The user's own computer, as seen from a remote window. */
export function localMachine(): { root: string; home: string | undefined } | undefined {
  return remote && { root: `${LOCAL}/`, home: remote.localHome && LOCAL + remote.localHome };
}
