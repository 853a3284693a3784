import { LIMITS } from '../../base/limits';
import { anyOf } from '../../base/regex-parts';

/* eslint-disable no-control-regex -- these are what it removes */
const MOVES_RIGHT = /\x1b\[\d{0,4}[CG]|\x1b\[[\d;]{0,9}H/g;
const ESCAPE_CODE = anyOf(
  [/\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)?/, /\x1b\[[0-?]*[ -/]*[@-~]?/, /\x1b[ -/]*[0-~]?/, /[\x00-\x08\x0b-\x1f\x7f]/],
  'g',
);
/* eslint-enable no-control-regex */

/** As a person sees it: without colours, titles and links. */
export function withoutEscapeCodes(output: string): string {
  return output
    .replace(/\r+\n?/g, '\n')
    .replace(MOVES_RIGHT, ' ')
    .replace(ESCAPE_CODE, '');
}

/** The start and the end of a command's output. It holds no more, however much it is given. */
export class OutputEnds {
  private start = '';
  private end = '';
  private isCut = false;

  add(chunk: string): void {
    const room = LIMITS.outputStartCharacters - this.start.length;
    this.start += chunk.slice(0, room);
    this.end += chunk.slice(room);
    // Cutting copies the text, so it waits until there is as much to drop as to keep.
    if (this.end.length > 2 * LIMITS.outputEndCharacters) this.cut();
  }

  get text(): string {
    if (this.end.length > LIMITS.outputEndCharacters) this.cut();
    return withoutEscapeCodes(this.isCut ? `${this.start}\n…\n${this.end}` : this.start + this.end);
  }

  private cut(): void {
    this.end = this.end.slice(-LIMITS.outputEndCharacters);
    this.isCut = true;
  }
}
