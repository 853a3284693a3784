import { patterns, withAll, type KnownForm } from './known-form';

/** A call that gives a relation, which is not loaded yet. */
const QUERY = { kind: 'call', has: { field: 'method', regex: '^(where|joins)$' } };
const WHOLE_TABLE = { pattern: '$MODEL.all()', regex: String.raw`^[A-Z]\w*\.all$` };
const ROWS = { ROWS: { any: [QUERY, WHOLE_TABLE] } };
const FORM_INPUT = String.raw`^\w+_params$|^params(\[:\w+\]|\.require\(:\w+\))?\.permit\b`;

export const RAILS_FORMS: readonly KnownForm[] = [
  {
    title: withAll(/\b(?:update|save)\b/, /fail|silent|bang|!|returns? false/),
    shows: /\b(?:update|save)!/,
    old: 'record.update(record_params)',
    fresh: 'update!',
    finds: {
      rule: {
        pattern: '$RECORD.update($INPUT)',
        result: 'discarded',
        // The action goes on to say that all is well.
        later: { regex: String.raw`^(flash(\.now)?\[:(notice|success)\]|(redirect_to|redirect_back|head)\b)` },
        not: {
          scope: {
            regex: String.raw`\.(errors|valid\?|invalid\?|persisted\?|saved_change\w*)|respond_with|\bif \S+\.(save|update)|\.save!`,
          },
        },
      },
      constraints: { INPUT: { regex: FORM_INPUT } },
      mark: 'update',
    },
  },
  {
    title: withAll(/find_by/, /empty|nil|first record/),
    shows: /find_by\((?:nil|\{\})\)/,
    old: 'find_by(params[:id])',
    fresh: 'find_by(id: params[:id])',
    finds: {
      rule: patterns('$MODEL.find_by($INPUT)', '$MODEL.find_by!($INPUT)'),
      constraints: { INPUT: { regex: String.raw`^params(\[:\w*(id|token|email|slug)\]|\.permit\([^()]*\))$` } },
    },
  },
  {
    title: withAll(/redirect|render/, /return/),
    shows: /\band return\b/,
    old: 'redirect_to path && return',
    fresh: 'redirect_to path and return',
    finds: {
      rule: {
        pattern: '$TARGET && return',
        inside: {
          kind: 'argument_list',
          inside: { calls: ['redirect_to', 'render', 'head'] },
          stopBy: { not: { kind: 'pair' } },
        },
      },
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
    title: withAll(/pars/, /time ?zone|Time\.zone/),
    shows: /Time\.zone\.parse/,
    old: 'Time.parse(params[:at])',
    fresh: 'Time.zone.parse',
    finds: {
      rule: {
        ...patterns('Time.parse($TEXT)', 'DateTime.parse($TEXT)'),
        not: { inside: { calls: ['.utc', '.in_time_zone', '.to_date'] } },
      },
      constraints: { TEXT: { regex: String.raw`\bparams\[` } },
    },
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
    title: withAll(/rescue_from/, /order|precedence|bottom|reverse/),
    shows: /StandardError|Exception/,
    old: 'rescue_from NotFound; rescue_from StandardError',
    fresh: '',
    finds: {
      rule: {
        kind: 'call',
        regex: String.raw`^rescue_from[ (](::)?(StandardError|Exception)\b`,
        calls: 'rescue_from',
        follows: { calls: 'rescue_from', not: { regex: String.raw`^\S+?[ (]Exception\b` }, stopBy: 'end' },
      },
    },
  },
  {
    title: /update.(?:attribute|column)\b/i,
    shows: /update_(?:attribute|column)\b/,
    old: 'update_attribute(:name, params[:name])',
    fresh: 'update',
    finds: {
      rule: patterns('$RECORD.update_attribute($FIELD, $VALUE)', '$RECORD.update_column($FIELD, $VALUE)'),
      constraints: {
        // Flags and positions seldom have a validation to skip.
        FIELD: { regex: String.raw`(name|email|title|url|login|phone|password|slug|role|state|status)\W?$` },
        VALUE: { regex: String.raw`^\w*params(\[[^\]]+\])+$` },
      },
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
