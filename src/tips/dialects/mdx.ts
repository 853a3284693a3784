// MDX is only ever cut down to its Markdown. Nothing in it is evaluated.

import { maskCode, withCuts, type Cut } from './prose';

const STATEMENT =
  /^(?:import\s+(?:[{*"']|[\w$]+(?:,|\s+from\b)|type\b)|export\s+(?:[{*]|(?:const|let|var|default|function|async|class)\b))/;
const SCRIPT = new RegExp(String.raw`${STATEMENT.source}|\{\/\*|<\/?(?:[A-Z]|>)|\{["'] ["']\}`, 'gm');
const CAPTION = /\s(?:title|label|caption)=(?:"([^"\n]*)"|'([^'\n]*)')/;
const COMPONENT_LINE = /^[ \t]*<(\/?)[A-Z]/;

/** Hides imports, exports, comments and components' tags. The text inside a component stays, and so does its title. */
export function mdxAsMarkdown(mdx: string): string {
  const body = withoutComponentIndents(mdx);
  const prose = maskCode(body, true);
  const cuts: Cut[] = [];
  let scanned = 0;
  for (const { 0: opening, index: start } of prose.matchAll(SCRIPT)) {
    if (start < scanned) continue;
    const { end, isClosed } = endOf(prose, start, opening);
    scanned = end;
    if (!isClosed) continue;
    const [, double, single] = (opening.startsWith('<') && CAPTION.exec(body.slice(start, end))) || [];
    const caption = (double ?? single)?.trim();
    cuts.push({ start, end, text: caption ? `**${caption}** ` : /^\{["']/.test(opening) ? ' ' : '' });
  }
  return withCuts(body, cuts);
}

function endOf(prose: string, start: number, opening: string): { end: number; isClosed: boolean } {
  if (opening === '{/*') {
    const end = prose.indexOf('*/}', start);
    return end < 0 ? { end: prose.length, isClosed: false } : { end: end + 3, isClosed: true };
  }
  if (opening.startsWith('{')) return { end: start + opening.length, isClosed: true };
  const isTag = opening.startsWith('<');
  const signs = /"[^"\n]{0,500}"|'[^'\n]{0,500}'|[{}()[\]>]|\n(?=[ \t]*\n)/g;
  signs.lastIndex = start;
  let depth = 0;
  for (let sign = signs.exec(prose); sign; sign = signs.exec(prose)) {
    if ('{(['.includes(sign[0])) depth++;
    else if ('})]'.includes(sign[0])) depth--;
    else if (depth <= 0 && sign[0] === '\n') return { end: sign.index, isClosed: !isTag };
    else if (depth <= 0 && sign[0] === '>' && isTag) return { end: sign.index + 1, isClosed: true };
  }
  return { end: prose.length, isClosed: !isTag && depth <= 0 };
}

/** What a component holds is often indented, which Markdown would take for code. */
function withoutComponentIndents(body: string): string {
  const prose = maskCode(body, true).split('\n');
  let indent = 0;
  let isAfterTag = false;
  const lines = body.split('\n').map((line, index) => {
    const own = line.search(/\S/);
    if (own < 0) return line;
    const isTag = COMPONENT_LINE.test(prose[index] ?? '');
    indent = isTag || isAfterTag ? own : Math.min(indent, own);
    isAfterTag = isTag;
    return line.slice(indent);
  });
  return lines.join('\n');
}
