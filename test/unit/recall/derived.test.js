const assert = require('node:assert/strict');
const { appearsOn, describeAppearances } = require('../../../src/recall/index.ts');
const { Library } = require('../../../src/tips/library.ts');
const { engineFor, findingsIn, note, sourceFile, tipWith } = require('../../support/core');

const fence = (label, code) => `\n\n\`\`\`${label}\n${code}\n\`\`\`\n`;
const tip = (text, id = 'note', origin = undefined) => note(text, id, origin).tip;
const about = (name, language = 'ruby', id = 'note') =>
  tip(`---\n${JSON.stringify({ about: name, language })}\n---\n# A note\n`, id);
const BATCHES = `# Walk a big table gently\n\nUse \`in_batches\` to keep memory flat.${fence('ruby', 'User.in_batches { |users| users.touch_all }')}`;

async function marks(tips, file, code) {
  return (await findingsIn(engineFor([tips].flat()), file, code)).map(({ line, marked }) => `${line} ${marked}`);
}

async function subjects(text, id) {
  const own = tip(text, id);
  return (await appearsOn(own, engineFor([own]).options.library)).map(
    ({ code, languages }) => `${code} ${languages.join(' ')}`,
  );
}

function hovered(engine, name, text, word) {
  const offset = text.indexOf(word) + 1;
  return engine.inspect(sourceFile(name, text), async (analysis) =>
    (await analysis.at({ start: offset, end: offset })).map((found) => found.tip.id),
  );
}

describe('the subject of a lone note', () => {
  const CASES = {
    'a prose title': [BATCHES, ['in_batches ruby']],
    'a fence with no label': [BATCHES.replace('```ruby', '```'), ['in_batches ruby']],
    'Chinese prose': [
      `# 分批处理\n\n用\`in_batches\`可以节省内存。${fence('rb', 'Order.in_batches(of: 500).each_record(&:touch)')}`,
      ['in_batches ruby'],
    ],
    'no fence': ['---\ntags: [rails]\n---\n# Big tables\n\nUse `in_batches`.', ['in_batches ruby']],
    'example names': [
      `# Tidy a User\n\nA \`User\` has a \`first_name\`. Call \`squish\` on it.${fence('ruby', 'User.last.first_name.squish')}`,
      ['squish ruby'],
    ],
    'its own method': [
      `# Sum a basket\n\nWrite \`basket_total\`.${fence('ruby', 'def basket_total(a) = 1\nbasket_total(2)')}`,
      [],
    ],
    'a common method with no context': [`# Queries\n\nUse \`where\`.${fence('ruby', 'Order.where(paid: true)')}`, []],
    'a receiver': [
      `# Reading replies\n\nUse \`JSON.parse\`.${fence('js', 'const reply = JSON.parse(text);')}`,
      ['JSON.parse javascript'],
    ],
    'a keyword': [
      `# Optional parents\n\nTell \`belongs_to\`.${fence('ruby', 'belongs_to :shelf, optional: true')}`,
      ['belongs_to(optional:) ruby'],
    ],
    'a longer name in the code': [
      `# Detect in steps\n\nNot \`#detect\` but \`detect_each\`.${fence('ruby', 'a.detect_each(2)')}`,
      ['detect_each ruby'],
    ],
    'a shell note': [
      `# Tidy up\n\nRun \`git_prune\`.${fence('bash', 'git_prune --all')}`,
      ['git_prune --all shellscript'],
    ],
    'another language': [`# Tidy up\n\nUse \`group_by\`.${fence('lua', 'tablex.group_by(list, fun)')}`, []],
    about: [`---\nabout: [Hash#dig, JSON.parse]\n---\n${BATCHES}`, ['dig ruby', 'JSON.parse ruby']],
    'about: false': [`---\nabout: false\n---\n${BATCHES}`, []],
    'prose under about': [`---\nabout: How I keep memory flat\n---\n${BATCHES}`, ['in_batches ruby']],
    language: [`---\nlanguage: python\nabout: batched\n---\n${BATCHES}`, ['batched python']],
    "a site's language": [`---\nlanguage: zh-CN\n---\n${BATCHES}`, ['in_batches ruby']],
    'a rule of its own': [`---\nlanguage: ruby\nrule: { pattern: a.b }\n---\n${BATCHES}`, []],
  };
  for (const [name, [text, expected]] of Object.entries(CASES))
    it(`with ${name}`, async () => assert.deepEqual(await subjects(text), expected));

  it('is not derived for a built-in tip', async () => {
    assert.deepEqual(await marks(tip(BATCHES, 'note', 'builtin'), 'a.rb', 'Order.in_batches\n'), []);
  });

  it('is described in a sentence', () => {
    assert.equal(
      describeAppearances([{ code: 'dig', languages: ['ruby'] }]),
      'Appears when you hover over `dig` (Ruby).',
    );
  });
});

describe('the subject of a note in a collection', () => {
  it('is the rare name, and not the one that many notes use in passing', async () => {
    const own = tip(
      `# Rare setup checks\n\nIn \`with_setup\`, call \`rare_check\`.${fence('ruby', 'with_setup { rare_check(1) }')}`,
    );
    const others = Array.from({ length: 40 }, (_, index) =>
      tip(`# Other${fence('ruby', 'with_setup(1)')}`, `other-${index}`),
    );
    const code = 'with_setup { rare_check(2) }\n';
    assert.deepEqual(await marks(own, 'a.rb', code), ['1 with_setup', '1 rare_check']);
    assert.deepEqual(await marks([own, ...others], 'a.rb', code), ['1 rare_check']);
  });
});

describe('where a derived note appears', () => {
  it('on Ruby calls, and not on variables, parameters, definitions, comments or strings', async () => {
    const code = [
      'a.tally',
      'tally',
      'a.map(&:tally)',
      '# a.tally',
      '"a.tally"',
      'def b(tally) = tally',
      'c { |tally| tally }',
      'tally = 1',
      'tally + 1',
      'd(tally: :tally)',
    ];
    assert.deepEqual(await marks(about('tally'), 'a.rb', code.join('\n')), ['1 tally', '2 tally', '3 tally']);
    assert.deepEqual(await marks(about('tally'), 'a.rb', 'def tally; end\ntally\na.tally\n'), ['3 tally']);
    assert.deepEqual(await marks(about('Tempfile'), 'a.rb', 'Tempfile.new\nclass Tempfile; end\n'), ['1 Tempfile']);
  });

  it('not on a Ruby setter or a query method that only shares the name', async () => {
    const reader = tip(`# Columns\n\nCall \`column_names\`.${fence('ruby', 'Order.column_names')}`);
    assert.deepEqual(await marks(reader, 'a.rb', 'a.column_names\na.column_names = b\n'), ['1 column_names']);
    const column = tip(
      `# Link tables\n\nUse \`references\`.${fence('ruby', 'create_table(:a) { |t| t.references :shelf }')}`,
    );
    assert.deepEqual(await marks(column, 'a.rb', 't.references :b\nOrder.references(:b)\n'), ['1 references']);
  });

  it('in ERB tags', async () => {
    assert.deepEqual(await marks(tip(BATCHES), 'a.html.erb', '<p>a.in_batches</p>\n<%= a.in_batches %>\n'), [
      '2 in_batches',
    ]);
  });

  it('on a common method only in its context', async () => {
    const negation = tip(`# Leave rows out\n\nChain \`where.not\`.${fence('ruby', 'Order.where.not(state: nil)')}`);
    assert.deepEqual(await marks(negation, 'a.rb', 'a.where(b: 1)\na.where.not(b: 1)\na.not\n'), ['2 where', '2 not']);
    assert.deepEqual(await marks(about('JSON.parse'), 'a.rb', 'JSON.parse(a)\nDate.parse(a)\n'), ['1 parse']);
    const optional = tip(
      `# Optional parents\n\nTell \`belongs_to\`.${fence('ruby', 'belongs_to :shelf, optional: true')}`,
    );
    assert.deepEqual(await marks(optional, 'a.rb', 'belongs_to :a\nbelongs_to :b, :optional => true\n'), [
      '2 belongs_to',
    ]);
  });

  it('on JavaScript calls, properties and components', async () => {
    const code = [
      'document.cookie;',
      'jar.cookie;',
      '<Suspense>a</Suspense>;',
      'structuredClone(a);',
      'function f(structuredClone) { structuredClone(); }',
      '"document.cookie";',
    ];
    const notes = about(['document.cookie', 'Suspense', 'structuredClone'], 'js');
    for (const file of ['a.jsx', 'a.tsx'])
      assert.deepEqual(await marks(notes, file, code.join('\n')), ['1 cookie', '3 Suspense', '4 structuredClone']);
    assert.deepEqual(await marks(notes, 'a.rb', 'document.cookie\n'), []);
  });

  it('on Python calls and decorators', async () => {
    const code = [
      'from functools import cache',
      '@cache',
      'def a(): return functools.cache(b)',
      'def c(cache): return cache(1)',
      'd(cache=1)  # cache()',
    ];
    assert.deepEqual(await marks(about('cache', 'python'), 'a.py', code.join('\n')), ['2 cache', '3 cache']);
  });

  it('on SQL functions, in SQL files and in SQL inside Ruby', async () => {
    const nullif = tip(
      `# Divide safely\n\nWrap it in \`nullif\`.${fence('sql', 'select 1 / nullif(total, 0) from sums;')}`,
    );
    const sql = ['SELECT NULLIF(a, 0),', "'nullif(a)', nullif; -- nullif(a)", 'CREATE FUNCTION nullif(a int);'];
    assert.deepEqual(await marks(nullif, 'a.sql', sql.join('\n')), ['1 NULLIF']);
    const ruby = 'a.where("nullif(b, 0) > 1")\nputs "nullif(b)"\nnullif(b)\n';
    assert.deepEqual(await marks(nullif, 'a.rb', ruby), ['1 nullif']);
    assert.deepEqual(await hovered(engineFor([nullif]), 'a.rb', ruby, 'nullif'), ['note']);
  });

  it('three at most, best first, after tips with triggers, and on the hovered token alone', async () => {
    const plain = ['a', 'b', 'c'].map((id) => tip(BATCHES, id));
    const engine = engineFor([
      ...plain,
      about('in_batches', 'ruby', 'best'),
      tipWith({ severity: 'hover', rule: { pattern: '$A.in_batches' } }, 'real'),
    ]);
    assert.deepEqual(await hovered(engine, 'a.rb', 'Order.in_batches\n', 'in_batches'), ['real', 'best', 'a', 'b']);
    assert.deepEqual(await hovered(engine, 'a.rb', 'Order.in_batches\n', 'Order'), []);
  });

  it('never as a diagnostic, and not near a syntax error', async () => {
    const engine = engineFor([tip(BATCHES)]);
    assert.deepEqual(
      await engine.inspect(sourceFile('a.rb', 'Order.in_batches\n'), (analysis) => analysis.diagnostics()),
      [],
    );
    assert.deepEqual(
      (await findingsIn(engine, 'a.rb', 'Order.in_batches\n')).map(({ severity }) => severity),
      ['hover'],
    );
    assert.deepEqual(await findingsIn(engine, 'a.rb', 'Order.in_batches(of: 1))\n'), []);
  });

  it("only in its own team's folder, and in languages that the engine then knows", async () => {
    const engineOf = (root) =>
      engineFor([], {
        library: new Library([{ root, origin: 'team', tips: [tip(BATCHES, 'note', 'team')], problems: [] }]),
      });
    assert.deepEqual(await hovered(engineOf('/project/.til'), 'a.rb', 'a.in_batches\n', 'in_batches'), ['note']);
    assert.deepEqual(await hovered(engineOf('/other/.til'), 'a.rb', 'a.in_batches\n', 'in_batches'), []);
    assert.deepEqual(
      ['a.rb', 'a.py'].map((name) => engineOf('/project/.til').covers(sourceFile(name, ''))),
      [true, false],
    );
  });
});
