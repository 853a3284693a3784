import { patterns, withAll, type KnownForm } from './known-form';
import { comparedSecret, ON_TIMING, SECRET_MAKER, SECRET_NAME } from './secrets';
import { ON_ENCODING, unencodedText } from './urls';

const REQUEST = String.raw`^(params\[|params\.(dig|fetch)|request\.(headers|env|authorization)|headers\[|cookies\b)`;
const LOOP = {
  kind: 'call',
  has: { field: 'method', regex: '^(each|each_with_index|find_each|map|times|upto|loop)$' },
};
const DEFINITION = { any: [{ kind: 'method' }, { kind: 'singleton_method' }] };
const ON_FETCHING_ENV = {
  title: withAll(/\bENV\b|environment(?:al)? var/, /fetch|missing|unset/),
  shows: /ENV\.fetch/,
  old: 'ENV["NAME"]',
  fresh: 'ENV.fetch("NAME")',
};

export const RUBY_FORMS: readonly KnownForm[] = [
  {
    ...ON_TIMING,
    old: 'token == params[:token]',
    fresh: 'secure_compare',
    finds: comparedSecret(['==', '!='], REQUEST, ['string', 'nil', 'simple_symbol', 'integer', 'true', 'false']),
  },
  {
    ...ON_ENCODING,
    old: '"?q=#{text}"',
    fresh: 'CGI.escape(text)',
    finds: unencodedText({ string: 'string', splice: 'interpolation', opens: String.raw`#\{` }),
  },
  {
    title: withAll(/status|exit code|fail|succe/, /shell|command|backtick|subprocess/),
    shows: /\$\?|CHILD_STATUS/,
    old: '`convert #{file}`',
    fresh: '$?.success?',
    finds: {
      rule: {
        kind: 'subshell',
        regex: '^`',
        result: 'discarded',
        scope: DEFINITION,
        not: {
          any: [
            // Failure is expected or harmless: tidying up, showing something, or a job in the background.
            {
              regex: String.raw`^.(rm|kill|pkill|killall|which|echo|open|xdg-open|say|touch|mkdir) |(&|\|\| *true|/dev/null) *.$`,
            },
            { scope: { regex: String.raw`\$\?|CHILD_STATUS|last_status|exists?\?` } },
          ],
        },
      },
    },
  },
  {
    title: /safe.navigation|&\./i,
    shows: /&\.(?:\[\]|dig)\(/,
    old: 'user&.settings[:key]',
    fresh: 'user&.settings&.dig(:key)',
    // `&.` skips one call, so the brackets are still applied to `nil`.
    finds: {
      rule: {
        pattern: '$ROW[$$$]',
        regex: String.raw`&\.`,
        has: { field: 'object', pattern: '$OWNER&.$NAME', has: { field: 'operator', regex: '&' } },
        not: { guardedBy: { any: [{ pattern: '$OWNER' }, { has: { pattern: '$OWNER', stopBy: 'end' } }] } },
      },
      mark: '$NAME',
    },
  },
  {
    title: withAll(/rescue/, /inline|modifier|one.line/),
    shows: /\S rescue \S/,
    old: 'File.unlink(path) rescue Errno::ENOENT',
    fresh: '',
    // The class is the value to fall back on, and every error is swallowed.
    finds: {
      rule: {
        kind: 'rescue_modifier',
        has: { field: 'handler', regex: String.raw`^[A-Z][\w:]*(Error|Exception|NotFound|Invalid\w*|::E[A-Z]+)$` },
      },
      mark: 'rescue',
    },
  },
  {
    title: withAll(/\bblock|do.{1,3}end/, /preceden|\bbinds?\b/),
    shows: /\bdo\b/,
    old: 'render json: rows.map do … end',
    fresh: 'rows.map { … }',
    // The block goes to the outer call, which ignores it.
    finds: {
      rule: {
        calls: ['render', 'puts', 'assert', 'refute'],
        has: { field: 'block', kind: 'do_block' },
        all: [{ has: { field: 'arguments', regex: String.raw`^[^(].*\.(map|collect|select|reject|all\?|any\?)$` } }],
      },
      mark: 'do',
    },
  },
  {
    title: /public_send|private methods?|dynamic(?:ally)? dispatch/i,
    shows: /public_send/,
    old: 'record.send(params[:name])',
    fresh: 'record.public_send(name) if ALLOWED.include?(name)',
    finds: {
      rule: {
        ...patterns('$RECEIVER.send($NAME)', '$RECEIVER.send($NAME, $$$)'),
        not: { guardedBy: { regex: String.raw`(include|in|key|member)\?` } },
      },
      constraints: { NAME: { value: { regex: String.raw`^params\[`, not: { regex: ':(controller|action)' } } } },
      mark: 'send',
    },
  },
  {
    ...ON_FETCHING_ENV,
    finds: {
      // Without the variable, a request with no secret passes.
      rule: {
        pattern: 'ENV[$NAME]',
        inside: { ...patterns('$A == $B', '$A != $B'), has: { mayBe: { regex: REQUEST } } },
        not: { guardedBy: { regex: String.raw`ENV\[|params|(present|blank|nil)\?` } },
      },
      constraints: { NAME: { regex: '(?i)secret|token|key|password' } },
      mark: 'ENV',
    },
  },
  {
    ...ON_FETCHING_ENV,
    isWide: true,
    // The code cannot do without the variable, and fails with an error that does not name it.
    finds: {
      rule: {
        pattern: 'ENV[$NAME]',
        inside: {
          kind: 'call',
          field: 'receiver',
          regex: String.raw`^ENV\[[^\]]+\]\.(split|downcase|upcase|strip|g?sub|chomp|include\?|start_with\?|to_sym)`,
        },
        not: { any: [{ guardedBy: { regex: 'ENV' } }, { inside: { kind: 'rescue_modifier', stopBy: 'end' } }] },
      },
      mark: 'ENV',
    },
  },
  {
    title: withAll(/split/, /limit|maximum|first|\bonce\b/),
    shows: /split\([^()]+, ?\d\)/,
    old: 'key, value = text.split("=")',
    fresh: 'text.split("=", 2)',
    finds: {
      rule: {
        any: [
          { regex: String.raw`^\S+, (v|\w*val(ue)?) = .*\(\s*['"/](=|: )['"/]\s*\)$` },
          { regex: String.raw`^\S+, \w*(pass(word)?|secret) = .*\(\s*['"/]:['"/]\s*\)$` },
          { regex: String.raw`^\S+, [\w.@]*last_?name = .*split(\(['"] ['"]\))?$` },
        ],
        pattern: '$KEY, $REST = $TEXT.split',
        // In a URL, a second colon is escaped.
        not: { regex: 'userinfo' },
      },
      mark: 'split',
    },
  },
  {
    title: withAll(/rake/, /reenable|multiple times|more than once|twice|only once|again/),
    shows: /reenable/,
    old: 'list.each { Rake::Task["name"].invoke(it) }',
    fresh: 'reenable',
    finds: {
      rule: {
        pattern: 'Rake::Task[$NAME].invoke($$$)',
        has: { field: 'arguments', regex: String.raw`\w` },
        // A loop that defines tasks does not run them.
        inside: { ...LOOP, stopBy: { calls: 'task' }, not: { regex: 'reenable' } },
      },
      constraints: { NAME: { constant: true } },
      mark: 'invoke',
    },
  },
  {
    title: /\bretr(?:y|ies|ying)\b/i,
    shows: /retry (?:if|unless) .*[<>]/,
    old: 'retry',
    fresh: 'retry if (tries += 1) < 3',
    finds: {
      rule: {
        kind: 'retry',
        inside: {
          inside: {
            kind: 'rescue',
            // A lost race is won the next time, and a rescue that waits, mends something or counts may be meant.
            regex: String.raw`^rescue[^\n]*\n(\s*(puts|warn|(Rails\.)?logger)\b[^\n]*\n)*\s*retry\s*$`,
            not: { regex: 'Unique|Stale|Expired|Deadlock|Serialization|Thread|Wait|EINTR|EAGAIN|EEXIST' },
          },
        },
        not: { scope: { regex: '(?i)timeout[ (]' } },
      },
    },
  },
  {
    title: /SecureRandom|secure(?:ly)? random|random (?:token|string|password)/i,
    shows: /SecureRandom/,
    old: 'token = rand(…)',
    fresh: 'SecureRandom',
    finds: {
      rule: {
        calls: ['rand', 'Random.rand', 'Kernel.rand'],
        inside: {
          any: [
            { kind: 'assignment', has: { field: 'left', regex: SECRET_NAME } },
            { ...DEFINITION, has: { field: 'name', regex: SECRET_MAKER } },
          ],
          stopBy: 'end',
        },
        not: { any: [{ inside: { kind: 'interpolation' } }, { scope: { regex: 'SecureRandom' } }] },
      },
    },
  },
  {
    title: withAll(/rescu/, /Exception\b/),
    shows: /^(?=[^]*rescue Exception)(?=[^]*StandardError)/,
    old: 'rescue Exception',
    fresh: 'rescue StandardError',
    finds: {
      rule: {
        kind: 'constant',
        regex: '^Exception$',
        inside: { kind: 'exceptions', inside: { not: { regex: String.raw`\b(raise|fail|exit|abort)\b` } } },
      },
    },
  },
  {
    title: /base ?64|encode64/i,
    shows: /strict_encode64/,
    old: '"Basic #{Base64.encode64(login)}"',
    fresh: 'Base64.strict_encode64',
    finds: {
      rule: {
        pattern: 'Base64.encode64($TEXT)',
        any: [
          { inside: { inside: { kind: 'string', regex: '^"(Basic|Bearer) ' } } },
          { inside: { kind: 'binary', regex: `^["'](Basic|Bearer) ` } },
        ],
      },
      mark: 'encode64',
    },
  },
  {
    title: withAll(/\bUR[IL]s?\b/, /join/),
    shows: /URI\.join/,
    old: 'URI.join(api_url, "users")',
    fresh: '',
    isWide: true,
    // It drops the end of a base that has a path. With a bare host or a leading slash, that is no surprise.
    finds: {
      rule: { pattern: 'URI.join($BASE, $PATH)' },
      constraints: {
        BASE: {
          regex: '(?i)api|endpoint|base_?(ur[il]|path)',
          not: { any: [{ mayBe: { regex: `^['"]|/['"]` } }, { regex: 'req|normali' }] },
        },
        PATH: { not: { regex: `^['"](/|#[^{])` } },
      },
      mark: 'join',
    },
  },
];
