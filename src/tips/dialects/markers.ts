import type { MarkdownIt, StateBlock, StateCore, StateInline } from 'markdown-it';
import mark from 'markdown-it-mark';
import { lineAt } from './lines';

const TASK = /^\[([ xX])\]\s+/;
const HEADING_ATTRIBUTES = /\s\{:?\s*((?:[#.][\p{L}_]|[\w-]+=["\w])[^{}]{0,200})\}$/u;
const BLOCK_ID = /\s\^(?=[a-z]{0,7}[\dA-Z])[a-zA-Z\d]{6,8}$/;
// A table of contents, kramdown's attributes, and a break that would turn the Markdown below it into raw HTML.
const LAYOUT_LINE = /^(?:\[toc\]|\[\[_?toc_?\]\]|\{:[ .#a-z][^{}]{0,200}\}|(?:<\/?br ?\/?>){1,9})$/i;
// Not a price, nor the variables of `$HOME/$USER`, `$a,$@` or `$(pwd)`.
const INLINE_FORMULA = /(?<![\w$])(\$\$?)(?=[\w\\\p{L}])([^$`\n]{1,300})(?<=[\w)\]}|!\p{L}])\1(?![\w${(])/uy;

/** `==marks==`, tasks, formulas, and the signs that only tell a tool how to lay a note out. */
export function markers(parser: MarkdownIt): void {
  parser.use(mark);
  parser.inline.ruler.before('mark', 'comparison', comparison);
  parser.inline.ruler.before('escape', 'inline_formula', inlineFormula);
  parser.block.ruler.before('fence', 'layout_line', layoutLine);
  parser.block.ruler.before('fence', 'formula', formula, { alt: ['paragraph'] });
  parser.core.ruler.before('inline', 'markers', dropMarkers);
  parser.renderer.rules.list_item_open = (tokens, index, options, _env, renderer) => {
    const state = tokens[index]?.attrGet('data-task');
    const box = state ? `<input type="checkbox" disabled${state === 'done' ? ' checked' : ''}>` : '';
    return renderer.renderToken(tokens, index, options) + box;
  };
  parser.renderer.rules.inline_formula = (tokens, index) =>
    `<var>${parser.utils.escapeHtml(tokens[index]?.content ?? '')}</var>`;
  parser.renderer.rules.formula = (tokens, index) =>
    `<pre class="formula">${parser.utils.escapeHtml(tokens[index]?.content ?? '')}</pre>\n`;
}

/** `a==b` and `===` open no mark. */
function comparison(state: StateInline, isProbe: boolean): boolean {
  if (state.src[state.pos] !== '=') return false;
  const operator = /={3,}|(?<=[\w)\]])==(?=[\w'"-])/y;
  operator.lastIndex = state.pos;
  const [signs] = operator.exec(state.src) ?? [];
  if (signs === undefined) return false;
  if (!isProbe) state.pending += signs;
  state.pos += signs.length;
  return true;
}

function layoutLine(state: StateBlock, line: number): boolean {
  if (!LAYOUT_LINE.test(lineAt(state, line))) return false;
  state.line = line + 1;
  return true;
}

/** Shown as it is written, as Markdown would eat its backslashes and underscores. */
function formula(state: StateBlock, first: number, end: number, isProbe: boolean): boolean {
  if (lineAt(state, first) !== '$$') return false;
  let last = first + 1;
  while (last < end && lineAt(state, last) !== '$$') last++;
  if (last >= end) return false;
  if (isProbe) return true;
  const content = state.getLines(first + 1, last, state.sCount[first] ?? 0, false);
  Object.assign(state.push('formula', 'pre', 0), { content, map: [first, last + 1] });
  state.line = last + 1;
  return true;
}

function inlineFormula(state: StateInline, isProbe: boolean): boolean {
  INLINE_FORMULA.lastIndex = state.pos;
  const [whole, , content = ''] = INLINE_FORMULA.exec(state.src) ?? [];
  if (whole === undefined || state.pos + whole.length > state.posMax) return false;
  if (!isProbe) state.push('inline_formula', 'var', 0).content = content;
  state.pos += whole.length;
  return true;
}

function dropMarkers({ tokens, inlineMode }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const [item, parent] = [tokens[index - 2], tokens[index - 1]];
    if (parent?.type === 'heading_open') {
      const id = /#([\p{L}\d_-]+)/u.exec(HEADING_ATTRIBUTES.exec(token.content)?.[1] ?? '')?.[1];
      if (id) parent.attrSet('id', id);
      token.content = token.content.replace(HEADING_ATTRIBUTES, '').trimEnd();
      continue;
    }
    const task = inlineMode || item?.type === 'list_item_open' ? TASK.exec(token.content) : null;
    if (task) item?.attrSet('data-task', task[1] === ' ' ? 'open' : 'done');
    token.content = token.content
      .slice(task?.[0].length)
      .replace(BLOCK_ID, '')
      .replace(/\n\{:[ .#a-z][^{}\n]{0,200}\}$/, '');
  }
}
