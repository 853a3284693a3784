import * as vscode from 'vscode';
import { whereAfter, type Edit } from '../../base/edits';
import { messageOf } from '../../base/limits';
import { plural } from '../../base/words';
import { fixAll } from '../../engine/fix-all';
import type { Analysis } from '../../engine/analysis';
import type { Finding } from '../../match/finding';
import { Disposables } from '../disposables';
import type { Documents } from '../documents';
import type { HintFilter } from '../hints/hint-filter';
import type { Hints } from '../hints/hints';
import { log } from '../log';
import { mention } from '../plain-text';
import { applyToDocument } from '../text-edits';
import type { TipStore } from '../library/tip-store';

const KIND = vscode.CodeActionKind.SourceFixAll.append('til');
// A save waits for this, so it gives up rather than hang.
const PATIENCE_MILLISECONDS = 3_000;

interface Prepared {
  readonly version: number;
  readonly edits: readonly Edit[];
  readonly fixCount: number;
}

/** `source.fixAll.til` and its command: the safe fixes of the hints that the user can see. */
export class FixAll extends Disposables implements vscode.CodeActionProvider {
  /** The work is done while VS Code can still cancel it, and the action's command only applies it. */
  private readonly prepared = new WeakMap<vscode.TextDocument, Prepared>();

  constructor(
    private readonly tips: TipStore,
    private readonly documents: Documents,
    private readonly filter: HintFilter,
    private readonly hints: Hints,
  ) {
    super();
    this.own(vscode.languages.registerCodeActionsProvider('*', this, { providedCodeActionKinds: [KIND] }));
    this.own(vscode.commands.registerCommand('til.fixAll', () => this.fixActiveFile()));
    this.own(
      vscode.commands.registerCommand('til.applyPreparedFixes', (document: vscode.TextDocument) => {
        const prepared = this.prepared.get(document);
        return prepared && applyToDocument(document, prepared.version, prepared.edits);
      }),
    );
  }

  async provideCodeActions(
    document: vscode.TextDocument,
    _: vscode.Range,
    { only }: vscode.CodeActionContext,
    token: vscode.CancellationToken,
  ): Promise<vscode.CodeAction[]> {
    const deadline = performance.now() + PATIENCE_MILLISECONDS;
    const shouldStop = (): boolean => token.isCancellationRequested || performance.now() > deadline;
    const prepared = only?.intersects(KIND) && (await this.prepare(document, shouldStop));
    if (!prepared || prepared.fixCount === 0) return [];
    this.prepared.set(document, prepared);
    const title = 'Apply all safe TIL fixes';
    return [
      Object.assign(new vscode.CodeAction(title, KIND), {
        command: { title, command: 'til.applyPreparedFixes', arguments: [document] },
      }),
    ];
  }

  private async fixActiveFile(): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    const prepared = document && (await this.prepare(document, () => false));
    if (!prepared) return;
    if (prepared.fixCount === 0) mention('This file has no safe fixes.');
    else if (await applyToDocument(document, prepared.version, prepared.edits))
      mention(`Applied ${plural(prepared.fixCount, 'safe fix', 'safe fixes')}.`);
  }

  /** Undefined after a failure, which it has reported. */
  private async prepare(document: vscode.TextDocument, isCancelled: () => boolean): Promise<Prepared | undefined> {
    const { version } = document;
    // A cloned repository's own tip can call any fix safe.
    const isTrusted = ({ tip }: Finding): boolean => vscode.workspace.isTrusted || tip.origin === 'builtin';
    const start = await this.documents.use(document, async (analysis) => {
      const wanted = await this.filter.wanted(document, analysis);
      if (!wanted.some(isTrusted)) return undefined;
      const hidden = this.hints.leftToLinters(document, wanted);
      return {
        file: analysis.source.file,
        hidden: hidden.map(({ tip, match }) => ({ id: tip.id, offset: match.mark.start })),
      };
    });
    const select = async (analysis: Analysis, edits: readonly Edit[]): Promise<Finding[]> => {
      // The linter has seen only the original text, and each pass moves what it reported.
      const hidden = (start?.hidden ?? []).map(({ id, offset }) => ({ id, ...whereAfter(edits, offset) }));
      const isShown = ({ tip, match: { mark } }: Finding): boolean =>
        !hidden.some((place) => place.id === tip.id && place.start <= mark.start && mark.start < place.end);
      return (await this.filter.wanted(document, analysis)).filter(isTrusted).filter(isShown);
    };
    try {
      const options = {
        select,
        unsafe: false,
        isCancelled: (): boolean => isCancelled() || document.version !== version,
      };
      return {
        ...(start ? await fixAll(await this.tips.engine(), start.file, options) : { edits: [], fixCount: 0 }),
        version,
      };
    } catch (error) {
      log().warn(`No fixes were applied to ${document.uri.fsPath}: ${messageOf(error)}`);
      mention(`No fixes were applied: ${messageOf(error)}.`);
      return undefined;
    }
  }
}
