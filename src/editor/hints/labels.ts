import * as vscode from 'vscode';
import { abbreviate } from '../../base/lines';
import { withoutBackticks } from '../../render/markdown-text';
import { pitfallsFirst } from '../../tips/tags';
import { Disposables } from '../disposables';
import type { Hint } from './file-hints';
import type { Hints } from './hints';
import type { LabelRetirement } from './label-retirement';
import type { LearnedStore } from './learned-store';
import { asLine } from '../plain-text';

// Labels wait for a pause in typing; meanwhile VS Code moves them with their lines.
const TYPING_PAUSE_MILLISECONDS = 700;
const LONGEST_LABEL = 70;

/** A dim title at the end of a hint's line, as the dots of a hint are easy to miss. */
export class Labels extends Disposables {
  // Anchored on the marked token and drawn at the end of its line, so that a new line typed there leaves it in place.
  private readonly decoration = this.own(
    vscode.window.createTextEditorDecorationType({
      isWholeLine: true,
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
      after: { color: new vscode.ThemeColor('til.labelForeground'), fontStyle: 'italic', margin: '0 0 0 3ch' },
    }),
  );
  private readonly typing = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  /** Each tip's first match when the document last had no syntax error. */
  private readonly firstMatches = new WeakMap<vscode.TextDocument, readonly Hint[]>();

  constructor(
    private readonly hints: Hints,
    private readonly learned: LearnedStore,
    private readonly retirement: LabelRetirement,
  ) {
    super();
    this.own(
      vscode.Disposable.from(
        hints.onDidChange((document) => {
          this.draw(document);
        }),
        retirement.onDidChange(() => {
          this.draw();
        }),
        vscode.window.onDidChangeVisibleTextEditors(() => {
          this.draw();
        }),
        vscode.window.onDidChangeTextEditorSelection(({ textEditor: { document } }) => {
          if (modeOf(document) === 'currentLine') this.draw(document);
        }),
        vscode.workspace.onDidChangeConfiguration((change) => {
          if (['til.inline', 'til.retireLabels'].some((name) => change.affectsConfiguration(name))) this.draw();
        }),
        vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
          if (contentChanges.length > 0) this.onTyping(document);
        }),
        new vscode.Disposable(() => {
          for (const timer of this.typing.values()) clearTimeout(timer);
        }),
      ),
    );
  }

  private onTyping(document: vscode.TextDocument): void {
    if (!this.hints.of(document)) return;
    clearTimeout(this.typing.get(document));
    this.typing.set(
      document,
      setTimeout(() => {
        this.typing.delete(document);
        this.draw(document);
      }, TYPING_PAUSE_MILLISECONDS),
    );
  }

  private draw(only?: vscode.TextDocument): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      if ((only && document !== only) || this.typing.has(document)) continue;
      const chosen = this.choose(editor).sort((a, b) => pitfallsFirst(a.tip, b.tip));
      editor.setDecorations(this.decoration, toDecorations(chosen));
      this.retirement.noteShown(document, chosen);
    }
  }

  private choose(editor: vscode.TextEditor): Hint[] {
    const { hints: all = [], hasSyntaxError = false } = this.hints.of(editor.document) ?? {};
    const mode = modeOf(editor.document);
    if (mode === 'off') return [];
    // "Got it" leaves a warning its underline, and takes its label.
    const hints = this.retirement.filter(
      editor.document,
      all.filter(({ tip }) => !this.learned.has(tip)),
    );
    if (mode === 'currentLine')
      return firstOfEachTip(hints.filter(({ range }) => range.start.line === editor.selection.active.line));
    const firsts = firstOfEachTip(hints);
    if (!hasSyntaxError) this.firstMatches.set(editor.document, firsts);
    // Half-typed code hides a first match for a while. Its label should wait for it, not hop to the second and back.
    const usual = this.firstMatches.get(editor.document) ?? [];
    return firsts.filter(({ tip, identity }) =>
      usual.every((old) => old.tip.id !== tip.id || old.identity === identity),
    );
  }
}

function modeOf(document: vscode.TextDocument): unknown {
  return vscode.workspace.getConfiguration('til', document).get('inline');
}

function firstOfEachTip(hints: readonly Hint[]): Hint[] {
  const seen = new Set<string>();
  return hints.filter(({ tip }) => !seen.has(tip.id) && seen.add(tip.id));
}

/** One label a line: the first title, and a count of the others. */
function toDecorations(hints: readonly Hint[]): vscode.DecorationOptions[] {
  return hints.flatMap((hint) => {
    const [first, ...others] = hints.filter(({ range }) => range.start.line === hint.range.start.line);
    const title = abbreviate(asLine(withoutBackticks(hint.tip.title)), LONGEST_LABEL);
    const contentText = `TIL: ${title}${others.length > 0 ? ` (+${others.length})` : ''}`;
    return first === hint ? { range: hint.range, renderOptions: { after: { contentText } } } : [];
  });
}
