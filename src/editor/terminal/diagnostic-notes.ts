import * as vscode from 'vscode';
import { groupBy } from '../../base/group';
import { LIMITS } from '../../base/limits';
import { ownerOf } from '../../render/note-origin';
import type { Tip } from '../../tips/tip';
import type { LearnedStore } from '../hints/learned-store';
import type { TipStore } from '../library/tip-store';
import { folderOf } from '../locations';
import { asLabel, commandLink } from '../plain-text';
import { isTurnedOff } from '../settings';
import { isTerminalOn } from './setting';

interface Quoted {
  readonly tip: Tip;
  readonly diagnostic: vscode.Diagnostic;
}

const MOST_DIAGNOSTICS = 20;
const MOST_NOTES = 3;

/** Offers the notes that quote the message of another extension's diagnostic. */
export class DiagnosticNotes implements vscode.HoverProvider, vscode.CodeActionProvider {
  static readonly metadata = { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] };

  constructor(
    private readonly tips: TipStore,
    private readonly learned: LearnedStore,
  ) {}

  async provideHover({ uri }: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const here = vscode.languages.getDiagnostics(uri).filter(({ range }) => range.contains(position));
    const notes = await this.notesOn(uri, here);
    if (notes.length === 0) return undefined;
    const { hoverText, hoverTitle } = await import('../../render/hover-text');
    const sections = notes.map(({ tip }) => {
      const links = [commandLink('Read tip', 'til.openTip', tip.id), commandLink('Got it', 'til.gotIt', tip.id)];
      const parts = [hoverTitle(tip), `${ownerOf(tip)} quotes this error.`, hoverText(tip).summary, links.join(' · ')];
      return Object.assign(new vscode.MarkdownString(parts.join('\n\n')), {
        isTrusted: { enabledCommands: ['til.openTip', 'til.gotIt'] },
      });
    });
    return new vscode.Hover(sections, notes[0]?.diagnostic.range);
  }

  async provideCodeActions(
    { uri }: vscode.TextDocument,
    _: vscode.Range,
    { diagnostics }: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> {
    return (await this.notesOn(uri, diagnostics)).map(({ tip, diagnostic }) =>
      Object.assign(new vscode.CodeAction(asLabel(`Read tip: ${tip.title}`), vscode.CodeActionKind.QuickFix), {
        command: { title: 'Read Tip', command: 'til.openTip', arguments: [tip.id] },
        diagnostics: [diagnostic],
      }),
    );
  }

  private async notesOn(uri: vscode.Uri, diagnostics: readonly vscode.Diagnostic[]): Promise<Quoted[]> {
    const foreign = diagnostics.filter(({ source }) => source !== 'TIL').slice(0, MOST_DIAGNOSTICS);
    if (foreign.length === 0 || !isTerminalOn()) return [];
    const folder = folderOf(uri);
    const { ErrorIndex } = await import('../../recall/errors/error-index');
    const index = await ErrorIndex.of(await this.tips.library(), folder);
    const quoted = foreign
      .flatMap((diagnostic) => index.notesFor(textOf(diagnostic)).map(({ tip }) => ({ tip, diagnostic })))
      .filter(({ tip }) => !this.learned.has(tip) && !isTurnedOff(tip, folder));
    return Array.from(groupBy(quoted, ({ tip }) => tip).values(), ([first]) => first).slice(0, MOST_NOTES);
  }
}

/** A note may name the error by its code, which compilers print with their name in front: `TS2322`. */
function textOf({ message, source = '', code = '' }: vscode.Diagnostic): string {
  const value = String(typeof code === 'object' ? code.value : code);
  return `${source}${value} ${value} ${message.slice(0, LIMITS.outputStartCharacters)}`;
}
