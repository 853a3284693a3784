import { words } from '../../base/word-set';
import type { Dialect, Term, TermSyntax } from '../../syntax/term-syntax';
import { SQL_RECALL } from './recall';
import { KEYWORDS, sqlUse } from './uses';

const list = (text: string): ReadonlySet<string> => new Set(text.trim().split(/,\s*/));

const TELLING = list(`
  distinct on, nulls first, nulls last, for update, for share, skip locked, nowait, on conflict, do nothing, do update,
  on duplicate key, insert ignore, insert or replace, insert or ignore, replace into, returning, default values,
  union all, intersect, except, lateral, cross join, full join, full outer join, natural join, with recursive, materialized,
  partition by, grouping sets, rollup, cube, tablesample, with ordinality, with ties, fetch first, fetch next,
  between symmetric, is distinct from, is not distinct from, nulls not distinct, similar to, ilike, regexp, collate,
  at time zone, not valid, validate constraint, using index, concurrently, deferrable, set constraints, on delete cascade,
  on delete set null, on delete restrict, on update cascade, drop not null, set not null, rename column, owner to,
  generated always, as identity, restart identity, restart with, alter sequence, create sequence, create type, create domain,
  create trigger, disable trigger, create policy, row level security, create view, create schema, create database, create role,
  create user, create temp table, create temporary table, unlogged, inherits, including all, including defaults, truncate,
  explain analyze, vacuum, reindex, savepoint, lock table, isolation level, start transaction, prepare, deallocate, listen,
  notify, comment on, grant, revoke, security definer, using gin, using gist, using brin, exclude using, citext, hstore,
  tsvector, unsigned, without rowid, show tables, show databases, show create table, show index, show indexes,
  get diagnostics, having count`);

const COMMON = list(`
  rename to, union, having, offset, between, interval, explain, rollback, cascade, left join, not in, not exists, case when,
  serial, bigserial, timestamptz, create extension, create function, if not exists, if exists, is null, is not null`);

/** What people call a phrase, where that is not its words. */
const CALLED: ReadonlyMap<string, RegExp> = new Map([
  ['rename to', /\brenam/],
  ['on conflict', /upsert/],
  ['on duplicate key', /upsert/],
  ['create temp table', /temp(orary)? table/],
  ['create trigger', /\btrigger/],
  ['drop not null', /(remov|drop).{0,20}not.null|nullable/],
  ['restart with', /\b(restart|reset)/],
  ['default values', /\bdefaults\b/],
  ['as identity', /identity|generat.{0,20}primary key/],
  ['start transaction', /\btransaction/],
  ['show databases', /\blist.{0,20}databases/],
  ['show tables', /\blist.{0,20}tables/],
  ['information_schema.columns', /\bcolumns/],
  ['not valid', /without.{0,20}\block/],
  ['concurrently', /without.{0,20}\block/],
  ['with recursive', /recursi/],
]);

/** Forms that no run of keywords tells apart. The first group is the place. */
const SHAPES: readonly (readonly [name: string, code: RegExp, calledIn: RegExp, lead: string])[] = [
  ['primary key (a, b)', /\b(primary key) ?\( ?\w+,/g, /(composite|compound|multi.?column) primary/, 'primary key'],
  [
    'unique (a, b)',
    /\b(unique)(?: index [\w ."]{1,150})? ?\( ?\w+,/g,
    /(composite|compound|multi.?column) unique/,
    'unique',
  ],
  [
    'index (a, b)',
    /\b(index) [\w\s."]{1,150}\( ?\w+,/g,
    /(composite|multi.?column) index|index .{0,20}columns/,
    'index ',
  ],
  [
    'index (f(a))',
    /\b(index) [\w\s."]{1,150}\( ?\w+\(/g,
    /expression.{0,9} index|(index|unique).{0,20} expression/,
    'index ',
  ],
  [
    'index … where',
    /\bindex [^;]{1,200}?\)\s{1,20}(where)\b/g,
    /partial (unique )?index|conditional (index|constr)/,
    'index ',
  ],
  ['index … include', /\)\s{1,20}(include) ?\(/g, /covering index|include/, 'include'],
  [
    'type … using',
    /\balter (?:column )?\w+\s+(?:set data )?type [^;]{1,60}?\b(using)\b/g,
    /using|column type/,
    'alter table',
  ],
  [
    'create table … like',
    /\bcreate table [\w.]+\s?\(?\s{0,20}(like)\b/g,
    /table .{0,30}(another|structure|like)/,
    'create table',
  ],
  ['order by 1', /\b((?:group|order) by) \d/g, /(argument|column) (index|position|number)|ordinal/, ' by 1'],
  ['generated … stored', /\b(generated always) as ?\(/g, /(generated|computed) column/, 'generated always'],
  ['copy … csv', /\b(copy)\b[^;]{1,300}?\bcsv\b/g, /\bcsv\b/, 'copy '],
  ['modify … not null', /\b(modify) [^;,]{1,80}?not null/g, /not.null/, 'modify '],
  ['array[]', /\b(array) ?\[/g, /\b(defin|construct|creat).{0,12} arrays?$|array literal/, 'array['],
  ['[a:b]', /(\[\d{0,9}:\d{0,9}\])/g, /\bslic/, 'array'],
  ['do $$', /\b(do) \$/g, /^(?!.*variable).*(anonymous (function|block|code)|\bdo block)/, 'do $'],
  ['do $$ declare', /\b(do) \$\w{0,30}\$\s{1,80}declare\b/g, /variable.*(anonymous|\bdo block)/, 'do $'],
  ['$$', /(?<!\b(?:as|do)\s{1,20})(\$[a-z_]{0,30}\$)[^\s;]/g, /dollar.quot/, '$$'],
];

const DIALECTS: readonly Dialect[] = [
  { name: /\b(postgres(ql)?|pg|psql)\b/i, sign: /::[a-z]|\bjsonb\b|\bplpgsql\b|\btimestamptz\b/i },
  { name: /\b(mysql|mariadb)\b/i, sign: /\bauto_increment\b|\bon duplicate key\b|\binnodb\b|\binterval \d+ [a-z]/i },
  { name: /\bsqlite3?\b/i, sign: /\bautoincrement\b|\bpragma \w|\binsert or (ignore|replace)\b/i },
  { name: /\bclickhouse\b/i, sign: /MergeTree\b|\bto(StartOf|Date|Unix)\w*\(|\{\w+: ?(U?Int\d+|String)\}/ },
];

const VOCABULARY = new Set([
  ...KEYWORDS,
  ...words('order insert update delete alter drop add column primary foreign constraint'),
  ...[...TELLING, ...COMMON].flatMap((phrase) => phrase.split(' ')),
]);
const LONGEST_PHRASE = 4;

const STRING = /'[^']*'?|"[^"\n]*"?/g;
const WORD = /(?<![\w.:@$\\[{])[a-z_]\w*|(?<=::)[a-z]\w*/g;
const OPERATOR = /(?<![-<>@#?|&!~=])(?:->>?|#>>?|@>|<@|\?[|&]|@@|&&|<->|<=>|!?~\*)(?![-<>@#?|&!~=])/g;
const CATALOGUE = /(?<=\b(?:from|join)\s{1,20}(?:pg_catalog\.)?)(?:pg_|sqlite_|information_schema\.)\w+\b(?! ?[(.])/g;
const SETTING = /(?<=(?<!\\)\b(?:set|show|reset|pragma) (?:local |session |global )?)[a-z]+_\w+/g;
const BEFORE_COLUMN = /\bupdate\b[^;]*$/;
const REACH_BACK = 200;

export const SQL_TERMS: TermSyntax = {
  termsIn,
  termNamed(written) {
    const name = written.toLowerCase().replace(/\s+/g, ' ');
    const isKnown =
      SHAPES.some(([shape]) => shape === name) || [...termsIn(`set ${name} from ${name}`)].some(isNamed(name));
    return isKnown ? { name } : undefined;
  },
  leadOf: (name) => SHAPES.find(([shape]) => shape === name)?.[3] ?? name,
  isKeyword: (word) => VOCABULARY.has(word),
  ownName: / /,
  sign: SQL_RECALL.signs?.[0] ?? /^select\s/im,
  topics: SQL_RECALL.topics,
  dialects: DIALECTS,
};

function isNamed(wanted: string): (term: Term) => boolean {
  return ({ name }) => name === wanted;
}

function* termsIn(text: string): Generator<Term> {
  // Other letters can change their length with their case.
  const lowerCase = text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const code = lowerCase.replace(STRING, (found) => '"'.repeat(found.length));
  yield* phrasesIn(code);
  for (const pattern of [OPERATOR, CATALOGUE, SETTING])
    for (const { 0: name, index: start } of code.matchAll(pattern)) {
      const isColumn = pattern === SETTING && BEFORE_COLUMN.test(code.slice(Math.max(0, start - REACH_BACK), start));
      const isLookup = pattern === CATALOGUE || (pattern === SETTING && code.endsWith('show ', start));
      const standing = isLookup ? 'lookup' : undefined;
      if (!isColumn) yield { name, start, end: start + name.length, standing, calledIn: CALLED.get(name) };
    }
  for (const [name, pattern, calledIn] of SHAPES)
    for (const { 0: whole, 1: word = '', index } of code.matchAll(pattern)) {
      const start = index + whole.lastIndexOf(word);
      yield { name, start, end: start + word.length, standing: 'shape', calledIn };
    }
}

/** Every short run of keywords, and each call as a rival. */
function* phrasesIn(code: string): Generator<Term> {
  let run: { word: string; start: number }[] = [];
  let previousEnd = 0;
  for (const { 0: word, index: start } of code.matchAll(WORD)) {
    const end = start + word.length;
    if (code.slice(previousEnd, start).trim() !== '') run = [];
    previousEnd = end;
    if (!VOCABULARY.has(word)) {
      run = [];
      if (sqlUse(code, { start, end })) yield { name: word, start, end, standing: 'rival' };
      continue;
    }
    run = [...run.slice(1 - LONGEST_PHRASE), { word, start }];
    for (const [index, first] of run.entries()) {
      const name = run
        .slice(index)
        .map((part) => part.word)
        .join(' ');
      const standing = TELLING.has(name) ? undefined : COMMON.has(name) ? 'common' : 'everyday';
      yield { name, start: first.start, end, standing, calledIn: CALLED.get(name) };
    }
  }
}
