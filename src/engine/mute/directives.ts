import { cached } from '../../base/cache';
import { lineEnd, lineStart } from '../../base/lines';
import { contains, lastStartingBy, type Span } from '../../base/span';
import type { Finding } from '../../match/finding';
import { commentsOf } from '../../syntax/comments';
import type { Source } from '../../syntax/source';
import { commentLineOf } from './comment-line';
import { idsOf } from '../../tips/ids';

export interface NamedId extends Span {
  readonly id: string;
}

/** A `til-ignore` comment. */
export interface Directive {
  readonly isForFile: boolean;
  /** Whether no code shares its line. Only then does it also cover the next. */
  readonly standsAlone: boolean;
  readonly line: number;
  /** Empty for every tip. */
  readonly ids: readonly NamedId[];
}

export const IGNORE_KEYWORD = 'til-ignore';
// Straight after a comment marker, so that a sentence about `til-ignore` silences nothing.
const AFTER_MARKER = /(?:[#/*;%]|--)$/;
const ONLY_MARKER = /^\s*(?:(?:\{|<\?php )?\/\*+|<%[ -]*#|<!--|- ?#|[#/*;%]+|--)$/;
const REST = /^(-file)?(?![\w-])(?:[ \t]*:|[ \t]+(?=\S+\/\w))?/;
const END_OF_IDS = /\*\/|-?%>|-->|\s(?:--|#|\/\/|\()|$/;
// How far a comment is read on each side of the keyword, so that a very long line full of them stays cheap.
const REACH = 2_000;

export class Directives {
  readonly all: readonly Directive[];
  private readonly byLine = new Map<number | 'file', Directive[]>();

  constructor(
    private readonly source: Source,
    private readonly isKnownId: (id: string) => boolean,
  ) {
    const all: Directive[] = [];
    for (
      let offset = source.text.indexOf(IGNORE_KEYWORD);
      offset >= 0;
      offset = source.text.indexOf(IGNORE_KEYWORD, offset + 1)
    ) {
      const directive = this.readAt(offset);
      if (!directive) continue;
      all.push(directive);
      cached(this.byLine, directive.isForFile ? 'file' : directive.line, () => []).push(directive);
    }
    this.all = all;
  }

  silences({ tip, match }: Finding): boolean {
    if (this.all.length === 0) return false;
    const lines = [match.mark.start, commentLineOf(this.source, match.mark.start)].map((offset) =>
      this.source.lines().lineOf(offset),
    );
    const applicable = lines.flatMap((line) => [...(this.byLine.get(line) ?? []), ...this.aloneOn(line - 1)]);
    return [...applicable, ...(this.byLine.get('file') ?? [])].some(
      ({ ids }) => ids.length === 0 || ids.some(({ id }) => idsOf(tip).includes(id)),
    );
  }

  aloneOn(line: number): Directive[] {
    return this.byLine.get(line)?.filter(({ standsAlone }) => standsAlone) ?? [];
  }

  unknownIds(): NamedId[] {
    return this.all.flatMap(({ ids }) => ids.filter(({ id }) => !this.isKnownId(id)));
  }

  private readAt(offset: number): Directive | undefined {
    const from = Math.max(0, offset - REACH);
    const [near, at] = [this.source.text.slice(from, offset + REACH), offset - from];
    const before = near.slice(lineStart(near, at), at).trimEnd();
    const rest = near.slice(at + IGNORE_KEYWORD.length, lineEnd(near, at));
    const [head, forFile] = REST.exec(rest) ?? [];
    if (
      head === undefined ||
      !AFTER_MARKER.test(before.slice(-2)) ||
      !this.isInComment({ start: offset, end: offset + IGNORE_KEYWORD.length })
    )
      return undefined;
    const list = head === (forFile ?? '') ? '' : rest.slice(head.length);
    return {
      isForFile: forFile !== undefined,
      standsAlone: ONLY_MARKER.test(before),
      line: this.source.lines().lineOf(offset),
      ids: this.idsIn(list.slice(0, list.search(END_OF_IDS)), offset + IGNORE_KEYWORD.length + head.length),
    };
  }

  /** An id can hold spaces, as a file name can. Otherwise the words after one are a reason, which ends the list. */
  private idsIn(list: string, offset: number): NamedId[] {
    const ids: NamedId[] = [];
    for (const item of list.matchAll(/[^,\s](?:[^,]*[^,\s])?/g)) {
      const words = this.isKnownId(item[0])
        ? [item]
        : [...item[0].matchAll(/\S+/g)].map((word) => ({ 0: word[0], index: item.index + word.index }));
      for (const [place, { 0: id, index }] of words.entries()) {
        if (place > 0 && !this.isKnownId(id)) return ids;
        ids.push({ id, start: offset + index, end: offset + index + id.length });
      }
    }
    return ids;
  }

  private isInComment(keyword: Span): boolean {
    const layer = this.source.layerAt(keyword);
    const { root, language } = layer;
    if (root?.covering(keyword).isComment) return true;
    if (!root || (root.hasError && !root.grammar.guidesText)) {
      const comments = commentsOf(layer);
      const comment = comments[lastStartingBy(comments, keyword.start, ({ start }) => start)];
      return comment !== undefined && contains(comment, keyword);
    }
    // In quoted code, a comment is what has been blanked.
    const quoted = language.quotes?.regions(layer, [keyword]) ?? [];
    return quoted.some(({ start, text }) => text[keyword.start - start] === ' ');
  }
}
