import * as vscode from 'vscode';
import { at } from '../base/span';
import { fixFor } from '../fix/fix-for';
import type { Finding } from '../match/finding';
import { hoverExamples, hoverSummary, inlineTitle } from '../render/hover-text';
import { familyOf } from '../syntax/languages';
import { referTo } from './apply-fix';
import type { Documents } from './documents';
import { toRange } from './locations';
import { commandUri } from './plain-text';

export class Hovers implements vscode.HoverProvider {
  constructor(private readonly documents: Documents) {}

  provideHover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    return this.documents.use(document, async (analysis) => {
      const findings = await analysis.at(at(document.offsetAt(position)));
      const [first] = findings;
      return first && new vscode.Hover(findings.map((finding) => describe(document, finding)), toRange(document, first.match.mark));
    });
  }
}

function link(label: string, command: string, argument: unknown): string {
  return `[${label}](${commandUri(command, argument).toString()})`;
}

/** The links come before the examples, which a long hover scrolls out of sight. */
function describe(document: vscode.TextDocument, finding: Finding): vscode.MarkdownString {
  const { tip, message, severity, match } = finding;
  const fix = fixFor(finding);
  const links = [link('Read tip', 'til.openTip', tip.id)];
  if (fix) links.push(link(fix.safe ? 'Apply fix' : 'Apply unsafe fix', 'til.applyFix', referTo(document, finding)) + (fix.safe ? '' : ` (${inlineTitle(fix.caveat ?? '')})`));
  // VS Code puts the message of a warning or an info at the top of the hover, but not that of a hint.
  const isTitleInDiagnostic = (severity === 'warning' || severity === 'info') && message === tip.title;
  const languages = familyOf(match.source.layerAt(match.mark).language);
  const text = new vscode.MarkdownString([hoverSummary(tip, !isTitleInDiagnostic), links.join(' · '), hoverExamples(tip, languages)].join('\n\n'));
  text.isTrusted = { enabledCommands: ['til.openTip', 'til.applyFix'] };
  return text;
}
