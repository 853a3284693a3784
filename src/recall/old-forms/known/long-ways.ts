// Code that works, and does by hand what the language has a call for.
import type { KnownForm } from './known-form';

const asLongWay = (form: KnownForm): KnownForm => ({ ...form, isLongWay: true });

export const JAVASCRIPT_LONG_WAYS: readonly KnownForm[] = [
  {
    title: /structured ?clone|deep(?:ly)?.(?:clon|cop)/i,
    shows: /\bstructuredClone\b/,
    old: 'copy = JSON.parse(JSON.stringify(value))',
    fresh: 'structuredClone(value)',
    finds: {
      rule: {
        pattern: 'JSON.parse(JSON.stringify($VALUE))',
        inside: {
          kind: 'variable_declarator',
          // These want what JSON leaves of the value.
          not: { has: { field: 'name', regex: '(?i)clean|plain|json|serial|normal|sanit|safe|raw' } },
        },
      },
      constraints: { VALUE: { any: [{ kind: 'identifier' }, { kind: 'member_expression' }] } },
      mark: 'parse',
    },
  },
  {
    title: /\b(?:list|sentence|array|comma)/i,
    shows: /\bIntl\.ListFormat\b/,
    old: 'names.slice(0, -1).join(", ") + " and "',
    fresh: 'Intl.ListFormat',
    finds: {
      rule: {
        pattern: '$LIST.slice(0, -1).join($COMMA)',
        inside: {
          any: [{ kind: 'template_string' }, { kind: 'binary_expression' }],
          regex: ' (and|or) ',
          stopBy: { kind: 'statement_block' },
        },
      },
      constraints: { COMMA: { regex: '^., .$' } },
      mark: 'join',
    },
  },
].map(asLongWay);

/** A key of a dictionary that the function made is given a first value, and is then added to. */
function startedByHand(first: string, addition: string): object {
  return {
    rule: {
      pattern: 'if $KEY not in $TABLE:\n  $TABLE[$KEY] = $FIRST',
      not: { any: [{ has: { field: 'alternative', regex: '.' } }, { has: { field: 'consequence', regex: '\n' } }] },
      precedes: { has: { pattern: addition } },
    },
    constraints: {
      FIRST: { regex: first },
      TABLE: { bound: 'local', value: { regex: String.raw`^(\{\}|dict\(\))$` } },
    },
    mark: '$KEY',
  };
}

export const PYTHON_LONG_WAYS: readonly KnownForm[] = [
  {
    title: /default ?dict|setdefault/i,
    shows: /\b(?:defaultdict|setdefault)\(/,
    old: 'if key not in groups: groups[key] = []',
    fresh: 'defaultdict(list)',
    finds: startedByHand(String.raw`^(\[\]|(list|set)\(\))$`, '$TABLE[$KEY].$ADD($$$)'),
  },
  {
    title: /counter|tally/i,
    shows: /\bCounter\(/,
    old: 'if key not in counts: counts[key] = 0',
    fresh: 'Counter()',
    finds: startedByHand('^0$', '$TABLE[$KEY] += $STEP'),
  },
].map(asLongWay);
