const assert = require('node:assert/strict');
const { TERM_PLACER } = require('../../../../src/recall/terms/placer.ts');
const { engineFor, findingsIn, note, sourceFile } = require('../../../support/core');
const { written } = require('../../../support/placed');

const declared = (keys) => `---\n${JSON.stringify(keys)}\n---\n# A note\n`;

async function marks(text, file, code, id = 'note') {
  const found = await findingsIn(engineFor([note(text, id).tip]), file, code);
  return found.map(({ line, marked }) => `${line} ${marked}`);
}

const WORKFLOW = '.github/workflows/ci.yml';
const STICKY = written('Pin a header', 'Use `position: sticky`.', 'css', 'th { position: sticky; top: 0; color: red }');
const QUEUE = written('A queue', 'Add `skip locked`.', 'sql', 'select id from jobs limit 1 for update skip locked;');
const TIMEOUT = written(
  'Stop a stuck job',
  'Set `timeout-minutes`.',
  'yaml',
  'jobs:\n  lint:\n    runs-on: ubuntu-latest\n    timeout-minutes: 5',
);
const WHOLE_WORKFLOW = `name: a\non:\n  release:\n    types: [created]\nconcurrency: a\njobs:\n  a:\n    runs-on: ubuntu-latest
    timeout-minutes: 5\n    continue-on-error: true\n    environment: a\n    steps:\n      - uses: a/b\n        with: {}\n      - run: make`;
const JOB = 'jobs:\n  test:\n    timeout-minutes: 9\n';

describe('a note on a term', () => {
  const CASES = {
    'a block that declares, if the title is about its variables': [
      written('Variables In An Anonymous Block', 'So:', 'sql', 'do $$\ndeclare n int;\nbegin end $$;'),
      'a.sql',
      'do $$ begin perform 1; end $$;\nDO $$\nDECLARE a int; BEGIN END $$;',
      ['2 DO'],
    ],
    'a property': [
      written('Square tiles', 'Use `aspect-ratio`.', 'css', '.tile { width: 100%; aspect-ratio: 1 }'),
      'a.scss',
      '// aspect-ratio: 1;\n.aspect-ratio { width: 1px;\n aspect-ratio: 4 / 3; }',
      ['3 aspect-ratio'],
    ],
    'an everyday property with its value': [
      STICKY,
      'a.css',
      'a { position: absolute; color: red }\nb { position: sticky }',
      ['2 position'],
    ],
    'no everyday property alone': [
      written('Color', 'Set `color`.', 'css', 'a { color: red }'),
      'a.css',
      'b { color: red }',
      [],
    ],
    'a selector': [
      written('Style a parent', 'Use `:has()`.', 'css', 'li:has(img):hover { margin: 0 }'),
      'a.css',
      'p:hover { content: ":has(" }\np:has(a) {}',
      ['2 :has'],
    ],
    'a key in its kind of file': [TIMEOUT, WORKFLOW, JOB, ['3 timeout-minutes']],
    'no key in another kind of file': [TIMEOUT, 'config/jobs.yml', JOB, []],
    'no key that is only mentioned, in a whole file': [
      written('Ship the manual', 'It has `timeout-minutes` too.', 'yaml', WHOLE_WORKFLOW),
      WORKFLOW,
      JOB,
      [],
    ],
    'the key of a whole file that the title and a sentence have': [
      written('Timeouts for slow builds', 'Set `timeout-minutes`.', 'yaml', WHOLE_WORKFLOW),
      WORKFLOW,
      JOB,
      ['3 timeout-minutes'],
    ],
    'no plain key that the title has by chance': [
      written('Sign a release', 'Like this.', 'yaml', 'on:\n  release:\njobs:\n  a:\n    runs-on: b\n    steps: []'),
      WORKFLOW,
      'on:\n  release:\n',
      [],
    ],
    'no term of a walk-through': [
      `${QUEUE}${'\nThen take the next step.\n\n```\n(done)\n```\n'.repeat(10)}`,
      'a.sql',
      'select 1 from t for update skip locked;',
      [],
    ],
    'a word in a workflow’s script': [
      written(
        'Pass a value on in GitHub Actions',
        'Append to `$GITHUB_OUTPUT`.',
        'yaml',
        '- run: echo a=1 >> $GITHUB_OUTPUT',
      ),
      WORKFLOW,
      'jobs:\n  a:\n    steps:\n      - run: echo "v=2" >> "$GITHUB_OUTPUT"\n',
      ['4 GITHUB_OUTPUT'],
    ],
    'a key under its parent': [
      written('Short imports', 'Set `paths` in `tsconfig.json`.', 'json', '{ "compilerOptions": { "paths": {} } }'),
      'tsconfig.base.json',
      '{ "other": { "paths": 1 },\n "compilerOptions": { "lib": [], "paths": {} } }',
      ['2 paths'],
    ],
    'a key in a file that only the note names': [
      written('Longer lines', 'Set `line-length` in `ruff.toml`.', 'toml', 'line-length = 100'),
      'ruff.toml',
      'a = """\nline-length = 1\n"""\nline-length = 88',
      ['4 line-length'],
    ],
    'no key of sample data': [
      written('Pick a field', 'Read `isbn`.', 'json', '{ "isbn": 1 }'),
      'books.json',
      '{ "isbn": 2 }',
      [],
    ],
    'an instruction’s flag': [
      written(
        'Keep downloads',
        'Use `--mount=type=cache`.',
        'dockerfile',
        'FROM a\nRUN --mount=type=cache,target=/c make',
      ),
      'Dockerfile',
      'FROM b\nRUN --mount=type=secret,id=a make\nRUN --mount=type=cache,target=/d make\n',
      ['3 --mount'],
    ],
    'a phrase of SQL': [
      QUEUE,
      'a.sql',
      "SELECT 'skip locked'; -- skip locked\nSELECT 1 FROM t FOR UPDATE SKIP LOCKED;",
      ['2 SKIP LOCKED'],
    ],
    'SQL in a string': [
      QUEUE,
      'a.rb',
      'puts "skip locked"\nexecute("SELECT id FROM t FOR UPDATE SKIP LOCKED")',
      ['2 SKIP LOCKED'],
    ],
    'a common phrase only beside what the title adds': [
      written('Rename a view', 'It is quick.', 'sql', 'alter view a rename to b;'),
      'a.sql',
      `alter index a rename to b;${' '.repeat(200)}\nalter view c rename to d;`,
      ['2 rename to'],
    ],
    'a list where the title asks for several': [
      written('Several transitions', 'List them in `transition`.', 'css', 'a { transition: top 1s, left 2s }'),
      'a.css',
      'a { transition: top 1s steps(2, end) }\nb { transition: top 1s, color 1s }',
      ['2 transition'],
    ],
    'only colours with alpha': [
      written('Give hsl an alpha', 'End `hsl` with it.', 'css', 'a { color: hsl(0 0% 0% / 0.5) }'),
      'a.css',
      'a { color: hsl(1, 2%, 3%) }\nb { color: hsl(var(--ink) / 40%) }',
      ['2 hsl'],
    ],
    'only mixins with parameters': [
      written('Mixin arguments', 'Pass them in.', 'scss', '@mixin pad($by) { top: $by }'),
      'a.scss',
      '@mixin a { top: 0 }\n@mixin b($c) { top: $c }',
      ['2 @mixin'],
    ],
    'one use only in a statement with its option': [
      written(
        'Truncate with everything that refers to it',
        '`truncate` takes `cascade`.',
        'sql',
        'truncate a cascade;',
      ),
      'a.sql',
      'truncate b;\ntruncate c cascade;',
      ['2 truncate'],
    ],
    'no use that nothing sets apart': [
      written('Use vacuum to calm a colleague', 'Run `vacuum`.', 'sql', 'vacuum a;'),
      'a.sql',
      'vacuum b;',
      [],
    ],
    'a catalogue that the note opens with': [
      written('Who is blocked', 'Ask `pg_locks`.', 'sql', 'select * from pg_locks;'),
      'a.sql',
      'select 1 from pg_locks;',
      ['1 pg_locks'],
    ],
    'no catalogue that only shows a result': [
      written(
        'Keys bring more',
        'See `pg_indexes`.',
        'sql',
        'create table a (b int);\n```\n\n```sql\nselect * from pg_indexes;',
      ),
      'a.sql',
      'select 1 from pg_indexes;',
      [],
    ],
    'an outermost key only there': [
      written('Configure jest', 'Put `jest` in `package.json`.', 'json', '{ "jest": { "bail": 1 } }'),
      'package.json',
      '{ "devDependencies": { "jest": "29" },\n "jest": {} }',
      ['2 jest'],
    ],
    'no keyword that is a quoted name or a placeholder': [
      written('Having', 'Use `having`.', 'sql', 'select a from b group by a having 1;'),
      'a.sql',
      'select [having] from a {having}',
      [],
    ],
    'only the longer phrase': [
      written('Union all keeps rows', '`union` drops them, `union all` not.', 'sql', 'select 1 union all select 1;'),
      'a.sql',
      'select 1 union select 2\nunion all select 3',
      ['2 union all'],
    ],
  };
  for (const [name, [text, file, code, expected]] of Object.entries(CASES))
    it(`finds ${name}`, async () => assert.deepEqual(await marks(text, file, code), expected));

  it('finds the syntax of YAML only for a note on YAML', async () => {
    const text = written('Wrap long text', 'Begin with `>-`.', 'yaml', 'a: >-\n  b');
    assert.deepEqual(await marks(text, 'a.yml', 'x: >\n  y > z\n', 'yaml/wrap'), ['1 >']);
    assert.deepEqual(await marks(text, 'a.yml', 'x: >\n  y\n', 'rails/wrap'), []);
    assert.deepEqual(await marks(text, 'a.yml', 'x: >\n  y\n'.repeat(9), 'yaml/wrap'), ['1 >', '3 >']);
  });

  it('is worth a mark only if the note warns', async () => {
    const worthOf = async (text) => {
      const { tip } = note(text, 'note');
      const file = sourceFile('a.css', 'b { will-change: top }');
      const placed = await TERM_PLACER.place({ ...engineFor([tip]).options, file }, undefined, file);
      return placed.map(({ worth }) => worth !== undefined);
    };
    const withProse = (prose) => written('On will-change', prose, 'css', 'a { will-change: top }');
    assert.deepEqual(await worthOf(withProse('Be careful: `will-change` takes memory.')), [true]);
    assert.deepEqual(await worthOf(withProse('`will-change` is a hint.')), [false]);
  });

  it('stays off code that is plainly in another dialect than the note', async () => {
    const text = written('Match any case', 'Use `ilike`.', 'sql', "select 1 where name ilike 'a';");
    const counts = async (id, ...codes) =>
      Promise.all(codes.map(async (code) => (await marks(text, 'a.sql', `${code} where b ilike c;`, id)).length));
    const [plain, postgres, clickhouse] = ['select a', 'select a::text', 'select toStartOfDay(a)'];
    assert.deepEqual(await counts('postgres/case', plain, postgres, clickhouse), [1, 1, 0]);
    assert.deepEqual(await counts('sql/case', clickhouse), [1]);
  });

  it('answers a hover only on its token', async () => {
    const code = 'b { top: 0; position: sticky }';
    const counts = await engineFor([note(STICKY, 'note').tip]).inspect(sourceFile('a.css', code), async (analysis) => [
      (await analysis.at({ start: 14, end: 14 })).length,
      (await analysis.at({ start: 5, end: 5 })).length,
    ]);
    assert.deepEqual(counts, [1, 0]);
  });

  it('copes with very long lines', async () => {
    const tips = [STICKY, QUEUE, TIMEOUT, declared({ about: ['a (json)', 'a (toml)', 'USER (dockerfile)'] })];
    const engine = engineFor(tips.map((text, index) => note(text, `n${index}`).tip));
    for (const file of ['a.css', 'a.sql', WORKFLOW, 'a.json', 'a.toml', 'Dockerfile'])
      for (const piece of ['b', ' ', 'b-', '"', '[', 'index '])
        assert.deepEqual(await findingsIn(engine, file, `x${piece.repeat(200_000 / piece.length)}`), []);
  });
});

describe('a term under `about`', () => {
  const CASES = [
    [{ about: 'color (css)' }, 'a.scss', 'a { color: red }', ['1 color']],
    [{ about: 'aspect-ratio' }, 'a.css', 'a { aspect-ratio: 1 }', ['1 aspect-ratio']],
    [{ about: 'clamp', language: 'css' }, 'a.css', 'a { top: clamp(1px, 2vw, 3px) }', ['1 clamp']],
    [{ about: 'nulls last' }, 'a.sql', 'select 1 order by a NULLS LAST', ['1 NULLS LAST']],
    [{ about: 'engines.node (json)' }, 'a.json', '{ "node": 1,\n "engines": { "node": "22" } }', ['2 node']],
    [{ about: 'restart: always (yaml)' }, 'a.yml', 'a:\n  restart: no\nb:\n  restart: always', ['4 restart']],
    [{ about: 'COPY --link' }, 'Dockerfile', 'ADD --link a b\nCOPY --link a b', ['2 --link']],
    [{ about: 'timeout' }, 'a.yml', 'timeout: 1', []],
    [{ about: 'color (yaml)' }, 'a.css', 'a { color: red }', []],
  ];
  for (const [keys, file, code, expected] of CASES)
    it(`${keys.about} in ${file}`, async () => assert.deepEqual(await marks(declared(keys), file, code), expected));

  it('replaces what the note seems to be about', async () => {
    const { tip } = note(`---\nabout: top (css)\n---\n${STICKY}`, 'note');
    assert.deepEqual(await TERM_PLACER.appearances(tip), [{ code: 'top', languages: ['css'] }]);
  });
});
