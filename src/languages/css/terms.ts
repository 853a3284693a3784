import { words } from '../../base/word-set';
import type { Term, TermSyntax } from '../../syntax/term-syntax';

const EVERYDAY_FAMILY = /^(margin|padding|border|background|font|(min|max)-(width|height))(-|$)/;
const UNUSUAL_IN_FAMILY = /-(inline|block|image-|blend|clip|attachment|variant|feature|display|collapse|spacing)/;
const EVERYDAY = words(`
  color display position top right bottom left width height content opacity cursor float clear overflow overflow-x
  overflow-y z-index line-height text-align text-decoration text-transform vertical-align flex flex-direction
  align-items justify-content transition transform outline list-style white-space visibility fill stroke src
  url() var() rgb() rgba() :hover :focus :active :before :after @media @import @include @use`);
const COMMON = words(`
  gap box-shadow box-sizing animation filter flex-grow flex-shrink flex-wrap letter-spacing calc() :not :root :first-child
  :last-child :disabled @keyframes @mixin !important`);
const EVERYDAY_VALUES = words(`
  none auto block inline inline-block flex relative absolute hidden center left right bold normal pointer nowrap inherit
  white black red green blue gray grey yellow orange transparent solid`);

const OPAQUE = /"[^"\n]*"?|'[^'\n]*'?|(?<=url\()[^)\n]*|#\{[^{}\n]*\}/g;
const STATEMENT = /([^\s;{}][^;{}]*)([;{}]|$)/g;
const DECLARATION = /^(-?[a-z][a-z-]*)\s*:([^]*)/;
const KEYWORD = /^[a-z][a-z-]*$/;
const AT_RULE = /^@[a-z-]+/;
const PSEUDO = /:[a-z][a-z-]*/g;
const FEATURE = /(?<=\()[a-z-]+(?=\s*[:)])/g;
const IN_VALUE = /(?<![\w$.-])[a-z][\w.-]*(?=\()|![a-z]+/gi;
const ARGUMENTS = /\((?:[^()]|\([^()]*\))*\)?/g;
const SEVERAL = /\b(multiple|several|layer|stack)/;
const MIXIN_WITH_PARAMETERS = /^@mixin [\w-]+ ?\(\s*\$/;
const PARAMETERS = /\b(parameter|argument)/;
const COLOUR_WITH_ALPHA =
  /\b(hsl|hwb|rgb|(?:ok)?l(?:ab|ch))\((?:(?:[^()/]|\([^()]{0,40}\)){1,60}\/|(?:[^(),]{1,20},){3})/g;
const ALPHA = /\b(alpha|opacity|transparen)/;
const UNIT = /(?<=\d)(?:[dsl]v[hw]|vm(?:in|ax)|cq[whib]|ch|lh|fr)\b/g;
const WRITTEN = /^(?::?(:[a-z-]+)(?:\(\))?|([@!]?[a-z-][\w.-]*(?:\(\))?)(?:: *([a-z-]+);?)?)$/i;

export const CSS_TERMS: TermSyntax = {
  termsIn,
  termNamed(written) {
    const [, pseudo, other, value] = WRITTEN.exec(written) ?? [];
    const name = pseudo ?? other;
    return name === undefined ? undefined : { name, value };
  },
  ownName: /^(::?|@)?[a-z]+(-[a-z]+)+|^(::?|@)[a-z]/,
  sign: /^[ \t]*[a-z-]+: [^;\n]+;$/m,
  topics: words('sass tailwind css3 stylesheets'),
  valuesTell: true,
};

function* termsIn(text: string): Generator<Term> {
  const code = text.replace(OPAQUE, (found) => '"'.repeat(found.length));
  for (const { 1: statement = '', 2: end, index } of code.matchAll(STATEMENT)) {
    const all = function* (pattern: RegExp, suffix = ''): Generator<Term> {
      for (const found of statement.matchAll(pattern))
        yield termAt(found[0], index + found.index, found[0].startsWith('!') ? '' : suffix);
    };
    const atRule = AT_RULE.exec(statement)?.[0];
    if (atRule) yield termAt(atRule, index);
    if (MIXIN_WITH_PARAMETERS.test(statement))
      yield { ...termAt('@mixin', index), name: '@mixin a($b)', standing: 'shape', calledIn: PARAMETERS };
    if (atRule === '@media') yield* all(FEATURE);
    if (atRule) continue;
    if (end === '{') {
      yield* all(PSEUDO);
      continue;
    }
    const [, property, rest = ''] = DECLARATION.exec(statement) ?? [];
    if (property) yield declarationAt(property, index, rest.replace('!important', '').trim());
    if (property && rest.replace(ARGUMENTS, '').includes(','))
      yield { ...termAt(property, index), name: `${property} a, b`, standing: 'shape', calledIn: SEVERAL };
    yield* all(IN_VALUE, '()');
    for (const { 1: colour = '', index: place } of statement.matchAll(COLOUR_WITH_ALPHA))
      yield { ...termAt(colour, index + place), name: `${colour}() with alpha`, standing: 'shape', calledIn: ALPHA };
    yield* all(UNIT);
  }
}

function declarationAt(property: string, start: number, value: string): Term {
  const term = termAt(property, start);
  const tells = KEYWORD.test(value) && !(term.standing === 'everyday' && EVERYDAY_VALUES.has(value));
  return tells ? { ...term, value } : term;
}

function termAt(word: string, start: number, suffix = ''): Term {
  const name = word + suffix;
  const isEveryday = EVERYDAY.has(name) || (EVERYDAY_FAMILY.test(name) && !UNUSUAL_IN_FAMILY.test(name));
  const standing = isEveryday ? 'everyday' : COMMON.has(name) ? 'common' : undefined;
  return { name, start, end: start + word.length, standing };
}
