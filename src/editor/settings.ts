import * as vscode from 'vscode';
import { chosenLevel, readSettings, type Settings } from '../engine/mute/settings';
import type { Tip } from '../tips/tip';
import { toUri } from './locations';
import { log } from './log';

export const SHARED_SETTINGS = ['til.severity', 'til.exclude', 'til.onlyChangedLines'];

export function settingsOf(folder: string | undefined): Settings {
  const section = vscode.workspace.getConfiguration('til', folder === undefined ? null : toUri(folder));
  return readSettings(
    (name) => section.get(name),
    (message) => {
      log().warn(message);
    },
  );
}

export function isTurnedOff(tip: Tip, folder: string | undefined): boolean {
  return chosenLevel(settingsOf(folder), tip) === 'off';
}
