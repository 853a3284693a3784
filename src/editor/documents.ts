import * as vscode from 'vscode';
import { messageOf, Refusal } from '../base/limits';
import { below } from '../base/paths';
import type { Engine } from '../engine/engine';
import type { Analysis } from '../engine/analysis';
import { isInstalled, isMinified, isVendored, Minified } from '../project/vendored';
import { languageOfDocument } from '../languages';
import type { SourceFile } from '../syntax/source';
import { Disposables } from './disposables';
import { folderOf, toPath } from './locations';
import { log } from './log';
import type { TipStore } from './library/tip-store';

interface Analyzed {
  readonly analysis: Analysis;
  readonly version: number;
  readonly engine: Engine;
}

interface Tracked {
  /** Work on one document runs in turn, so a tree is never freed while something reads it. */
  queue: Promise<unknown>;
  latest?: Analyzed;
  refusal?: string;
}

// A tree takes about 30 times the memory of its text, and parsing again is quick.
const TREES_KEPT = 8;

/** Diffs against git, output panes and the like have schemes of their own, and are not the user's code to change. */
export function isUsersCode({ uri }: vscode.TextDocument): boolean {
  const isOwnScheme = ['file', 'untitled', 'vscode-remote', 'vscode-notebook-cell'].includes(uri.scheme);
  return isOwnScheme || (vscode.workspace.workspaceFolders ?? []).some((folder) => folder.uri.scheme === uri.scheme);
}

/** A cell's own URI is in no workspace folder, so it stands where its notebook does. */
function fileOf({ uri }: vscode.TextDocument): vscode.Uri {
  if (uri.scheme !== 'vscode-notebook-cell') return uri;
  return vscode.workspace.notebookDocuments.find((notebook) => notebook.uri.path === uri.path)?.uri ?? uri;
}

function isOthersCode({ folder, path }: Omit<SourceFile, 'text'>): boolean {
  return folder === undefined ? isInstalled(path) : isVendored(below(folder, path) ?? '');
}

export function placeOf(document: vscode.TextDocument): Omit<SourceFile, 'text'> {
  const { languageId } = document;
  const uri = fileOf(document);
  const path = toPath(uri);
  return { path, language: languageOfDocument(languageId, path, document.lineAt(0).text), folder: folderOf(uri) };
}

/** Keeps each open document's analysis in step with its text. */
export class Documents extends Disposables {
  /** Least recently used first. */
  private readonly tracked = new Map<vscode.TextDocument, Tracked>();
  /** Documents that were checked for lines passed over since they were opened or saved. Half-typed code is not news. */
  private readonly checked = new WeakSet<vscode.TextDocument>();
  /** What the log last said of each, which auto-save would otherwise repeat. */
  private readonly passedOver = new WeakMap<vscode.TextDocument, string>();

  constructor(private readonly tips: TipStore) {
    super();
    this.own(
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.release(document);
        this.checked.delete(document);
        this.passedOver.delete(document);
      }),
    );
    this.own(
      vscode.workspace.onDidSaveTextDocument((document) => {
        if (this.checked.delete(document)) void this.use(document, () => Promise.resolve());
      }),
    );
  }

  /** Gives undefined if the document is not one for tips, is refused, or changed before `look` was done. */
  use<Result>(
    document: vscode.TextDocument,
    look: (analysis: Analysis, engine: Engine) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (!isUsersCode(document) || document.isClosed) return Promise.resolve(undefined);
    const state = this.touch(document);
    const result = state.queue.then(async () => {
      try {
        const current = await this.analyze(document, state);
        const seen = current && (await look(current.analysis, current.engine));
        if (current && !this.checked.has(document)) await this.logPassedOver(document, current.analysis);
        state.refusal = undefined;
        return current?.version === document.version ? seen : undefined;
      } catch (error) {
        this.report(document, state, error);
        return undefined;
      }
    });
    state.queue = result;
    return result;
  }

  /** As `use`, for a look at all its notes. That waits for the workspace to be read, and hints and hovers must not. */
  async useWithNotes<Result>(
    document: vscode.TextDocument,
    look: (analysis: Analysis) => Promise<Result>,
  ): Promise<Result | undefined> {
    const prepared = await this.prepareNotes(document);
    const seen = await this.use(document, async (analysis, engine) =>
      engine === prepared ? { result: await look(analysis) } : 'outdated',
    );
    return seen === 'outdated' ? this.useWithNotes(document, look) : seen?.result;
  }

  /** An engine that places the document's notes without reading the workspace. `use` may meet a newer one. */
  async prepareNotes(document: vscode.TextDocument): Promise<Engine | undefined> {
    if (!isUsersCode(document) || document.isClosed) return undefined;
    const engine = await this.tips.engine();
    await engine.prepareNotes(placeOf(document));
    return engine === (await this.tips.engine()) ? engine : this.prepareNotes(document);
  }

  /** Why the document gets no hints, if it is over a limit or broke the parser. */
  refusalOf(document: vscode.TextDocument): string | undefined {
    return this.tracked.get(document)?.refusal;
  }

  release(document: vscode.TextDocument): void {
    const state = this.tracked.get(document);
    this.tracked.delete(document);
    void state?.queue.then(() => state.latest?.analysis.source.dispose());
  }

  private touch(document: vscode.TextDocument): Tracked {
    const state = this.tracked.get(document) ?? { queue: Promise.resolve() };
    this.tracked.delete(document);
    this.tracked.set(document, state);
    const parsed = [...this.tracked].filter(([, other]) => other.latest);
    for (const [oldest] of parsed.slice(0, -TREES_KEPT)) this.release(oldest);
    return state;
  }

  private async analyze(document: vscode.TextDocument, state: Tracked): Promise<Analyzed | undefined> {
    const engine = await this.tips.engine();
    const { latest } = state;
    if (latest?.version === document.version && latest.engine === engine && !latest.analysis.source.isBroken)
      return latest;
    const place = placeOf(document);
    if (!engine.covers(place) || isOthersCode(place)) return undefined;
    const { version } = document;
    const text = document.getText();
    if (isMinified(text)) throw new Minified();
    state.latest = { analysis: await engine.analyze({ ...place, text }, latest?.analysis.source), version, engine };
    latest?.analysis.source.dispose();
    return state.latest;
  }

  private async logPassedOver(document: vscode.TextDocument, analysis: Analysis): Promise<void> {
    this.checked.add(document);
    const message = (await analysis.passedOver(['diagnostic', 'hover'])).join('; ');
    if (message !== '' && message !== this.passedOver.get(document)) log().warn(`${document.uri.fsPath}: ${message}`);
    this.passedOver.set(document, message);
  }

  private report({ uri }: vscode.TextDocument, state: Tracked, error: unknown): void {
    const cause = messageOf(error);
    if (cause !== state.refusal)
      log()[error instanceof Refusal ? 'warn' : 'error'](`No tips for ${uri.fsPath}: ${cause}`);
    state.refusal = cause;
  }
}
