import { stripVTControlCharacters } from 'node:util';
import type { Token } from 'markdown-it';
import { readFenceInfo } from '../../tips/fence';
import { sharedMarkdown } from '../../tips/markdown';
import { paintFor, type Style } from '../colour';
import { printable } from '../output';
import { columnsOf, widthOf } from './width';

const paint = paintFor(process.stdout);
const WIDEST = 100;
const INLINE_STYLES: Partial<Record<string, Style>> = { strong: 'bold', em: 'italic', s: 'struck', a: 'underline' };
const ROLE_LABELS = {
  before: paint('red', 'Before'),
  after: paint('green', 'After'),
  fine: paint('green', 'Fine as it is'),
};

const visibleWidth = (text: string): number => widthOf(stripVTControlCharacters(text));

/** Text is made printable after parsing, as an entity can spell a control character. */
export function renderMarkdown(markdown: string): string {
  const columns = Math.min(WIDEST, columnsOf(process.stdout));
  const output: string[] = [];
  /** For each open quote or list item, what starts its next line and what starts the later ones. */
  const margins: { next: string; later: string }[] = [];
  let rows: string[][] | undefined;
  let isTight = false;
  const margin = (): string => margins.map(({ next }) => next).join('');
  const addBlock = (lines: readonly string[], endsTight = false): void => {
    if (output.length > 0 && !(isTight && margins.length > 0)) output.push('');
    for (const line of lines) {
      output.push((margin() + line).trimEnd());
      for (const open of margins) open.next = open.later;
    }
    isTight = endsTight;
  };

  const tokens = sharedMarkdown().parse(markdown, {});
  for (const [index, token] of tokens.entries()) {
    const opener = tokens[index - 1];
    if (token.type === 'inline') {
      const text = inline(token.children ?? []);
      if (rows) rows.at(-1)?.push(text);
      else {
        const lines = wrap(text, columns - visibleWidth(margin()));
        addBlock(opener?.type === 'heading_open' ? lines.map((line) => paint('bold', line)) : lines, opener?.hidden);
      }
    } else if (token.type === 'list_item_open') {
      const bullet = token.info ? `${token.info}. ` : '• ';
      margins.push({ next: bullet, later: ' '.repeat(bullet.length) });
    } else if (token.type === 'blockquote_open') margins.push({ next: paint('dim', '│ '), later: paint('dim', '│ ') });
    else if (token.type === 'list_item_close' || token.type === 'blockquote_close') margins.pop();
    else if (token.type === 'table_open') rows = [];
    else if (token.type === 'tr_open') rows?.push([]);
    else if (token.type === 'table_close') {
      addBlock(table(rows ?? []));
      rows = undefined;
    } else if (token.type === 'hr') addBlock([paint('dim', '─'.repeat(20))]);
    else if (token.content.trim() !== '') addBlock(verbatim(token));
  }
  return `${output.join('\n')}\n`;
}

function verbatim({ type, info, content }: Token): string[] {
  const lines = printable(content).trimEnd().split('\n');
  if (type === 'html_block') return lines;
  const { role } = readFenceInfo(info);
  return [...(role ? [ROLE_LABELS[role]] : []), ...lines.map((line) => `    ${paint('cyan', line)}`)];
}

function inline(tokens: readonly Token[]): string {
  const open: Token[] = [];
  const styled = (text: string): string =>
    open.reduce((inner, { tag }) => (INLINE_STYLES[tag] ? paint(INLINE_STYLES[tag], inner) : inner), printable(text));
  const parts = tokens.map((token, index) => {
    if (token.nesting === 1) open.push(token);
    const address = token.nesting === -1 ? open.pop()?.attrGet('href') : undefined;
    if (address && address !== tokens[index - 1]?.content) return paint('dim', ` (${printable(String(address))})`);
    if (token.type.endsWith('break')) return token.type === 'hardbreak' ? '\n' : ' ';
    if (token.type === 'image') return styled(`[image: ${token.content || String(token.attrGet('src'))}]`);
    if (token.type !== 'code_inline') return styled(token.content);
    const code = styled(token.content);
    // Without colour, only its backticks set code apart.
    return paint('cyan', code) === code ? `\`${code}\`` : paint('cyan', code);
  });
  return parts.join('');
}

function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[][] = [];
    let room = -1;
    for (const word of paragraph.split(' ')) {
      if (visibleWidth(word) > room) {
        lines.push([]);
        room = width;
      }
      lines.at(-1)?.push(word);
      room -= visibleWidth(word) + 1;
    }
    return lines.map((words) => words.join(' '));
  });
}

function table(rows: readonly string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, visibleWidth(row[column] ?? '')), 0),
  );
  return rows.map((row, index) => {
    const cells = row.map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - visibleWidth(cell)));
    return index === 0 ? paint('bold', cells.join('  ')) : cells.join('  ');
  });
}
