// SQL in the strings of another language.
import type { Span } from '../../base/span';
import { blankOut, scanComments } from '../../syntax/comments';
import type { Quoting, Region } from '../../syntax/language';
import type { SyntaxNode } from '../../syntax/node';
import { sql } from '.';
import { beginsWithStatement } from './statement';

/** The stretch between a string's quotes, and what in it is not plain text. */
export interface StringParts extends Span {
  readonly interpolations: readonly Span[];
  readonly escapes: readonly Span[];
  /** The quotes and space between literals that are read as one. */
  readonly seams?: readonly Span[];
}

export interface HostStrings {
  readonly kinds: readonly string[];
  /** Most anchors turn out to be names or comments, which the kind of their token tells at once. */
  mayBeInString(kind: string): boolean;
  /** The string that a literal is read as part of, where neighbours are joined. */
  wholeOf?(literal: SyntaxNode): SyntaxNode;
  partsOf(string: SyntaxNode): StringParts;
  /** Whether the code around the string says that it is SQL. */
  isUsedAsSql(string: SyntaxNode, text: string): boolean;
}

// Calls that mark a fragment as SQL wherever it stands, as in an index expression or a generated column.
const SQL_FUNCTION = /(to_tsvector|to_tsquery|\bjsonb_\w+)\(/i;
const SQL_IN_NAME = /(^|[@_.])(sql|SQL)($|_|[A-Z])|[a-z](Sql|SQL)($|[A-Z])/;

/** Each region has its comments blanked and `?` over each interpolation. */
export function quotedSql(host: HostStrings): Quoting {
  const isString = (node: SyntaxNode): boolean => host.kinds.includes(node.kind);
  const regionOf = (string: SyntaxNode): Region => string.remember('as SQL', () => read(string, host.partsOf(string)));

  function isSql(string: SyntaxNode): boolean {
    const { text } = regionOf(string);
    if (beginsWithStatement(text) || SQL_FUNCTION.test(text) || host.isUsedAsSql(string, text)) return true;
    const first = firstAddend(string);
    return first !== string && isString(first) && beginsWithStatement(regionOf(first).text);
  }

  return {
    language: sql,
    regions({ root }, places) {
      if (!root) return [];
      const literals = places
        ? places
            .filter((place) => host.mayBeInString(root.kindAt(place)))
            .map((place) => root.covering(place))
            .flatMap((node) => (isString(node) ? node : (node.closest(...host.kinds) ?? [])))
        : root.findKinds(...host.kinds);
      const strings = new Set(literals.map((literal) => host.wholeOf?.(literal) ?? literal));
      return [...strings].filter(isSql).map(regionOf);
    },
  };
}

/** As `sql`, `@count_sql` and `baseSql` are. */
export function isSqlName(name: SyntaxNode | undefined): boolean {
  return SQL_IN_NAME.test(name?.text ?? '');
}

/** The content of a string whose first and last children are its quotes. */
export function betweenQuotes({ children, start, end }: SyntaxNode): Span {
  return { start: children[0]?.end ?? start, end: children.at(-1)?.start ?? end };
}

export function isAddition(node: SyntaxNode): boolean {
  return node.kind.startsWith('binary') && node.field('operator')?.kind === '+';
}

/** The `a` of `a + b + c`, given any of them. */
function firstAddend(string: SyntaxNode): SyntaxNode {
  let first = string.parent && isAddition(string.parent) ? string.parent : string;
  for (let left = first.field('left'); left && isAddition(first); left = first.field('left')) first = left;
  return first;
}

function read(string: SyntaxNode, { start, end, interpolations, escapes, seams = [] }: StringParts): Region {
  const inText = (spans: readonly Span[]): Span[] =>
    spans.map((span) => ({ start: span.start - start, end: span.end - start }));
  const joined = blankOut(blankOut(string.slice(start, end), inText(interpolations), '?'), inText(seams));
  const text = withRealWhitespace(joined, inText(escapes));
  return { start, text: blankOut(text, scanComments(text, sql.comments)) };
}

/** An escaped line break ends a comment and parts two words, as a real one does. The length stays the same. */
function withRealWhitespace(text: string, escapes: readonly Span[]): string {
  const starts = new Set(escapes.map(({ start }) => start));
  return text.replace(/\\[nrt]/g, (escape, offset: number) =>
    !starts.has(offset) ? escape : escape === '\\n' ? ' \n' : '  ',
  );
}
