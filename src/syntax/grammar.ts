import type * as TreeSitter from 'web-tree-sitter';
import { difference, splitsPair } from '../base/edits';
import { count, LIMITS, messageOf, Refusal } from '../base/limits';
import { LineIndex } from '../base/lines';
import { pause, shouldPause } from '../base/pacer';
import type { GrammarSpec } from './grammar-spec';
import { SyntaxNode } from './node';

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
const GRACE_MILLISECONDS = 25;
const UNBROKEN_MILLISECONDS = 35;

/** The fault was another text's, so this one can be parsed again. */
export class Restarted extends Refusal {
  constructor() {
    super('the parser was restarted while reading it');
  }
}

export class Grammar {
  private readonly idleParsers: TreeSitter.Parser[] = [];

  constructor(
    readonly spec: GrammarSpec,
    private readonly language: TreeSitter.Language,
    private readonly runtime: Runtime,
  ) {}

  get name(): string {
    return this.spec.name;
  }

  get isBroken(): boolean {
    return this.runtime.isBroken;
  }

  /** tree-sitter also has an id for each supertype, such as `expression`, and for each prefix of `ERROR`. No node has those kinds. */
  hasKind(kind: string): boolean {
    const id = this.guarded(() => this.language.idForNodeType(kind, true));
    return kind === 'ERROR' || (id !== null && this.language.types[id] === kind);
  }

  hasField(field: string): boolean {
    return this.language.fieldIdForName(field) !== null;
  }

  /** Parses in slices, so that a large file does not hold the thread. Pass the result to `free`. */
  async parse(
    text: string,
    previous?: ParsedText,
    wantsPause = afterGrace(previous),
    unbrokenMilliseconds = UNBROKEN_MILLISECONDS,
  ): Promise<ParsedText> {
    const slices = this.parseInSlices(text, previous, wantsPause);
    let slice = slices.next();
    if (slice.done) return slice.value;
    for (; !slice.done; slice = slices.next()) await pause();
    if (!slice.value.tree.rootNode.hasError) return slice.value;
    // A pause changes the order in which the parser tries ways round an error, and hints should not depend on timing.
    await pause();
    const deadline = performance.now() + unbrokenMilliseconds;
    const again = this.parseInSlices(text, previous, () => performance.now() > deadline);
    const unbroken = again.next();
    if (!unbroken.done) return again.return(slice.value).value as ParsedText;
    this.free(slice.value);
    return unbroken.value;
  }

  /** For patterns and small edits. Pass the result to `free`. */
  parseNow(text: string, previous?: ParsedText): ParsedText {
    const slices = this.parseInSlices(text, previous, () => false);
    for (let slice = slices.next(); ; slice = slices.next()) if (slice.done) return slice.value;
  }

  /** Parses a little code for one look at its tree. */
  inspect<Result>(code: string, look: (root: SyntaxNode) => Result): Result {
    const parsed = this.parseNow(code);
    try {
      return look(new SyntaxNode(parsed.tree.rootNode, code, this.spec));
    } finally {
      this.free(parsed);
    }
  }

  free(parsed: ParsedText): void {
    this.cleanUp(() => {
      parsed.tree.delete();
    });
  }

  /** Call it when reading a tree has trapped. */
  fault(error: unknown): Refusal {
    this.runtime.isBroken = true;
    // The binding lacks the function that a scanner calls when an assertion fails, and so gives a TypeError about its own code.
    return new Refusal(
      `the ${this.name} parser failed on it (${error instanceof TypeError ? 'a check in the grammar failed' : messageOf(error)})`,
    );
  }

  private *parseInSlices(
    written: string,
    previous: ParsedText | undefined,
    wantsPause: () => boolean,
  ): Generator<void, ParsedText> {
    const text = this.spec.disguise?.(written) ?? written;
    const parser = this.guarded(
      () => this.idleParsers.pop() ?? new this.runtime.binding.Parser().setLanguage(this.language),
    );
    const oldTree = previous?.grammar === this ? this.guarded(() => this.editedCopy(previous, text)) : undefined;
    const read = readerOf(text);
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
      this.cleanUp(() => {
        oldTree?.delete();
        parser.reset();
        this.idleParsers.push(parser);
      });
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
        newEndPosition: {
          row: startPosition.row + added.row,
          column: added.column + (added.row ? 0 : startPosition.column),
        },
      }),
    );
    return tree;
  }

  private guarded<Result>(callIntoWasm: () => Result): Result {
    if (this.isBroken) throw new Restarted();
    try {
      return callIntoWasm();
    } catch (error) {
      throw this.fault(error);
    }
  }

  /** Freeing a very deep parse recurses, and can trap too. The memory then goes with the instance. */
  private cleanUp(callIntoWasm: () => void): void {
    try {
      if (!this.isBroken) callIntoWasm();
    } catch {
      this.runtime.isBroken = true;
    }
  }
}

/** The tree keeps this function. Made inside the parse, it would keep the previous tree too, and so every version ever typed. */
function readerOf(text: string): (index: number) => string {
  return (index) => text.slice(index, index + CHUNK + Number(splitsPair(text, index + CHUNK)));
}

/** One unclosed bracket can make a keystroke's parse outlast a slice, and a pause would then cost a second parse. */
function afterGrace(previous: ParsedText | undefined): () => boolean {
  const graceEnd = performance.now() + (previous ? GRACE_MILLISECONDS : 0);
  return () => shouldPause() && performance.now() > graceEnd;
}

function pointOf(lines: LineIndex, offset: number): TreeSitter.Point {
  const { line, column } = lines.positionOf(offset);
  return { row: line, column };
}
