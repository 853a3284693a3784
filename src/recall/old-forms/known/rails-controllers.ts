import { patterns, withAll, type KnownForm } from './known-form';

const FORM_INPUT = String.raw`^\w+_params$|^params(\[:\w+\]|\.require\(:\w+\))?\.permit\b`;
const ON_FAILED_WRITES = {
  title: withAll(/\b(?:update|save)\b/, /fail|silent|bang|!|returns? false/),
  shows: /\b(?:update|save)!/,
};
const UNCHECKED = {
  result: 'discarded',
  // The action goes on to say that all is well.
  later: { regex: String.raw`^(flash(\.now)?\[:(notice|success)\]|(redirect_to|redirect_back|head)\b)` },
  not: {
    scope: {
      regex: String.raw`\.(errors|valid\?|invalid\?|persisted\?|saved_change\w*)|respond_with|\bif \S+\.(save|update)|\.save!`,
    },
  },
};

const ON_RETURNING = { title: withAll(/redirect|render/, /return/), shows: /\band return\b/ };
const GUARD = { any: [{ kind: 'if' }, { kind: 'unless' }] };
const GUARD_MODIFIER = { any: [{ kind: 'if_modifier' }, { kind: 'unless_modifier' }] };
const WRITES = String.raw`^(if |@?\w+ = )?[\w@.:]+\.(destroy|delete|update|save|create)\w*!?(\(|\s|$)`;
const GOES_ON = {
  precedes: {
    any: [{ calls: ['redirect_to', 'render', 'respond_to', 'send_data', 'send_file'] }, { regex: WRITES }],
    stopBy: { regex: String.raw`^(return|raise)\b` },
  },
};
const TAKES_NIL = String.raw`^(try!?|nil\?|present\?|blank\?|presence|tap|then|to_\w+|as_json|inspect)$`;

export const CONTROLLER_FORMS: readonly KnownForm[] = [
  {
    ...ON_FAILED_WRITES,
    old: 'record.update(record_params)',
    fresh: 'update!',
    finds: {
      rule: { pattern: '$RECORD.update($INPUT)', ...UNCHECKED },
      constraints: { INPUT: { regex: FORM_INPUT } },
      mark: 'update',
    },
  },
  {
    ...ON_FAILED_WRITES,
    old: 'Record.new(record_params).save',
    fresh: 'save!',
    finds: {
      rule: { pattern: '$RECORD.save()', ...UNCHECKED },
      constraints: {
        RECORD: { value: { calls: ['.new', '.build'], has: { field: 'arguments', has: { regex: FORM_INPUT } } } },
      },
      mark: 'save',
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
    ...ON_RETURNING,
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
    ...ON_RETURNING,
    old: 'redirect_to path unless allowed?',
    fresh: 'return redirect_to path',
    // The action goes on, and does what the check was to prevent.
    finds: {
      rule: {
        calls: ['redirect_to', 'redirect_back', 'render', 'head'],
        // A view renders one part after another.
        regex: String.raw`^(redirect|head|render[ (]+(:\w|json|plain|text|nothing|status|action))`,
        any: [
          { inside: { ...GUARD_MODIFIER, field: 'body', ...GOES_ON } },
          {
            not: { precedes: { regex: String.raw`^[^#]`, stopBy: 'end' } },
            inside: {
              kind: 'then',
              inside: { ...GUARD, not: { has: { field: 'alternative', regex: '.' } }, ...GOES_ON },
            },
          },
        ],
        not: {
          any: [{ regex: String.raw`\breturn\b|:(partial|layout)\b` }, { scope: { regex: String.raw`performed\?` } }],
        },
      },
    },
  },
  {
    title: withAll(/rack.{0,2}attack|throttl/, /param|json|body/),
    shows: /JSON\.parse|ActionDispatch::Request/,
    old: 'throttle("logins") { |req| req.params["email"] }',
    fresh: 'ActionDispatch::Request.new(req.env).params',
    // Rack reads no JSON body, and Rails does. So a login that is sent as JSON is not counted.
    finds: {
      rule: {
        pattern: '$REQUEST.params',
        inside: {
          regex: String.raw`^(req|request)\.params(\[|\.dig\()['"](\w*email\w*|login|user|username|session)['"]`,
          inside: {
            calls: ['throttle', '.throttle'],
            stopBy: 'end',
            not: { regex: String.raw`(?i)json|ActionDispatch|\.get\?` },
          },
        },
      },
    },
  },
  {
    title: withAll(/find_by/, /exception|raise|bang|!|404|not.?found/),
    shows: /find_by!/,
    old: 'find_by(id: params[:id]).destroy',
    fresh: 'find_by!',
    // An unknown id gives an error page where it should give a 404.
    finds: {
      rule: {
        pattern: '$MODEL.find_by($KEY: params[$NAME])',
        inside: {
          kind: 'call',
          field: 'receiver',
          has: { field: 'operator', regex: String.raw`^\.$` },
          not: { has: { field: 'method', regex: TAKES_NIL } },
        },
        not: {
          any: [{ guardedBy: { regex: String.raw`find_by|exists\?` } }, { scope: { regex: String.raw`\brescue\b` } }],
        },
      },
      mark: 'find_by',
    },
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
];
