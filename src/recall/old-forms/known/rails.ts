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
        later: { regex: String.raw`^(flash(\.now)?\[:(notice|success)\]|:?notice\b)` },
        not: {
          scope: {
            regex: String.raw`\.(errors|valid\?|invalid\?|persisted\?|saved_change\w*)|respond_with|\bif \S+\.save\b|\.save!`,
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
];
