import * as vscode from 'vscode';
import { frontMatterOf } from '../../authoring/front-matter-span';
import { plural } from '../../base/words';
import { Engine } from '../../engine';
import { Library } from '../../tips/library';
import type { Problem, Tip } from '../../tips/tip';
import { asNotice, mention } from '../plain-text';
import type { TipStore } from '../tip-store';
import { scanWorkspace } from '../workspace-scan';

/** Peeks at the places where this version of a tip matches, and says in a few words what was found. */
export async function showTipMatches(tips: TipStore, tip: Tip, document: vscode.TextDocument): Promise<string> {
  const { grammars, project } = (await tips.engine()).options;
  const library = new Library([{ root: tip.root, origin: tip.origin, tips: [tip], problems: [] }]);
  const onProblem = ({ message }: Problem): void => void vscode.window.showWarningMessage(asNotice(message));
  const engine = new Engine({ grammars, project, library, onProblem });

  const options = { location: vscode.ProgressLocation.Notification, title: 'TIL: Finding matches', cancellable: true };
  const { matches, skipped, isCancelled } = await vscode.window.withProgress(options, async (progress, token) => {
    let reported = 0;
    const scan = await scanWorkspace(engine, (analysis) => analysis.all(), token, (done, total) => {
      progress.report({ message: `${done} of ${plural(total, 'file')}`, increment: (100 * (done - reported)) / total });
      reported = done;
    });
    return { ...scan, isCancelled: token.isCancellationRequested };
  });

  const files = new Set(matches.map(({ uri }) => uri.toString()));
  const outcome = [
    matches.length === 0 ? 'no matches' : `${plural(matches.length, 'match', 'matches')} in ${plural(files.size, 'file')}`,
    isCancelled ? ' before it was cancelled' : '',
    skipped.length > 0 ? `, ${skipped.length} skipped (see Output)` : '',
  ].join('');
  // A peek would pull back someone who has moved on to another file.
  if (matches.length === 0 || vscode.window.activeTextEditor?.document !== document) mention(`${tip.title}: ${outcome}`);
  else {
    const locations = matches.map(({ uri, range }) => new vscode.Location(uri, range));
    const belowRule = document.positionAt(frontMatterOf(document.getText())?.end ?? 0);
    await vscode.commands.executeCommand('editor.action.peekLocations', document.uri, belowRule, locations, 'peek');
  }
  return outcome;
}
