import { patterns, withAll, type KnownForm } from './known-form';

/** A call that gives a relation, which is not loaded yet. */
const QUERY = { kind: 'call', has: { field: 'method', regex: '^(where|joins)$' } };
const WHOLE_TABLE = { pattern: '$MODEL.all()', regex: String.raw`^[A-Z]\w*\.all$` };
const ROWS = { ROWS: { any: [QUERY, WHOLE_TABLE] } };
const UNORDERED_ROWS = String.raw`^[A-Z][\w:]*\.(all|ids|where\([^()]*\)|pluck\(:[^()]*\))(\.(pluck|map)\([^()]*\)|\.to_a|\.ids)?$`;
const ITEM = { regex: String.raw`\w`, not: { regex: String.raw`^%w` } };
const DIFFERENT_ITEMS = {
  any: [{ kind: 'array' }, { kind: 'string_array' }],
  has: { ...ITEM, precedes: { ...ITEM, stopBy: 'end' } },
  not: { has: { ...ITEM, pattern: '$SAME', precedes: { pattern: '$SAME', stopBy: 'end' } } },
};

/** A callback whose method has this, and neither throws nor raises. */
function callbackWith(calls: readonly string[], regex: string): object {
  const definition = { regex, not: { regex: String.raw`\b(throw|raise|fail|rescue)\b` } };
  return { calls, has: { field: 'arguments', has: { pattern: '$CALLBACK', kind: 'simple_symbol', definition } } };
}

export const RAILS_FORMS: readonly KnownForm[] = [
  {
    title: /^(?!.*(?:mail|deliver|job|controller)).*callback/i,
    shows: /:abort\b/,
    old: 'before_destroy { return false }',
    fresh: 'throw :abort',
    // Neither `false` nor an error stops the write.
    finds: {
      requires: { rails: '>= 5.1' },
      rule: {
        any: [
          callbackWith(['before_destroy'], String.raw`\breturn false\b|\n\s*false\s*\n|\berrors\.add\b`),
          callbackWith(['before_save', 'before_create', 'before_update'], String.raw`\berrors\.add\b`),
        ],
      },
      mark: '$CALLBACK',
    },
  },
  {
    title: /^(?!.*\b(?:pick|where|subquer))(?=.*\bpluck)/i,
    shows: /^(?=[^]*\bpluck\b)(?=[^]*\b(?:map|collect)\b)/,
    old: 'where(…).map(&:id)',
    fresh: 'where(…).pluck(:id)',
    finds: {
      rule: patterns('$ROWS.map(&$COLUMN)', '$ROWS.collect(&$COLUMN)'),
      constraints: { ...ROWS, COLUMN: { regex: String.raw`^:(\w+_)?id$` } },
    },
  },
  {
    title: /\bpick\b/i,
    shows: /\.pick\(/,
    old: 'pluck(:name).first',
    fresh: 'pick(:name)',
    // By an id, there are few rows to spare.
    finds: {
      rule: { pattern: '$ROWS.pluck($$$).first()', not: { regex: String.raw`where\(\W*\w*id\b` } },
      constraints: ROWS,
      mark: 'pluck',
    },
  },
  {
    title: /\bexists\?/i,
    shows: /^(?=[^]*\bexists\?)(?=[^]*\b(?:present|blank)\?)/,
    old: 'where(…).present?',
    fresh: 'where(…).exists?',
    finds: { rule: patterns('$ROWS.present?', '$ROWS.blank?'), constraints: ROWS },
  },
  {
    title: withAll(/boolean/, /cast|string|convert|pars/),
    shows: /Type::Boolean/,
    old: 'ENV.fetch("FLAG", false)',
    fresh: 'ActiveModel::Type::Boolean.new.cast',
    // With FLAG=false it is the string "false", and so true.
    finds: {
      rule: {
        ...patterns('ENV.fetch($NAME, false)', 'ENV.fetch($NAME) { false }', 'ENV[$NAME] || false'),
        not: {
          reaches: {
            inside: {
              any: [
                { kind: 'call' },
                { kind: 'interpolation' },
                { kind: 'argument_list' },
                { kind: 'case' },
                { kind: 'binary', has: { field: 'operator', regex: '[=~]' } },
              ],
            },
          },
        },
      },
      constraints: {
        NAME: {
          regex: '(?i)enable|force|allow|skip|\\b(use|no|with)_|disable',
          // Whoever turns on an aid to debugging sees at once that it is on.
          not: { regex: '(?i)debug|bullet|profil|trace|benchmark|log' },
        },
      },
      mark: 'ENV',
    },
  },
  {
    title: /after_(?:\w+_)?commit/,
    shows: /after_(?:save|create|update)\b/,
    old: 'after_save :notify',
    fresh: 'after_commit :notify',
    // A rollback does not take these back. The built-in tips report jobs.
    finds: {
      rule: {
        calls: ['after_save', 'after_create', 'after_update', 'after_destroy'],
        has: {
          field: 'arguments',
          has: {
            kind: 'simple_symbol',
            definition: {
              regex: String.raw`\.deliver(_now)?!?\s|\b(Faraday|HTTParty|RestClient|Net::HTTP)\.(post|put|delete)|\.broadcast(_to)?\b`,
            },
          },
        },
      },
    },
  },
  {
    title: withAll(
      /\barrays?\b|\border/,
      /same|compar|match|regardless|ignor/,
      /spec|\btest|match_array|contain_exactly/,
    ),
    shows: /match_array|contain_exactly/,
    old: 'expect(Row.all).to eq([a, b])',
    fresh: 'contain_exactly(a, b)',
    // A query with no order gives its rows in any.
    finds: {
      rule: {
        pattern: 'expect($ROWS).to($MATCHER)',
        // This tests the order of a default scope.
        not: {
          inside: { has: { field: 'arguments', regex: `^\\(?['"].*(order|sort|scope|position)` }, stopBy: 'end' },
        },
      },
      constraints: {
        ROWS: { regex: UNORDERED_ROWS },
        MATCHER: { calls: ['eq', 'eql'], has: { field: 'arguments', has: DIFFERENT_ITEMS } },
      },
      mark: '$ROWS',
    },
  },
  {
    title: /has_secure_password|bcrypt/i,
    shows: /has_secure_password|BCrypt::Password/,
    old: 'Digest::SHA1.hexdigest(password)',
    fresh: 'bcrypt',
    finds: {
      rule: {
        pattern: '$DIGEST.hexdigest($TEXT)',
        scope: { regex: String.raw`^def (self\.)?\w*(crypt|hash|digest|password)` },
        not: { inside: { kind: 'program', regex: '(?i)bcrypt|argon|pwned|has_secure_password|legacy', stopBy: 'end' } },
      },
      constraints: {
        DIGEST: { regex: '^Digest::(MD5|SHA1|SHA256)$' },
        TEXT: { regex: String.raw`(?i)(^|[{ ])(clear_|plain_)?password\b` },
      },
    },
  },
];
