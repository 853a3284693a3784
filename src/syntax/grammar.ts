import type * as TreeSitter from 'web-tree-sitter';
import { difference, splitsPair } from '../base/edits';
import { count, LIMITS, messageOf, Refusal } from '../base/limits';
import { LineIndex } from '../base/lines';
import { pause, shouldPause } from '../base/pacer';
import type { GrammarName } from './languages';

/** One WASM instance. After a trap its heap cannot be trusted, so it is dropped with everything in it. */
export interface Runtime {
  readonly binding: typeof TreeSitter;
  isBroken: boolean;
}

export interface ParsedText {
  readonly grammar: Grammar;
  readonly text: string;
  readonly tree: TreeSitter.Tree;
}

// The binding copies all that it is handed, up to 5,000 characters, at every jump of an incremental parse.
const CHUNK = 512;

export class Grammar {
  private readonly idleParsers: TreeSitter.Parser[] = [];

  constructor(
    readonly name: GrammarName,
    private readonly language: TreeSitter.Language,
    private readonly runtime: Runtime,
  ) {}

  get isBroken(): boolean {
    return this.runtime.isBroken;
  }

  hasKind(kind: string): boolean {
    return kind === 'ERROR' || Boolean(this.language.idForNodeType(kind, true));
  }

  hasField(field: string): boolean {
    return this.language.fieldIdForName(field) !== null;
  }

  /** Parses in slices, so that a large file does not hold the thread. Pass the result to `free`. */
  async parse(text: string, previous?: ParsedText): Promise<ParsedText> {
    const slices = this.parseInSlices(text, previous, shouldPause);
    for (let slice = slices.next(); ; slice = slices.next()) {
      if (slice.done) return slice.value;
      await pause();
    }
  }

  /** For patterns and small edits. Pass the result to `free`. */
  parseNow(text: string, previous?: ParsedText): ParsedText {
    const slices = this.parseInSlices(text, previous, () => false);
    for (let slice = slices.next(); ; slice = slices.next()) if (slice.done) return slice.value;
  }

  free(parsed: ParsedText): void {
    if (!this.isBroken) parsed.tree.delete();
  }

  private *parseInSlices(text: string, previous: ParsedText | undefined, wantsPause: () => boolean): Generator<void, ParsedText> {
    const parser = this.guarded(() => this.idleParsers.pop() ?? new this.runtime.binding.Parser().setLanguage(this.language));
    const oldTree = previous?.grammar === this ? this.editedCopy(previous, text) : undefined;
    const read = (index: number): string => text.slice(index, index + CHUNK + Number(splitsPair(text, index + CHUNK)));
    let timeLeft: number = LIMITS.parseMilliseconds;
    try {
      while (timeLeft > 0) {
        const deadline = performance.now() + timeLeft;
        // A parser that was stopped resumes where it was when it is called again.
        const progressCallback = (): boolean => wantsPause() || performance.now() > deadline;
        const tree = this.guarded(() => parser.parse(read, oldTree, { progressCallback }));
        if (tree) return { grammar: this, text, tree };
        timeLeft = deadline - performance.now();
        yield;
      }
      throw new Refusal(`parsing it took longer than the limit of ${count(LIMITS.parseMilliseconds)} ms`);
    } finally {
      if (!this.isBroken) {
        oldTree?.delete();
        parser.reset();
        this.idleParsers.push(parser);
      }
    }
  }

  /** The edit is worked out from the two texts, so no stream of change events can fall out of step. */
  private editedCopy(previous: ParsedText, text: string): TreeSitter.Tree {
    const change = difference(previous.text, text);
    const newEnd = change.start + change.text.length;
    const oldLines = new LineIndex(previous.text.slice(0, change.end));
    const startPosition = pointOf(oldLines, change.start);
    const added = pointOf(new LineIndex(change.text), change.text.length);
    const tree = previous.tree.copy();
    tree.edit(
      new this.runtime.binding.Edit({
        startIndex: change.start,
        oldEndIndex: change.end,
        newEndIndex: newEnd,
        startPosition,
        oldEndPosition: pointOf(oldLines, change.end),
        newEndPosition: { row: startPosition.row + added.row, column: added.column + (added.row ? 0 : startPosition.column) },
      }),
    );
    return tree;
  }

  private guarded<Result>(callIntoWasm: () => Result): Result {
    if (this.isBroken) throw new Refusal('the parser was restarted while reading it');
    try {
      return callIntoWasm();
    } catch (error) {
      this.runtime.isBroken = true;
      throw new Refusal(`the ${this.name} parser failed on it (${messageOf(error)})`);
    }
  }
}

function pointOf(lines: LineIndex, offset: number): TreeSitter.Point {
  const { line, column } = lines.positionOf(offset);
  return { row: line, column };
}
