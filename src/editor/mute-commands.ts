import * as vscode from 'vscode';
import type { Level } from '../mute/settings';
import type { Tip } from '../tips/tip';
import type { LearnedStore } from './learned-store';
import { asLabel, mention } from './plain-text';
import { tipIdOf, type TipArgument } from './tip-argument';
import type { TipStore } from './tip-store';

const { Global, Workspace } = vscode.ConfigurationTarget;
const UNDO = 'Undo with “TIL: Review Learned and Muted Tips”.';

interface Choice extends vscode.QuickPickItem {
  readonly run: () => Thenable<void>;
}

function levelsIn(target: vscode.ConfigurationTarget): Record<string, unknown> {
  const setting = vscode.workspace.getConfiguration('til', null).inspect<Record<string, unknown>>('severity');
  return { ...(target === Global ? setting?.globalValue : setting?.workspaceValue) };
}

function setLevel(key: string, level: Level | undefined, target: vscode.ConfigurationTarget): Thenable<void> {
  const entries = Object.entries({ ...levelsIn(target), [key]: level }).filter(([, value]) => value !== undefined);
  return vscode.workspace.getConfiguration('til', null).update('severity', entries.length > 0 ? Object.fromEntries(entries) : undefined, target);
}

async function mute(tip: Tip): Promise<void> {
  const choice = (label: string, description: string, key: string, level: Level, target = Global): Choice =>
    ({ label: asLabel(label), description, run: () => setLevel(key, level, target) });
  const choices = [
    choice('Turn it off', 'for me', tip.id, 'off'),
    ...(vscode.workspace.workspaceFolders ? [choice('Turn it off in this workspace', 'in the shared settings', tip.id, 'off', Workspace)] : []),
    choice('Show it on hover only', 'for me', tip.id, 'hover'),
    ...tip.tags.map((tag) => choice(`Turn off all tips tagged ${tag}`, 'for me', `#${tag}`, 'off')),
  ];
  const chosen = await vscode.window.showQuickPick(choices, { placeHolder: `Mute “${asLabel(tip.title)}”` });
  await chosen?.run();
  if (chosen) mention(`Muted. ${UNDO}`);
}

async function review(tips: TipStore, learned: LearnedStore): Promise<void> {
  const library = await tips.wholeLibrary();
  const choice = (key: string, description: string, run: Choice['run']): Choice =>
    ({ label: asLabel(library.get(key)?.title ?? key), description: asLabel(description), run });
  const choices = [
    ...Object.entries(learned.tips).map(([id, date]) => choice(id, `learned ${new Date(date).toLocaleDateString(vscode.env.language)}`, () => learned.remove([id]))),
    ...[Global, Workspace].flatMap((target) =>
      Object.entries(levelsIn(target))
        .filter(([, level]) => level === 'off' || level === 'hover')
        .map(([key, level]) => choice(key, `${level === 'off' ? 'off' : 'hover only'} ${target === Global ? 'for me' : 'in this workspace'}`, () => setLevel(key, undefined, target))),
    ),
  ];
  if (choices.length === 0) mention('No tips are learned or muted.');
  else for (const { run } of (await vscode.window.showQuickPick(choices, { canPickMany: true, placeHolder: 'Tick the tips to bring back' })) ?? []) await run();
}

export function registerMuteCommands(tips: TipStore, learned: LearnedStore): vscode.Disposable {
  const forTip = (command: string, run: (id: string) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(command, (argument: TipArgument) => run(tipIdOf(argument)));
  return vscode.Disposable.from(
    forTip('til.gotIt', async (id) => {
      await learned.add(id);
      mention(`Got it. ${UNDO}`);
      // Older versions of VS Code lack the command; there the hover closes when the mouse leaves.
      await vscode.commands.executeCommand('editor.action.hideHover').then(undefined, () => undefined);
    }),
    forTip('til.unlearn', (id) => learned.remove([id])),
    forTip('til.mute', async (id) => {
      const tip = (await tips.library()).get(id);
      if (tip) await mute(tip);
    }),
    vscode.commands.registerCommand('til.review', () => review(tips, learned)),
  );
}
