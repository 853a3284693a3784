import * as vscode from 'vscode';
import { at } from '../../base/span';
import { fixFor } from '../../engine/fix-for';
import type { Finding } from '../../match/finding';
import { inlineTitle } from '../../render/markdown-text';
import { familyOf } from '../../syntax/language';
import { requestFor } from '../fixes/apply-fix';
import type { Documents } from '../documents';
import type { LearnedStore } from './learned-store';
import { toRange } from '../locations';
import { noteOrigin } from '../../render/note-origin';
import { withoutNamesakes } from '../notes/namesakes';
import { commandLink } from '../plain-text';

const DOTTED_CHARACTERS = 2;
const NAME = /[A-Za-z_]\w+/g;

export class Hovers implements vscode.HoverProvider {
  constructor(
    private readonly documents: Documents,
    private readonly learned: LearnedStore,
  ) {}

  provideHover(
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
  ): Promise<vscode.Hover | undefined> {
    return this.documents.use(document, async (analysis) => {
      if (token.isCancellationRequested) return undefined;
      const offset = document.offsetAt(position);
      const wanted = (await analysis.at(at(offset))).filter((finding) => !this.learned.hides(finding));
      const findings = await withoutNamesakes(document, wanted);
      const [first] = findings;
      if (!first) return undefined;
      const sections = await Promise.all(findings.map((finding) => describe(document, finding, offset)));
      return new vscode.Hover(sections, toRange(document, first.match.mark));
    });
  }
}

/** On an old form, the passage worth showing is the one on what replaces it. */
function newNameIn(recalled: Finding['recalled']): string | undefined {
  const old = new Set(recalled?.subject.match(NAME));
  return recalled?.replacement?.match(NAME)?.find((name) => !old.has(name));
}

/** The links come before the examples, which a long hover scrolls out of sight. */
async function describe(
  document: vscode.TextDocument,
  finding: Finding,
  offset: number,
): Promise<vscode.MarkdownString> {
  const { hoverText, hoverTitle } = await import('../../render/hover-text');
  const { tip, message, severity, match, recalled } = finding;
  const fix = fixFor(finding);
  const links = [commandLink('Read tip', 'til.openTip', tip.id)];
  if (fix)
    links.push(
      commandLink(fix.safe ? 'Apply fix' : 'Apply unsafe fix', 'til.applyFix', requestFor(document, finding)) +
        (fix.safe ? '' : ` (${inlineTitle(fix.caveat ?? '')})`),
    );
  links.push(
    severity === 'warning' ? commandLink('Mute…', 'til.mute', tip.id) : commandLink('Got it', 'til.gotIt', tip.id),
  );
  if (recalled?.keys) links.push(commandLink('Make this a rule', 'til.makeRule', { id: tip.id, keys: recalled.keys }));
  if (recalled) links.push(commandLink('Not about this', 'til.notAbout', { id: tip.id, subject: recalled.subject }));
  // VS Code puts a diagnostic's message at the top of the hover; that of a hint, only over its dots.
  const isMessageShown = severity === 'hint' ? offset <= match.mark.start + DOTTED_CHARACTERS : severity !== 'hover';
  const languages = familyOf(match.source.layerAt(match.mark).language).map(({ id }) => id);
  const token = newNameIn(recalled) ?? match.source.text.slice(match.mark.start, match.mark.end);
  const { summary, examples } = hoverText(tip, token, languages);
  const title = isMessageShown && message === tip.title ? '' : hoverTitle(tip);
  const parts = [title, recalled && noteOrigin(tip, recalled), summary, links.join(' · '), examples];
  const text = new vscode.MarkdownString(parts.filter(Boolean).join('\n\n'));
  text.isTrusted = {
    enabledCommands: ['til.openTip', 'til.applyFix', 'til.gotIt', 'til.mute', 'til.notAbout', 'til.makeRule'],
  };
  return text;
}
