// What the languages share about text that is spliced into a URL's query.
import { withAll } from './known-form';

export const ON_ENCODING = {
  title: withAll(/encod|escap/, /\bur[il]s?\b|query (?:param|string)/, /^(?!.*(?:base ?64|test))/),
  shows: /encodeURIComponent|URLSearchParams|CGI\.escape|encode_www_form|url_?encode|\bquote(?:_plus)?\(|\.to_query\b/,
  isGeneral: true,
};

const TEXT_KEYS = ['q', 'query', 'search', 'term', 'keyword', 'keywords', 'email', 'searchTerm', 'search_term'];
const URL_KEYS = ['url', 'next', 'redirect', 'return_to', 'returnTo', 'callbackUrl'];
const keyOf = (keys: readonly string[]): string => String.raw`(\?|&)(${keys.join('|')})=`;

/** What a person types, and so may hold a `+`, an `&` or a `#`. */
const TYPED = String.raw`(?i)^[^( ]*(\bq|query|search|term|keywords?|text|input|value|email|title|address)\W{0,2}$`;
/** An address with a query of its own, which the first `&` cuts short. */
const WHOLE_URL = String.raw`(location(\.href)?|fullPath|asPath|request\.(url|fullpath|original_url|get_full_path\(\)))$`;
const ENCODED = { regex: String.raw`(?i)encod|escap|quote|safe|slug|to_query|to_param|stringify|replace|gsub|\btr\b` };

interface Strings {
  /** The kinds of a string with code in it, and of that code with its brackets. */
  readonly string: string;
  readonly splice: string;
  readonly opens: string;
}

/** Text that goes into a query as it is. */
export function unencodedText({ string, splice, opens }: Strings): object {
  const spliced = (keys: readonly string[], value: string): object => ({
    kind: string,
    regex: `${keyOf(keys)}${opens}`,
    has: {
      kind: splice,
      follows: { regex: `${keyOf(keys)}$` },
      has: { pattern: '$TEXT', regex: value, not: { any: [ENCODED, { mayBe: ENCODED }, { constant: true }] } },
    },
  });
  return { rule: { any: [spliced(TEXT_KEYS, TYPED), spliced(URL_KEYS, WHOLE_URL)] }, mark: '$TEXT' };
}

/** The same, for `"?q=" + text`. */
export function unencodedSum(): object {
  const added = (keys: readonly string[], value: string): object => ({
    pattern: '$START + $TEXT',
    all: [
      { has: { field: 'left', regex: `${keyOf(keys)}['"]$` } },
      { has: { field: 'right', regex: value, not: { any: [ENCODED, { mayBe: ENCODED }, { constant: true }] } } },
    ],
  });
  return { rule: { any: [added(TEXT_KEYS, TYPED), added(URL_KEYS, WHOLE_URL)] }, mark: '$TEXT' };
}
