import { plural } from '../base/words';
import type { Library } from '../tips/library';
import { hasColour } from './colour';
import type { Call } from './options';
import { oneLine, warn } from './output';
import type { Hint, Scanned } from './scan-file';

/** Gathers what a scan finds, and prints it as text. */
export class ScanResults {
  readonly hints: Hint[] = [];
  private readonly counts = { files: 0, fixes: 0, partlyRead: 0 };
  private readonly stream: NodeJS.WriteStream;

  constructor(
    private readonly flags: Call['flags'],
    private readonly library: Library,
  ) {
    const printsCode = flags.fix && flags['stdin-filename'] !== undefined;
    this.stream = printsCode ? process.stderr : process.stdout;
  }

  add({ hints, fixCount, hasUnreadLines }: Scanned): void {
    for (const hint of hints) this.hints.push(hint);
    this.counts.files++;
    this.counts.fixes += fixCount;
    this.counts.partlyRead += Number(hasUnreadLines);
  }

  async printHints(): Promise<void> {
    const { stream, hints } = this;
    if (this.flags.diff) return;
    if (stream.isTTY || hasColour(stream)) (await import('./terminal/report')).printHints(stream, hints);
    else stream.write(hints.map((hint) => oneLine(describeHint(hint))).join(''));
  }

  async printTotal(): Promise<void> {
    const { files, fixes, partlyRead } = this.counts;
    const found = plural(this.hints.length, 'hint');
    const fixable = this.hints.filter(({ fix }) => fix?.safe).length;
    const unread = partlyRead > 0 ? ` ${plural(partlyRead, 'file')} could be read only in part.` : '';
    if (this.flags.diff) warn(`Would fix ${fixes}; nothing was changed.${unread}`);
    else if (process.stderr.isTTY) {
      const offer = fixable > 0 ? ` --fix would fix ${fixable}.` : '';
      const remarks = (this.flags.fix ? ` Fixed ${fixes}.` : offer) + unread;
      (await import('./terminal/report')).printTotal(this.hints, this.library, files, remarks);
    } else if (this.flags.fix) warn(`Fixed ${fixes}; ${found} left.${unread}`);
    else warn(`${found}${fixable > 0 ? `; --fix would fix ${fixable}` : ''}.${unread}`);
  }
}

function describeHint({ file, start, severity, message, tip, fix }: Hint): string {
  const fixNote = fix ? ` (${fix.safe ? 'safe' : 'unsafe'} fix)` : '';
  return `${file}:${start.line}:${start.column}: ${severity}: ${message} [${tip}]${fixNote}`;
}
