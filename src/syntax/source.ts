import { lazy } from '../base/cache';
import { count, LIMITS, Refusal } from '../base/limits';
import { LineIndex } from '../base/lines';
import { contains, type Span } from '../base/span';
import { embeddedCode, type EmbeddedCode } from './embedded';
import { Restarted, type ParsedText } from './grammar';
import type { Grammars } from './grammars';
import { grammarOf } from './languages';
import { SyntaxNode } from './node';

export interface SourceFile {
  readonly path: string;
  readonly language: string;
  readonly text: string;
  /** The workspace folder that holds it. */
  readonly folder?: string;
}

/** The code of one language in a file. A language without a grammar has no tree. */
export interface Layer extends EmbeddedCode {
  readonly parsed?: ParsedText;
  readonly root?: SyntaxNode;
}

/** One version of a file with its syntax trees. It owns WASM memory: call `dispose`. */
export class Source {
  readonly lines: () => LineIndex;

  private constructor(
    readonly file: SourceFile,
    /** Embedded code first, the file's own language last. */
    readonly layers: readonly Layer[],
  ) {
    this.lines = lazy(() => new LineIndex(file.text));
  }

  /** Reuses what is unchanged in `previous`, which stays valid. */
  static async parse(file: SourceFile, grammars: Grammars, previous?: Source, retries = 3): Promise<Source> {
    if (file.text.length > LIMITS.sourceCharacters) throw tooLong();
    const layers: Layer[] = [];
    const source = new Source(file, layers);
    try {
      for (const code of codeIn(file)) {
        const name = grammarOf(code.language);
        const grammar = name && (await grammars.load(name));
        layers.push(layerOf(code, file, await grammar?.parse(code.text, previous?.parsedAs(code.language))));
      }
      if (source.isBroken) throw new Restarted();
    } catch (error) {
      source.dispose();
      // Another file can break the parser between two slices of this one.
      if (error instanceof Restarted && retries > 0) return Source.parse(file, grammars, undefined, retries - 1);
      throw error;
    }
    return source;
  }

  get text(): string {
    return this.file.text;
  }

  /** True after a fault in the parser, when its trees must not be read any more. */
  get isBroken(): boolean {
    return this.layers.some((layer) => layer.parsed?.grammar.isBroken);
  }

  /** The same file after a small edit, parsed at once with the grammars that this one has. */
  withText(text: string): Source {
    const file = { ...this.file, text };
    const layers = codeIn(file).map((code) => {
      const previous = this.parsedAs(code.language);
      return layerOf(code, file, previous?.grammar.parseNow(code.text, previous));
    });
    return new Source(file, layers);
  }

  layerAt(span: Span): Layer {
    return this.layers.find((layer) => layer.spans.some((own) => contains(own, span))) ?? (this.layers.at(-1) as Layer);
  }

  dispose(): void {
    for (const { parsed } of this.layers) parsed?.grammar.free(parsed);
  }

  private parsedAs(language: string): ParsedText | undefined {
    return this.layers.find((layer) => layer.language === language)?.parsed;
  }
}

export function tooLong(): Refusal {
  return new Refusal(`it is longer than the limit of ${count(LIMITS.sourceCharacters)} characters`);
}

export function codeIn({ language, text }: SourceFile): EmbeddedCode[] {
  return [...embeddedCode(language, text), { language, text, spans: [{ start: 0, end: text.length }] }];
}

function layerOf(code: EmbeddedCode, file: SourceFile, parsed: ParsedText | undefined): Layer {
  return { ...code, parsed, root: parsed && new SyntaxNode(parsed.tree.rootNode, file.text) };
}
