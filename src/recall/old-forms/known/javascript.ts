import { comparedSecret, ON_TIMING, patterns, SECRET_MAKER, SECRET_NAME, withAll, type KnownForm } from './known-form';

const REQUEST = String.raw`^(req|request|ctx|c\.req)\.(request\.)?(headers?|query|body|params|get)\b`;
const NUMBERS = String.raw`\.map\((Number|parseFloat)\)$|=> *(Number|parseInt|parseFloat)\([^()]*\)\)$|\.(getTime\(\)|length)\)$`;
const NEW_DATE = { value: { kind: 'new_expression', regex: String.raw`^new Date\b` } };
const RANDOM = 'Math.random()';

const FUNCTION = { any: [{ kind: 'function_declaration' }, { kind: 'method_definition' }] };
// In a page, a plain "token" mostly tells one request from the next.
const OF_SECRET = {
  any: [{ regex: SECRET_NAME }, { regex: SECRET_MAKER }],
  not: { regex: '(?i)^(fetch|refresh|request|cancel|render)?token$' },
};

export const JAVASCRIPT_FORMS: readonly KnownForm[] = [
  {
    title: ON_TIMING,
    shows: /timingSafeEqual/,
    old: 'token === request.headers.token',
    fresh: 'crypto.timingSafeEqual',
    finds: comparedSecret(['===', '!==', '==', '!='], REQUEST, ['string', 'null', 'undefined', 'number']),
  },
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
    title: withAll(/useState|setState|\bstate\b/, /updater|functional update|previous|stale/),
    shows: /useState/,
    old: 'setInterval(() => setCount(count + 1))',
    fresh: 'setCount((count) => count + 1)',
    finds: {
      rule: {
        ...patterns('$SET($STATE + $STEP)', '$SET($STATE - $STEP)', '$SET([...$STATE, $$$])', '$SET(!$STATE)'),
        all: [
          { inside: { has: { pattern: 'const [$STATE, $SET] = $HOOK', regex: 'useState' }, stopBy: 'end' } },
          {
            inside: { calls: ['setInterval', '.setInterval', '.addEventListener', '.on', '.subscribe'], stopBy: 'end' },
          },
          // An effect that depends on the value gets a new callback with each.
          { inside: { pattern: '$EFFECT($RUN, [])', stopBy: 'end' } },
        ],
      },
    },
  },
];
