import { patterns, withAll, type KnownForm } from './known-form';
import { comparedSecret, ON_TIMING, SECRET_MAKER, SECRET_NAME } from './secrets';
import { ON_ENCODING, unencodedSum, unencodedText } from './urls';

const REQUEST = String.raw`^(req|request|ctx|c\.req)\.(request\.)?(headers?|query|body|params|get)\b`;
const NUMBERS = String.raw`\.map\((Number|parseFloat)\)$|=> *(Number|parseInt|parseFloat)\([^()]*\)\)$|\.(getTime\(\)|length)\)$`;
const NEW_DATE = { value: { kind: 'new_expression', regex: String.raw`^new Date\b` } };
const ONLY = { pattern: 'describe.only($$$)', stopBy: 'end' };
const RANDOM = 'Math.random()';

const FUNCTION = { any: [{ kind: 'function_declaration' }, { kind: 'method_definition' }] };
// In a page, a plain "token" mostly tells one request from the next.
const OF_SECRET = {
  any: [{ regex: SECRET_NAME }, { regex: SECRET_MAKER }],
  not: { regex: '(?i)^(fetch|refresh|request|cancel|render)?token$' },
};

export const JAVASCRIPT_FORMS: readonly KnownForm[] = [
  {
    ...ON_TIMING,
    old: 'token === request.headers.token',
    fresh: 'crypto.timingSafeEqual',
    finds: comparedSecret(['===', '!==', '==', '!='], REQUEST, ['string', 'null', 'undefined', 'number']),
  },
  {
    ...ON_ENCODING,
    old: '`?q=${text}`',
    fresh: 'encodeURIComponent(text)',
    finds: unencodedText({ string: 'template_string', splice: 'template_substitution', opens: String.raw`\$\{` }),
  },
  { ...ON_ENCODING, old: '"?q=" + text', fresh: 'encodeURIComponent(text)', finds: unencodedSum() },
  {
    title: withAll(/\bsort/, /numbers?\b|numeric|integers/),
    shows: /\w+ - \w+/,
    old: 'numbers.sort()',
    fresh: 'numbers.sort((a, b) => a - b)',
    finds: {
      rule: patterns('$LIST.sort()', '$LIST.toSorted()'),
      constraints: {
        LIST: {
          any: [
            { value: { regex: NUMBERS } },
            { regex: '(?i)(indexes|indices|counts|scores|prices|amounts|durations|offsets|widths|heights)$' },
          ],
        },
      },
    },
  },
  {
    title: withAll(/\bdates?\b/, /equal|compar/),
    shows: /getTime\(\) ?===?/,
    old: 'new Date(a) === b',
    fresh: 'a.getTime() === b.getTime()',
    finds: {
      rule: {
        ...patterns('$A === $B', '$A !== $B', '$A == $B', '$A != $B'),
        has: NEW_DATE,
        not: { has: { any: [{ kind: 'string' }, { kind: 'null' }, { kind: 'undefined' }] } },
      },
    },
  },
  {
    title: /uuid|guid|secure(?:ly)? random|random (?:token|string|password)|getRandomValues/i,
    shows: /randomUUID|getRandomValues|randomBytes/,
    old: `secret = ${RANDOM}`,
    fresh: 'crypto',
    finds: {
      rule: {
        pattern: RANDOM,
        inside: {
          any: [FUNCTION, { kind: 'variable_declarator' }],
          has: { field: 'name', ...OF_SECRET },
          stopBy: FUNCTION,
        },
        not: { scope: { regex: String.raw`crypto|Timeout|(?i:delay|jitter)` } },
      },
      mark: 'random',
    },
  },
  {
    title: /uuid|guid/i,
    shows: /randomUUID/,
    old: `id = ${RANDOM}.toString(36)`,
    fresh: 'crypto.randomUUID()',
    isWide: true,
    finds: {
      rule: {
        pattern: RANDOM,
        any: [
          { inside: { inside: { regex: String.raw`^Math\.random\(\)\s*\.toString\((16|36)\)$` } } },
          { inside: { regex: String.raw`\* 16$` }, scope: { regex: '0x3' } },
        ],
        not: { inside: { kind: 'program', regex: 'randomUUID', stopBy: 'end' } },
      },
      mark: 'random',
    },
  },
  {
    title: /shuffl/i,
    shows: /\w\[\w+\] = \w+\[\w+\]|\]\] = \[/,
    old: `sort(() => ${RANDOM} - 0.5)`,
    fresh: '',
    finds: {
      rule: { pattern: '$LIST.sort($ORDER)' },
      constraints: {
        ORDER: { regex: String.raw`^\(\) => \(?(0?\.5 - Math\.random\(\)|Math\.random\(\) - 0?\.5)\)?$` },
      },
      mark: 'sort',
    },
  },
  {
    title: /parseInt/i,
    shows: /map\(parseInt\)/,
    old: 'map(parseInt)',
    fresh: 'map(Number)',
    finds: { rule: patterns('$LIST.map(parseInt)', '$LIST.map(Number.parseInt)') },
  },
  {
    title: withAll(/\bfill\b/, /same|shar|reference|object|gotcha|2d|matrix/),
    shows: /\.fill\((?:\[|\{|(?:new )?Array)/,
    old: 'fill([])',
    fresh: 'Array.from({ length }, () => [])',
    finds: {
      rule: { pattern: '$LIST.fill($ITEM)', not: { inside: { kind: 'member_expression' } } },
      constraints: { ITEM: { regex: String.raw`^(\[|\{|(new )?Array\()` } },
    },
  },
  {
    title: withAll(/\btests?\b|jest|mocha/, /only|focus|single/),
    shows: /\b(?:it|test|describe)\.only\b/,
    old: 'test.only',
    fresh: 'test',
    finds: {
      rule: {
        ...patterns('it.only($$$)', 'test.only($$$)', 'describe.only($$$)'),
        // Alone in its file, it skips nothing.
        inside: {
          kind: 'program',
          has: { calls: ['it', 'test'], not: { inside: ONLY }, stopBy: 'end' },
          stopBy: 'end',
        },
      },
      mark: 'only',
    },
  },
  {
    title: /createMany|(?:batch|bulk) insert/i,
    shows: /\.createMany\(/,
    old: 'for (const data of rows) await prisma.row.create({ data })',
    fresh: 'createMany',
    finds: {
      rule: {
        pattern: '$CLIENT.$MODEL.create($ROW)',
        // It is all that the loop does, and writes no related rows.
        inside: {
          kind: 'for_in_statement',
          regex: String.raw`^for \([^\n]*\)\s*\{\s*await \w+(\.\w+)+\.create\([^;]*\);?\s*\}$`,
          stopBy: 'end',
        },
      },
      constraints: { ROW: { regex: String.raw`^\{\s*data\b`, not: { regex: String.raw`\b(create|connect)\w*:` } } },
    },
  },
  {
    title: /raw (?:sql|quer)|queryRaw/i,
    shows: /\$(?:query|execute)Raw`/,
    old: "$queryRawUnsafe(`… = '${name}'`)",
    fresh: '$queryRaw`… = ${name}`',
    finds: {
      rule: {
        kind: 'call_expression',
        has: { field: 'function', regex: 'RawUnsafe$' },
        regex: String.raw`(=|(?i:like)) *'%?\$\{[a-z]`,
      },
    },
  },
];
