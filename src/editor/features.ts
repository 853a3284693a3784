import * as vscode from 'vscode';
import { addFolder } from './library/add-folder';
import { registerApplyFix } from './fixes/apply-fix';
import { registerAuthoring } from './authoring';
import { CodeActions } from './fixes/code-actions';
import { publishDiagnostics } from './hints/diagnostics';
import { Documents } from './documents';
import { FixAll } from './fixes/fix-all';
import { HintFilter } from './hints/hint-filter';
import { Hints } from './hints/hints';
import { Hovers } from './hints/hover';
import { LabelRetirement } from './hints/label-retirement';
import { openPlayground } from './playground';
import { Labels } from './hints/labels';
import { LearnedStore } from './hints/learned-store';
import { registerMuteCommands } from './hints/mute-commands';
import type { RuleRequest } from './notes/make-rule';
import { Marks } from './notes/marks';
import { Previews } from './fixes/previews';
import { Reader } from './reader/reader';
import { registerSearch } from './library/search-picker';
import { showStatus } from './hints/status-bar';
import { registerTipCommands } from './library/tip-commands';
import { noteMachine } from './library/remote';
import { homeFolder } from './library/tip-folders';
import { inBackground } from './log';
import { TipStore } from './library/tip-store';
import { registerTerminal } from './terminal';
import { fileView } from './views/file-view';
import { libraryView } from './views/library-view';
import { matchesView } from './views/matches-view';

export function registerFeatures(context: vscode.ExtensionContext): void {
  const { extensionUri, globalState, subscriptions } = context;
  inBackground(noteMachine(context, homeFolder()));
  const tips = new TipStore(extensionUri);
  const learned = new LearnedStore(globalState);
  const filter = new HintFilter(learned);
  const documents = new Documents(tips);
  const hints = new Hints(documents, filter, tips.onDidChange);
  const reader = new Reader(extensionUri, tips, learned);
  const retirement = new LabelRetirement(globalState, filter.commits);
  const marks = new Marks(documents, hints, learned);
  const previews = new Previews();

  subscriptions.push(
    tips,
    learned,
    filter,
    documents,
    hints,
    reader,
    previews,
    publishDiagnostics(hints),
    retirement,
    new Labels(hints, learned, retirement),
    marks,
    showStatus(hints, marks, documents),
    vscode.languages.registerHoverProvider('*', new Hovers(documents, learned)),
    vscode.languages.registerCodeActionsProvider('*', new CodeActions(documents, filter), CodeActions.metadata),
    registerApplyFix(tips, documents, previews),
    new FixAll(tips, documents, filter, hints),
    fileView(documents, hints, marks, filter),
    libraryView(tips, learned),
    matchesView(tips, learned),
    registerTipCommands(tips, learned, reader),
    vscode.commands.registerCommand('til.openPlayground', () => openPlayground(extensionUri, retirement)),
    registerMuteCommands(tips, learned),
    registerSearch(tips, reader),
    registerAuthoring(tips),
    registerTerminal(tips, learned, globalState),
    vscode.commands.registerCommand('til.attachNote', async (id?: unknown) =>
      (await import('./notes/attach')).attachNote(tips, id),
    ),
    vscode.commands.registerCommand('til.makeRule', async (request: RuleRequest) =>
      (await import('./notes/make-rule')).makeRule(tips, request),
    ),
    vscode.commands.registerCommand('til.addFolder', (uri?: unknown) =>
      addFolder(tips, uri instanceof vscode.Uri ? uri : undefined),
    ),
  );
}
