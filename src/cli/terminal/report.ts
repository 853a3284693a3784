import { groupBy } from '../../base/group';
import { plural } from '../../base/words';
import type { Library } from '../../tips/library';
import { isPitfall } from '../../tips/tags';
import type { Severity } from '../../tips/tip';
import { paintFor, type Paint, type Style } from '../colour';
import { printable } from '../output';
import { LINE_TEXT, type Hint } from '../scan-file';
import { clip, columnsOf, widthOf } from './width';

const STYLES: Record<Severity, Style> = { warning: 'yellow', info: 'blue', hint: 'cyan', hover: 'green' };
const MOST_TIPS = 10;

const shown = (text: string): string => printable(text).replaceAll('\n', ' ').replaceAll('\t', '    ');

export function printHints(stream: NodeJS.WriteStream, hints: readonly Hint[]): void {
  const paint = paintFor(stream);
  const below = (hint: Hint): string => (stream.isTTY ? excerpt(hint, hint[LINE_TEXT], columnsOf(stream), paint) : '');
  stream.write(hints.map((hint) => `${heading(hint, paint)}\n${below(hint)}`).join(''));
}

function heading({ file, start, severity, message, tip, fix }: Hint, paint: Paint): string {
  const place = paint('bold', `${shown(file)}:${start.line}:${start.column}`);
  const fixNote = fix ? ` ${paint(fix.safe ? 'green' : 'dim', `(${fix.safe ? 'safe' : 'unsafe'} fix)`)}` : '';
  const id = paint('dim', `[${shown(tip)}]`);
  return `${place}: ${paint(STYLES[severity], severity)}: ${shown(message)} ${id}${fixNote}`;
}

/** A line that wraps would part from its marks, so a long one is cut around the token. */
function excerpt({ start, end, severity }: Hint, line: string, columns: number, paint: Paint): string {
  const gutter = String(start.line).padStart(5);
  const room = columns - gutter.length - 4;
  const [from, to] = [start.column - 1, end.line === start.line ? end.column - 1 : line.length];
  const token = clip(shown(line.slice(from, to)), Math.floor(room * 0.7));
  const rest = shown(line.slice(to));
  const spare = room - widthOf(token);
  const before = clip(shown(line.slice(0, from)), spare - widthOf(clip(rest, Math.floor(spare / 3))), 'end');
  const after = clip(rest, spare - widthOf(before));
  const marks = paint(STYLES[severity], '^'.repeat(Math.max(1, widthOf(token))));
  return (
    `${paint('dim', `${gutter} |`)} ${before}${paint(STYLES[severity], token)}${after}\n` +
    `${paint('dim', `${' '.repeat(gutter.length)} |`)} ${' '.repeat(widthOf(before))}${marks}\n\n`
  );
}

/** The tips with the most hints and then the total, each with pitfalls first. */
export function printTotal(hints: readonly Hint[], library: Library, fileCount: number, remarks: string): void {
  const paint = paintFor(process.stderr);
  const rows = [...groupBy(hints, ({ tip }) => tip)]
    .map(([id, { length }]) => ({ id, length, isPitfall: isPitfall(library.get(id) ?? { tags: [] }) }))
    .sort((a, b) => Number(b.isPitfall) - Number(a.isPitfall) || b.length - a.length);
  const table = rows
    .slice(0, MOST_TIPS)
    .map(
      (row) =>
        `${String(row.length).padStart(5)}  ${row.isPitfall ? paint('red', 'pitfall') : '       '}  ${shown(row.id)}`,
    );
  if (rows.length > MOST_TIPS)
    table.push(paint('dim', `${' '.repeat(16)}and ${plural(rows.length - MOST_TIPS, 'more tip')}`));
  const pitfalls = rows.reduce((sum, row) => sum + (row.isPitfall ? row.length : 0), 0);
  const others = hints.length > pitfalls ? ` and ${plural(hints.length - pitfalls, 'other hint')}` : '';
  const found = pitfalls > 0 ? plural(pitfalls, 'pitfall') + others : plural(hints.length, 'hint');
  const share = hints.length > 0 ? `${new Set(hints.map(({ file }) => file)).size} of ` : '';
  const lines = [
    ...(rows.length > 1 ? [...table, ''] : []),
    `${paint('bold', `${found} in ${share}${plural(fileCount, 'file')}.`)}${remarks}`,
    ...rows.slice(0, 1).map(({ id }) => paint('dim', `To read a tip: til show ${shown(id)}`)),
  ];
  process.stderr.write(`${lines.join('\n')}\n`);
}
