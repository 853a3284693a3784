import { words } from '../../base/word-set';
import { EVERYDAY, recallSyntax } from '../../syntax/recall-syntax';
import { OPERATIONS, SHARED_RECALL, TAKES_COLUMNS } from '../shared-recall';
import { rubyUse } from './uses';

const BLOCK = /^[ \t]*end$|\bdo( \||$)|\{ ?\|/m;
const SYMBOL = /&:\w|[( ]:[a-z]\w+[,)]/;
const NESTED_CONSTANT = /\w::[A-Z]/;
const QUESTION_OR_BANG = /\.\w+[?!](\s|$)/;
const RESULT_OR_TAG = /# ?=>|<%/;

const MODIFIER = String.raw`(?:if|unless|and|or|then|end|while|rescue)\b`;
const ARGUMENT_START = String.raw`(?:[\w"@{]|:\w|->|%[wi]|\[\S)`;
const CONTINUED_LINES = String.raw`(?:.*,[ \t]*\n)*.*`;
const HEREDOC = /<<(?:[~-]['"`]?|['"`])(?<tag>[A-Z_]+)['"`]?(?<restOfLine>.*)[^]*?(?:\n[ \t]*\k<tag>\b|$)/g;
const COMMAND = /`[^`\n]*`/g;

function codeInTags(block: string): string | undefined {
  const [, ...tags] = block.split('<%');
  return tags.length > 0 ? tags.map((tag) => tag.replace(/^[=-]|-?%>[^]*/g, '')).join('\n') : undefined;
}

export const RUBY_RECALL = recallSyntax({
  ...SHARED_RECALL,
  useOf: rubyUse,
  word: /\w+(?:[?!](?!=))?/g,
  definition:
    /\b(?:def (?:self\.)?|attr_(?:reader|accessor) |(?:Struct\.new|Data\.define)\(|(?=[A-Z]{2,20} = ))(\w+[?!]?|:\w+(?:, :\w+)*)/g,
  beforeMatcher: /\.(?:to|not_to|to_not)[ (]$/,
  hasSetters: true,
  topics: words(`
    erb rails activerecord active_record activesupport active_support activejob active_job activemodel active_model
    rspec minitest sidekiq sinatra capybara`),
  libraries: words(`
    rails|activesupport|activerecord rspec|rspec-core|rspec-rails minitest sidekiq sinatra hanami capybara devise sequel
    middleman jekyll pundit flipper factorybot|factory_bot|factory_bot_rails factorygirl|factory_girl webmock nokogiri`),
  imports: /^[ \t>]{0,40}(?:require|gem) ['"]([\w/-]+)/gm,
  staples: words(`
    link_to form_with form_for content_tag respond_to mail errors.add full_messages action_name add_column
    CSV YAML Logger`),
  signs: [BLOCK, SYMBOL, NESTED_CONSTANT, QUESTION_OR_BANG, RESULT_OR_TAG],
  keywords: words(`
    alias and begin break case class def defined? do else elsif end ensure false for if in module next nil not or redo
    rescue retry return self super then true undef unless until when while yield`),
  everyday: words(`
    ${EVERYDAY} where not each collect detect reject include include? includes joins extend require require_relative
    puts p pp raise nil? empty? any? blank? present? is_a? to_s to_i to_a to_h to_f to_sym inspect class initialize
    attr_reader attr_accessor attr_writer private protected public lambda proc save! create! update! destroy find_by
    exists? valid? validate validates belongs_to has_many has_one before_action redirect_to expect to eq be it
    describe let before after subject allow receive merge gsub sub strip uniq compact freeze dup group limit from
    table_name connection env root application configure t change up down create_table gem task desc namespace owner
    members parameters children today Array Hash String Integer Float Symbol Object Class Module Kernel Proc Range
    Regexp Enumerable Comparable File Dir IO Time Date DateTime Set JSON ENV StandardError Exception Rails
    ActiveRecord ActiveSupport ActiveModel ActionController ActionView ActionMailer ActionDispatch ActiveJob
    ActiveStorage Rack Base Migration Application RSpec`),
  // A migration's table, whose methods are plain words such as `references`.
  customaryVariables: words('t'),
  takesColumns: TAKES_COLUMNS,
  nestedClass: /^(?![A-Z_]+$)[A-Z]/,
  name: /[A-Za-z_]\w*(?:[?!](?!=))?/g,
  codeInTemplate: codeInTags,
  withoutLongStrings: (code) => code.replace(HEREDOC, '""$<restOfLine>').replace(COMMAND, '""'),
  argumentKinds: [
    { calledIn: /\breg(ex|ular expression)/i, shape: /%r|[ (,]\/|Regexp|_(REGEXP?|PATTERN)\b/ },
    { calledIn: /\branges?\b/i, shape: /\.\.|range/i },
    { calledIn: /\bblock\b/i, shape: /\bdo\b|(^|[\w)]) ?\{|[ (]&/, isImplied: true },
    { calledIn: /\bby (type|class)\b/i, shape: /^[ (](::)?[A-Z]/ },
    { calledIn: /\boffset\b/i, shape: /^\([^)]/ },
    ...OPERATIONS,
  ],
  callSigil: /&:$/,
  bareArguments: new RegExp(`^ +(?!${MODIFIER})${ARGUMENT_START}${CONTINUED_LINES}`),
});
