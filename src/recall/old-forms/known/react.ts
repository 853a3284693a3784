import { patterns, withAll, type KnownForm } from './known-form';

export const REACT_FORMS: readonly KnownForm[] = [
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
  {
    title: withAll(/\bkey\b/, /re-?mount|re-?render|reset/),
    shows: /key=\{/,
    old: '<Row key={Math.random()} />',
    fresh: '',
    finds: {
      rule: {
        kind: 'jsx_attribute',
        regex: String.raw`^key=\{[^|?]*\b(Math\.random|uuid(v4|V4)?|nanoid|randomUUID|uniqueId)\(\)`,
        not: { has: { kind: 'comment', stopBy: 'end' } },
      },
      mark: 'key',
    },
  },
];
