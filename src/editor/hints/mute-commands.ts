import * as vscode from 'vscode';
import type { Level } from '../../engine/mute/settings';
import type { Tip } from '../../tips/tip';
import type { LearnedStore } from './learned-store';
import { asLabel, mention } from '../plain-text';
import { tipIdOf, tipIn, type TipArgument } from '../tip-argument';
import type { TipStore } from '../library/tip-store';

const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
const UNDO = 'Undo with “TIL: Review Learned and Muted Tips”.';

interface Choice extends vscode.QuickPickItem {
  readonly run: () => Thenable<void>;
}

/** One of the settings files. */
interface Scope {
  readonly name: string;
  readonly target: vscode.ConfigurationTarget;
  readonly folder?: vscode.WorkspaceFolder;
}

const USER: Scope = { name: 'for me', target: Global };
const SHARED: Scope = { name: 'in this workspace', target: Workspace };

/** Without a workspace file, the one folder's settings are the workspace's. */
function allScopes(): Scope[] {
  const { workspaceFile, workspaceFolders = [] } = vscode.workspace;
  return [
    USER,
    SHARED,
    ...(workspaceFile ? workspaceFolders : []).map((folder) => ({
      name: `in ${folder.name}`,
      target: WorkspaceFolder,
      folder,
    })),
  ];
}

function levelsIn({ target, folder }: Scope): Record<string, unknown> {
  const setting = vscode.workspace.getConfiguration('til', folder ?? null).inspect<Record<string, unknown>>('severity');
  return {
    ...(folder ? setting?.workspaceFolderValue : target === Global ? setting?.globalValue : setting?.workspaceValue),
  };
}

function setLevel(key: string, level: Level | undefined, scope: Scope): Thenable<void> {
  const entries = Object.entries({ ...levelsIn(scope), [key]: level }).filter(([, value]) => value !== undefined);
  const levels = entries.length > 0 ? Object.fromEntries(entries) : undefined;
  return vscode.workspace.getConfiguration('til', scope.folder ?? null).update('severity', levels, scope.target);
}

async function mute(tip: Tip): Promise<void> {
  const choice = (label: string, description: string, key: string, level: Level, scope = USER): Choice => ({
    label: asLabel(label),
    description,
    run: () => setLevel(key, level, scope),
  });
  const choices = [
    choice('Turn it off', 'for me', tip.id, 'off'),
    ...(vscode.workspace.workspaceFolders
      ? [choice('Turn it off in this workspace', 'in the shared settings', tip.id, 'off', SHARED)]
      : []),
    choice('Show it on hover only', 'for me', tip.id, 'hover'),
    ...tip.tags.map((tag) => choice(`Turn off all tips tagged ${tag}`, 'for me', `#${tag}`, 'off')),
  ];
  const chosen = await vscode.window.showQuickPick(choices, { placeHolder: `Mute “${asLabel(tip.title)}”` });
  await chosen?.run();
  if (chosen) mention(`Muted. ${UNDO}`);
}

async function review(tips: TipStore, learned: LearnedStore): Promise<void> {
  const library = await tips.wholeLibrary();
  const choice = (key: string, description: string, run: Choice['run']): Choice => ({
    label: asLabel(library.get(key)?.title ?? key),
    description: asLabel(description),
    run,
  });
  const choices = [
    ...Object.entries(learned.tips).map(([id, date]) =>
      choice(id, `learned ${new Date(date).toLocaleDateString(vscode.env.language)}`, () => learned.remove([id])),
    ),
    ...Object.entries(learned.notAbout?.notes ?? {}).flatMap(([id, subjects = []]) =>
      subjects.map((subject) => choice(id, `not about ${subject}`, () => learned.judge(id, subject, true))),
    ),
    ...allScopes().flatMap((scope) =>
      Object.entries(levelsIn(scope))
        .filter(([, level]) => level === 'off' || level === 'hover')
        .map(([key, level]) =>
          choice(key, `${level === 'off' ? 'off' : 'hover only'} ${scope.name}`, () => setLevel(key, undefined, scope)),
        ),
    ),
  ];
  if (choices.length === 0) mention('No tips are learned or muted.');
  else
    for (const { run } of (await vscode.window.showQuickPick(choices, {
      canPickMany: true,
      placeHolder: 'Tick the tips to bring back',
    })) ?? [])
      await run();
}

/** Older versions of VS Code lack the command; there the hover closes when the mouse leaves. */
function hideHover(): Thenable<unknown> {
  return vscode.commands.executeCommand('editor.action.hideHover').then(undefined, () => undefined);
}

export function registerMuteCommands(tips: TipStore, learned: LearnedStore): vscode.Disposable {
  const forTip = (command: string, run: (id: string) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(command, (argument: TipArgument) => run(tipIdOf(argument)));
  return vscode.Disposable.from(
    forTip('til.gotIt', async (id) => {
      await learned.add(id);
      mention(`Got it. ${UNDO}`);
      await hideHover();
    }),
    vscode.commands.registerCommand('til.notAbout', async ({ id, subject }: { id: string; subject: string }) => {
      await learned.judge(id, subject, false);
      mention(`That note no longer appears on ${subject}. ${UNDO}`);
      await hideHover();
    }),
    forTip('til.unlearn', async (id) => learned.unlearn(id, (await tips.library()).tips)),
    vscode.commands.registerCommand('til.mute', async (argument: TipArgument) => {
      const tip = tipIn(await tips.library(), argument);
      if (tip) await mute(tip);
    }),
    vscode.commands.registerCommand('til.review', () => review(tips, learned)),
  );
}
