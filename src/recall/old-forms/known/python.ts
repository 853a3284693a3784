import { patterns, withAll, type KnownForm } from './known-form';
import { comparedSecret, ON_TIMING, SECRET_MAKER, SECRET_NAME } from './secrets';
import { ON_ENCODING, unencodedText } from './urls';

const REQUEST = String.raw`^(self\.)?request\.(headers|META|GET|POST|args|form|query_params|data)\b`;
const ON_DEFAULTS = withAll(/default/, /\barg|param|mutable/);
const ON_MUTABLE_DEFAULTS = {
  title: ON_DEFAULTS,
  shows: /def \w+\(.*= ?(?:\[\]|\{\})/,
  old: 'def add(items=[])',
  fresh: 'items=None',
};
const ON_CALLED_DEFAULTS = { title: ON_DEFAULTS, shows: /def \w+\(.*= ?[\w.]*(?:now|today|time|uuid4)\(/ };
const FRESH_EACH_TIME = String.raw`^([\w.]+\.)?(now|utcnow|today|uuid4)\(|^time\.time\(`;
const EMPTY = String.raw`^(\[\]|\{\}|(list|dict|set)\(\))$`;
// It is meant to be shared.
const CACHE = { regex: String.raw`(?i)^(_|\w*(cache|memo))` };
const CHANGES = patterns(
  ...['append', 'extend', 'insert', 'add', 'update', 'setdefault'].map((name) => `$NAME.${name}($$$)`),
  '$NAME[$KEY] = $ITEM',
);

function defaultThat(value: string, more: object = {}): object {
  const parameter = (context: string, selector: string): object => ({ pattern: { context, selector } });
  const any = [
    parameter('def f($NAME=$VALUE): pass', 'default_parameter'),
    parameter('def f($NAME: $TYPE = $VALUE): pass', 'typed_default_parameter'),
  ];
  return { rule: { any, ...more }, constraints: { VALUE: { regex: value } }, mark: '$NAME' };
}

export const PYTHON_FORMS: readonly KnownForm[] = [
  {
    ...ON_MUTABLE_DEFAULTS,
    finds: defaultThat(EMPTY, {
      inside: {
        kind: 'function_definition',
        stopBy: { kind: 'function_definition' },
        has: { ...CHANGES, stopBy: 'end' },
        not: { has: { pattern: '$NAME = $OTHER', stopBy: 'end' } },
      },
      not: CACHE,
    }),
  },
  { ...ON_MUTABLE_DEFAULTS, isWide: true, finds: defaultThat(EMPTY, { not: CACHE }) },
  {
    ...ON_CALLED_DEFAULTS,
    old: 'def stop(at=datetime.now())',
    fresh: 'at=None',
    finds: defaultThat(FRESH_EACH_TIME),
  },
  {
    ...ON_CALLED_DEFAULTS,
    old: 'at: datetime = datetime.now()',
    fresh: 'default_factory=datetime.now',
    // A field of a dataclass or a model is an argument of its `__init__`.
    finds: {
      rule: {
        pattern: '$NAME: $TYPE = $VALUE',
        inside: { inside: { kind: 'block', inside: { kind: 'class_definition' } } },
      },
      constraints: { NAME: { regex: '^[a-z]' }, VALUE: { regex: FRESH_EACH_TIME } },
      mark: '$NAME',
    },
  },
  {
    ...ON_TIMING,
    old: 'token == request.headers["Token"]',
    fresh: 'hmac.compare_digest',
    finds: comparedSecret(['==', '!='], REQUEST, ['string', 'none', 'integer', 'true', 'false']),
  },
  {
    title:
      /\bsecrets\b|(?:secure|strong|cryptograph\w+) (?:\w+ )?random|random (?:secure |secret )?(?:token|password|key)/i,
    shows: /\bsecrets\.\w/,
    old: 'token = random.choice(…)',
    fresh: 'secrets',
    finds: {
      rule: {
        any: [
          { calls: ['random.randint', 'random.getrandbits'] },
          // Alone, these pick one of several keys.
          { calls: ['random.choice', 'random.choices', 'random.sample'], inside: { calls: '.join', stopBy: 'end' } },
        ],
        inside: {
          any: [
            { kind: 'assignment', has: { field: 'left', regex: SECRET_NAME } },
            { kind: 'function_definition', has: { field: 'name', regex: SECRET_MAKER } },
          ],
          stopBy: { kind: 'function_definition' },
        },
      },
    },
  },
  {
    ...ON_ENCODING,
    old: 'f"?q={text}"',
    fresh: 'urllib.parse.quote_plus(text)',
    finds: unencodedText({ string: 'string', splice: 'interpolation', opens: String.raw`\{` }),
  },
  {
    title: /temp(?:orary)? ?files?|mks?temp/i,
    shows: /mkstemp|NamedTemporaryFile/,
    old: 'tempfile.mktemp',
    fresh: 'tempfile.mkstemp',
    finds: { rule: { calls: 'tempfile.mktemp' } },
  },
  {
    title: withAll(/\bassert/, /development|production|optimi[sz]|-O\b|strip|disabled|validat/),
    shows: /-O\b|PYTHONOPTIMIZE/,
    old: 'assert user.is_staff',
    fresh: 'raise',
    finds: {
      rule: {
        kind: 'assert_statement',
        regex: String.raw`^assert [^,\n]*(\b(is_(admin|staff|superuser)|has_perm\w*|verify\w*|check_password|compare_digest)\b|request\.(GET|POST|args|form|json|data)\b)`,
        not: { regex: String.raw`is not None|isinstance` },
      },
      mark: 'assert',
    },
  },
  {
    title: /remove(?:prefix|suffix)|\b[lr]?strip\b.*\b(?:prefix|suffix|characters)/i,
    shows: /remove(?:prefix|suffix)/,
    old: 'name.rstrip(".txt")',
    fresh: 'name.removesuffix(".txt")',
    finds: {
      rule: patterns('$TEXT.lstrip($END)', '$TEXT.rstrip($END)', '$TEXT.strip($END)'),
      constraints: { END: { regex: String.raw`^["']([./_-][a-z]{2,8}|[A-Za-z]{3,8}(://|[:_ /.]))["']$` } },
    },
  },
  {
    title: withAll(/split|partition/, /maxsplit|limit|first|\bonce\b|partition/),
    shows: /\.split\([^()]+, ?(?:maxsplit=)?1\)|\.partition\(/,
    old: 'key, value = text.split("=")',
    fresh: 'text.split("=", 1)',
    finds: {
      rule: {
        pattern: '$KEY, $REST = $TEXT.split($SEPARATOR)',
        regex: String.raw`^\w+, ((v|\w*val(ue)?) = .*\(['"](=|: )|\w*(pass(word)?|secret) = .*\(['"]:)['"]\)$`,
      },
      mark: 'split',
    },
  },
  {
    title: /total_seconds|timedelta.*\bseconds\b|\bseconds\b.*timedelta/i,
    shows: /^(?=[^]*total_seconds)(?=[^]*\.seconds\b)/,
    old: '(end - start).seconds',
    fresh: 'total_seconds()',
    finds: {
      rule: { pattern: '$SPAN.seconds', not: { scope: { regex: String.raw`\.days\b` } } },
      constraints: { SPAN: { value: { pattern: '$END - $START' } } },
      mark: 'seconds',
    },
  },
  {
    title: /\bF\(\)|\bF (?:expression|object)/,
    shows: /\bF\(['"]/,
    old: 'row.views += 1; row.save()',
    fresh: 'F("views") + 1',
    finds: {
      rule: {
        ...patterns('$ROW.$FIELD += 1', '$ROW.$FIELD -= 1'),
        inside: { precedes: { has: { pattern: '$ROW.save($$$)' } } },
        not: { scope: { regex: 'select_for_update' } },
      },
      // Other numbers tend to have one writer.
      constraints: { FIELD: { regex: '(count|views|hits|visits|likes|votes|downloads|uses|attempts|stock)$' } },
    },
  },
  {
    title: /cached.?property/i,
    shows: /@(?:functools\.)?cached_property/,
    old: '@lru_cache',
    fresh: '@cached_property',
    // The cache belongs to the class, and keeps each instance alive.
    finds: {
      rule: {
        kind: 'decorator',
        regex: String.raw`^@(functools\.)?(lru_)?cache\b(\(|$)`,
        precedes: { kind: 'function_definition', regex: String.raw`^def \w+\(self\)`, stopBy: 'end' },
      },
    },
  },
];
