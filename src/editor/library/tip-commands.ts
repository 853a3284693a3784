import * as vscode from 'vscode';
import type { LearnedStore } from '../hints/learned-store';
import { log } from '../log';
import { asNotice } from '../plain-text';
import type { Reader } from '../reader/reader';
import { tipIdOf, tipIn, type TipArgument } from '../tip-argument';
import type { TipStore } from './tip-store';

export function registerTipCommands(tips: TipStore, learned: LearnedStore, reader: Reader): vscode.Disposable {
  async function openTip(argument: TipArgument): Promise<void> {
    if (argument === undefined) return vscode.commands.executeCommand('til.search');
    const tip = tipIn(await tips.library(), argument) ?? tipIn(await tips.wholeLibrary(), argument);
    if (tip) await reader.show(tip);
    else void vscode.window.showWarningMessage(asNotice(`There is no tip “${tipIdOf(argument)}”.`));
  }

  /** One that is not learned or on show, while there is such a tip. */
  async function randomTip(): Promise<void> {
    const all = (await tips.wholeLibrary()).tips;
    const fresh = all.filter((tip) => !learned.has(tip) && tip !== reader.tip);
    const pool = fresh.length > 0 ? fresh : all;
    const tip = pool[Math.floor(Math.random() * pool.length)];
    if (tip) await reader.show(tip);
  }

  return vscode.Disposable.from(
    vscode.commands.registerCommand('til.openTip', openTip),
    vscode.commands.registerCommand('til.randomTip', randomTip),
    vscode.commands.registerCommand('til.showLog', () => {
      log().show();
    }),
  );
}
