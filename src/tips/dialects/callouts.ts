import type { MarkdownIt, StateBlock, StateCore, Token } from 'markdown-it';
import { lineAt } from './lines';

const QUOTED = /^\[!([\p{L}\d_-]{1,30})(?:\|[^\]\n]{0,50})?\][+-]?(.*)\n?/u;
const FENCED = /^:{3,}[ \t]*(?:\{?([a-z][\w-]{0,30})\}?(.*))?$/i;
const INDENTED = /^(?:!!!|\?\?\?\+?) ([a-z][\w-]{0,30})(?: +"(.*)")?$/;
const TONES = [
  ['danger', /^(danger|error|caution|bug|fail(ure)?|missing)$/i],
  ['warning', /^(warn(ing)?|attention|important|alert)$/i],
  ['tip', /^(tip|hint|success|check|done)$/i],
] as const;

/** `> [!note]` of Obsidian and GitHub, `:::note` of site generators, and `!!! note` of MkDocs. */
export function callouts(parser: MarkdownIt): void {
  const alt = ['paragraph', 'reference', 'blockquote', 'list'];
  parser.block.ruler.before('fence', 'fenced_callout', fencedCallout, { alt });
  parser.block.ruler.before('fence', 'indented_callout', indentedCallout);
  parser.core.ruler.before('inline', 'callouts', (state) => {
    state.tokens = withTitles(state, withFencesPaired(state));
  });
}

/** Each `:::` line is a token of its own, so that one with no partner costs no search. */
function fencedCallout(state: StateBlock, line: number, _end: number, isProbe: boolean): boolean {
  const [whole, kind = '', rest = ''] = FENCED.exec(lineAt(state, line)) ?? [];
  if (whole === undefined) return false;
  if (isProbe) return true;
  const title = /^\[(.*)\]|^\{title="(.*)"\}/.exec(rest.trim())?.slice(1).join('') ?? rest.replace(/^\s*\{.*/, '');
  Object.assign(state.push('callout_fence', 'aside', 0), { info: kind, content: title, map: [line, line + 1] });
  state.line = line + 1;
  return true;
}

function indentedCallout(state: StateBlock, line: number, end: number): boolean {
  const [, kind, title = ''] = INDENTED.exec(lineAt(state, line)) ?? [];
  if (kind === undefined) return false;
  Object.assign(state.push('callout_open', 'aside', 1), { info: kind, content: title, map: [line, line + 1] });
  state.line = line + 1;
  state.blkIndent += 4;
  state.md.block.tokenize(state, line + 1, end);
  state.blkIndent -= 4;
  state.push('callout_close', 'aside', -1);
  return true;
}

/** One that is left open ends with the block that holds it. */
function withFencesPaired(state: StateCore): Token[] {
  const paired: Token[] = [];
  const openLevels: number[] = [];
  const close = (): void => {
    paired.push(Object.assign(new state.Token('callout_close', 'aside', -1), { level: openLevels.pop(), block: true }));
  };
  for (const token of state.tokens) {
    while (token.level < (openLevels.at(-1) ?? 0)) close();
    if (token.type !== 'callout_fence') {
      paired.push(token);
    } else if (token.info) {
      paired.push(Object.assign(token, { type: 'callout_open', nesting: 1 }));
      openLevels.push(token.level);
    } else if (openLevels.at(-1) === token.level) {
      close();
    }
  }
  while (openLevels.length > 0) close();
  return paired;
}

function withTitles(state: StateCore, tokens: readonly Token[]): Token[] {
  const emptied = new Set<Token>();
  return tokens.flatMap((token, index) => {
    if (emptied.has(token)) return [];
    if (token.type === 'callout_open') return titled(state, token, token.info, token.content);
    const isQuotedProse = token.type === 'blockquote_open' && tokens[index + 1]?.type === 'paragraph_open';
    const inline = state.inlineMode ? token : isQuotedProse ? tokens[index + 2] : undefined;
    const [marker, kind = '', title = ''] = QUOTED.exec(inline?.content ?? '') ?? [];
    if (!inline || marker === undefined || /^[([]/.test(title)) return token;
    const rest = inline.content.slice(marker.length);
    if (state.inlineMode) return Object.assign(token, { content: `${title} ${rest}`.trim() });
    inline.content = rest;
    if (rest === '') for (const part of tokens.slice(index + 1, index + 4)) emptied.add(part);
    return titled(state, token, kind, title);
  });
}

/** The title is no paragraph, so that it is not taken for the summary. */
function titled(state: StateCore, opening: Token, kind: string, title: string): Token[] {
  opening.attrSet('class', `callout ${TONES.find(([, kinds]) => kinds.test(kind))?.[0] ?? 'note'}`);
  const content = title.trim() || kind.charAt(0).toUpperCase() + kind.slice(1).toLowerCase();
  const level = opening.level + 1;
  return [
    opening,
    Object.assign(new state.Token('callout_title_open', 'p', 1), { level, attrs: [['class', 'callout-title']] }),
    Object.assign(new state.Token('inline', '', 0), { level: level + 1, content, children: [] }),
    Object.assign(new state.Token('callout_title_close', 'p', -1), { level }),
  ];
}
