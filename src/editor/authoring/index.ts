import * as vscode from 'vscode';
import type { TipStore } from '../library/tip-store';
import { TipCompletions } from './completions';
import { TipLenses } from './lenses';
import { PairActions, type PairReference } from './pair-actions';
import { TipFiles } from './tip-files';

// By name and not by language, as other extensions claim some Markdown files.
const NOTES: vscode.DocumentSelector = [{ language: 'markdown' }, { pattern: '**/*.{md,mdx,markdown}' }];

/** Everything for writing tips. Its parsers are loaded by the first tip that is opened or made. */
export function registerAuthoring(tips: TipStore): vscode.Disposable {
  const { commands, languages } = vscode;
  const files = new TipFiles(tips);
  const lenses = new TipLenses(files, tips);
  const actions = new PairActions(files, tips);
  return vscode.Disposable.from(
    files,
    lenses,
    languages.registerCodeLensProvider(NOTES, lenses),
    languages.registerCompletionItemProvider(NOTES, new TipCompletions(files), ' '),
    languages.registerCodeActionsProvider(NOTES, actions, PairActions.metadata),
    commands.registerCommand('til.newTip', async (options?: unknown) =>
      (await import('./new-tip')).newTip(tips, options),
    ),
    commands.registerCommand('til.runExamples', (uri: vscode.Uri) => lenses.runExamples(uri)),
    commands.registerCommand('til.showTipMatches', (uri: vscode.Uri) => lenses.showMatches(uri)),
    commands.registerCommand('til.addProposedFix', (reference: PairReference) => actions.apply(reference)),
  );
}
