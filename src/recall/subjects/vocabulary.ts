// What the shape of a name tells, in any language.
import { words } from '../../base/word-set';

const PLACEHOLDER = /^(foo|bar|baz|qux|my|some|example|sample|hello|do_?some|do_?stuff)(?![a-z])/i;
const NUMBERED = /^(method|func|function|fn|var|thing|step)_?(one|two|three|[abc\d])$/i;
const EXAMPLE_NOUNS = words(`
  user post book author article comment blog product order customer account person people item thing widget project
  team employee invoice email name title age app model admin greet greeting pokemon id`);
const ATTRIBUTE = /(_(name|id|ids|at|on|email|title|date|count|path|url|type|status)|[a-z](Name|Id|At))$/;

const SNAKE_CASE = /[a-z\d]_[a-z\d]|^__/;
const CAMEL_CASE = /[a-z][A-Z]/;
const ENDS_IN_MARK = /\w[?!]$/;
const HAS_DIGIT = /^[a-z]+\d/;
const SIGIL = /^~/;
const SHAPES_OF_CODE = [SIGIL, SNAKE_CASE, CAMEL_CASE, ENDS_IN_MARK, HAS_DIGIT];

export const isConstant = (name: string): boolean => /^[A-Z]/.test(name);
export const looksLikeAttribute = (name: string): boolean => ATTRIBUTE.test(name);

function isExampleWord(word: string): boolean {
  const noun = word.toLowerCase();
  return (
    PLACEHOLDER.test(word) ||
    NUMBERED.test(word) ||
    EXAMPLE_NOUNS.has(noun) ||
    EXAMPLE_NOUNS.has(noun.replace(/s$/, ''))
  );
}

/** `User`, `foo_bar`, `MyWidget`, `BooksController`. */
export function isExampleName(name: string): boolean {
  const [first = ''] = partsOf(name);
  return isExampleWord(name) || /^(my|foo|some)$/.test(first) || (isConstant(name) && isExampleWord(first));
}

/** The words of a name or a title, in lower case. */
export function partsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  );
}

/** The same for `factory_bot` and `FactoryBot`. */
export const plainName = (name: string): string => partsOf(name).join('');

/** A name that could not be a word of a sentence. */
export function isDistinctive(name: string): boolean {
  return SHAPES_OF_CODE.some((shape) => shape.test(name));
}

/** `JSON` and `DATA`, unlike `OpenStruct` and `MAX_SIZE`. */
export const isCapitals = (name: string): boolean => /^[A-Z]+$/.test(name);
