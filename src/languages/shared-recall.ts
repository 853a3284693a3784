// Notes on a web application mix Ruby, JavaScript, Python and SQL, so these hold for all four.
import { words } from '../base/word-set';
import type { RecallSyntax } from '../syntax/recall-syntax';

export const TAKES_COLUMNS = words(`
  where not or rewhere find_by find_by! exists? new build create create! update update! update_all update_columns
  order reorder find_or_create_by find_or_initialize_by create_with insert merge includes joins assign_attributes
  filter`);
const ASKS_MODEL = words('all find first last count select pluck group limit delete destroy take sum none ids');

/** What a title says in words, and a call by an operator. */
export const OPERATIONS = [
  { calledIn: /\bequal(s|ity)?\b/i, shape: /[=!]=/ },
  { calledIn: /\bsum(s|ming)?\b/i, shape: /[ :]\+|^\(0\b/ },
  { calledIn: /\b(descending|backwards)\b/i, shape: /[(, ]-\w|\bdesc|revers/i },
];

const PYTHON_PROMPT = String.raw`>{1,3}|\.\.\.|In \[\d+\]:`;
const RUBY_PROMPT = String.raw`(?:\[\d+\] )?(?:irb|pry)[^\s>]*(?: ?\d+)?[>*]|[\d.]+ :\d+ >`;

export const SHARED_RECALL = {
  companions: words('shellscript json yaml toml markdown html css'),
  prompt: new RegExp(String.raw`^[ \t]*(?:${PYTHON_PROMPT}|${RUBY_PROMPT}) `),
  familiar: words(`
    split detect reject collect gsub sub strip uniq compact freeze dup fetch sort forEach includes isinstance range
    exists?`),
  coreReceivers: words(`
    Array Hash String Integer Float Kernel Regexp File FileUtils Dir IO Time Date DateTime Set JSON YAML CSV URI ENV
    Struct Data Process Thread Marshal Math Random SecureRandom Benchmark Pathname Tempfile Rails I18n Object Number
    Promise Reflect Symbol Intl Map React console document window navigator process localStorage sessionStorage
    location history os sys re json math _ $`),
  modelMethods: new Set([...TAKES_COLUMNS, ...ASKS_MODEL]),
  prefixes: words('pg'),
} satisfies Partial<RecallSyntax>;
