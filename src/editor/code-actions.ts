import * as vscode from 'vscode';
import { fixFor, labelOf } from '../fix/fix-for';
import type { Finding } from '../match/finding';
import { referTo } from './apply-fix';
import type { Documents } from './documents';
import { toRange, toSpan } from './locations';
import { asLabel } from './plain-text';

// A selection can cover a whole file; its menu should not.
const MOST_FINDINGS = 5;

export class CodeActions implements vscode.CodeActionProvider {
  static readonly metadata = { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] };

  constructor(private readonly documents: Documents) {}

  provideCodeActions(document: vscode.TextDocument, range: vscode.Range, context: vscode.CodeActionContext): Promise<vscode.CodeAction[] | undefined> {
    return this.documents.use(document, async (analysis) => {
      const findings = (await analysis.at(toSpan(document, range))).slice(0, MOST_FINDINGS);
      const firstOfEachTip = findings.filter((finding, index) => findings.findIndex(({ tip }) => tip === finding.tip) === index);
      const actionFor = (finding: Finding, title: string, command: string, argument: unknown): vscode.CodeAction => {
        const action = new vscode.CodeAction(asLabel(title), vscode.CodeActionKind.QuickFix);
        const mark = toRange(document, finding.match.mark);
        action.diagnostics = context.diagnostics.filter((diagnostic) => diagnostic.source === 'TIL' && diagnostic.range.isEqual(mark));
        // A command and not an edit: VS Code would apply an action's edit to whatever the text has become.
        action.command = { title, command, arguments: [argument] };
        return action;
      };
      const fixes = findings.flatMap((finding) => {
        const fix = fixFor(finding);
        return fix ? Object.assign(actionFor(finding, labelOf(fix), 'til.applyFix', referTo(document, finding)), { isPreferred: fix.safe }) : [];
      });
      return [...fixes, ...firstOfEachTip.map((finding) => actionFor(finding, `Read tip: ${finding.tip.title}`, 'til.openTip', finding.tip.id))];
    });
  }
}
