const assert = require('node:assert/strict');
const { setKeys } = require('../../../../src/authoring/set-keys.ts');
const { applyEdits } = require('../../../../src/base/edits.ts');
const { appearsOn } = require('../../../../src/recall/index.ts');
const { oldFormsOf, withoutMarksOnNewForms } = require('../../../../src/recall/old-forms/placer.ts');
const { languageNamed } = require('../../../../src/languages/index.ts');
const { engineFor, findingsIn, grammars, note, sourceFile } = require('../../../support/core');

const fence = (label, code) => `\n\n\`\`\`${label}\n${code}\n\`\`\`\n\n`;
const instead = (label, old, fresh) => `Instead of${fence(label, old)}write${fence(label, fresh)}`;
const tipOf = (body, topic = 'notes') => note(`# A note\n\n${body}`, `${topic}/note`).tip;

function oldFormsIn(tip, file, code) {
  return engineFor([tip]).inspect(sourceFile(file, code), async (analysis) =>
    (await analysis.notes())
      .filter(({ recalled }) => recalled.reason === 'old form')
      .map(({ recalled, match }) => ({ ...recalled, line: match.source.lines().lineOf(match.mark.start) + 1 })),
  );
}

const PRESENCE = instead('ruby', 'user.bio.present? ? user.bio : "none"', 'user.bio.presence || "none"');

// The note belongs on the first line of each file, and on no other.
const CASES = [
  ['a shape', 'ruby', PRESENCE, 'a.rb', 'a.present? ? a : b\na.present? ? c : b\na.presence || b'],
  [
    'a repeated value',
    'js',
    instead('js', 'go(user && user.name);', 'go(user?.name);'),
    'a.js',
    'a && a.b;\na && c.b;',
  ],
  [
    'an old way told in words',
    'ruby',
    `Instead of testing a value and then naming it again:${fence('ruby', 'nick.present? ? nick : "anonymous"')}use \`presence\`:${fence('ruby', 'nick.presence || "anonymous"')}`,
    'a.rb',
    'title.present? ? title : slug\ntitle.present? ? slug : title',
  ],
  ['a keyword', 'python', instead('python', 'x == None', 'x is None'), 'a.py', 'a == None\na == b'],
  ['a property', 'js', 'Use `textContent` instead of `innerText`.', 'a.js', 'a.innerText = b;\nconst innerText = 1;'],
  ['a name that moves', 'js', 'Use `Number.isNaN` instead of `isNaN`.', 'a.js', 'isNaN(a);\nNumber.isNaN(a);'],
  [
    'a column of the example',
    'ruby',
    instead('ruby', 'User.where(email: mail).first', 'User.find_by(email: mail)'),
    'a.rb',
    'Shop.where(code: 1).first\nShop.where(code: 1).last',
  ],
  [
    'CSS',
    'css',
    instead('css', '.a { grid-gap: 1rem; }', '.a { gap: 1rem; }'),
    'a.css',
    '.b { grid-gap: 4px; }\n.c { gap: 4px; }',
  ],
  ['a shape in a template', 'ruby', PRESENCE, 'a.erb', '<%= a.present? ? a : b %>\na.present? ? a : b'],
  [
    'labelled comments',
    'ruby',
    fence('ruby', '# bad\nusers.map { |u| u.tags }.flatten\n\n# good\nusers.flat_map { |u| u.tags }'),
    'a.rb',
    'rows.map { |row| row.cells.uniq }.flatten\nrows.map { |row| row.cells }\nrows.flatten',
  ],
  [
    'labels after the code, the good one first',
    'python',
    fence('python', 'key in prices  # good\nkey in prices.keys()  # bad'),
    'a.py',
    'found = a in b.keys()\nnames = b.keys()',
  ],
  [
    'ticks and crosses',
    'javascript',
    `❌ Slow${fence('js', 'const hit = users.filter(isAdmin)[0];')}✅ Quick${fence('js', 'const hit = users.find(isAdmin);')}`,
    'a.ts',
    'use(rows.filter((row) => row.ok)[0]);\nuse(rows.filter(ok)[1]);',
  ],
  [
    'headings',
    'typescript',
    `## Before${fence('ts', 'const copy = JSON.parse(JSON.stringify(user));')}## After${fence('ts', 'const copy = structuredClone(user);')}`,
    'a.js',
    'send(JSON.parse(JSON.stringify(a.b)));\nJSON.parse(text);',
  ],
  [
    'a diff',
    'ruby',
    `Use \`exists?\` instead:${fence('diff', ' def taken?\n-  User.where(name: name).count > 0\n+  User.where(name: name).exists?\n end')}`,
    'a.rb',
    'go if orders.open.count > 0\ngo if orders.count > 5',
  ],
  ['inline names', 'ruby', 'Use `Date.current` instead of `Date.today`.', 'a.rb', 'Date.today\nDate.current\nx.today'],
  [
    'a retired name',
    'python',
    '`utcnow()` is deprecated in favor of `now()`. Prefer `assertEqual` over `assertEquals`.',
    'a.py',
    'self.assertEquals(a, b)\nself.assertEqual(a, b)',
  ],
  [
    'inline code',
    'ruby',
    'Instead of `list.reverse.each`, use `list.reverse_each`.',
    'a.rb',
    'rows.reverse.each { go }\nrows.reverse',
  ],
  [
    'the new form first',
    'ruby',
    `Write${fence('ruby', 'list.sample')}rather than${fence('ruby', 'list.shuffle.first')}`,
    'a.rb',
    'rows.shuffle.first\nrows.shuffle.first(3)\nrows.sample',
  ],
  [
    'a key of the example',
    'ruby',
    `${fence('ruby', 'user.update(seen_at: Time.current)')}There is a shorthand, \`touch\`:${fence('ruby', 'user.touch(:seen_at)')}`,
    'a.rb',
    'a.update(paid_at: Time.current)\na.update(paid_at: Time.current, paid: true)\na.update(paid_at: nil)',
  ],
  [
    'two statements that become one',
    'python',
    `${fence('python', '>>> math.floor(90 / 60)\n1\n>>> 90 % 60\n30')}Use \`divmod\` instead.${fence('python', '>>> divmod(90, 60)\n(1, 30)')}`,
    'a.py',
    'a = math.floor(n / 7)\nb = n % 7\nc = math.floor(m / 7)',
  ],
  [
    'one of a family of names',
    'react',
    `For \`onBlur\` and \`onInput\` too. ${instead('jsx', '<Box onFocus={on && go} />', '<Box onFocus={on ? go : undefined} />')}`,
    'a.tsx',
    '<a onClick={a && b} />;\n<a hidden={a && b} />;',
  ],
  [
    'Go',
    'go',
    instead('go', 'data, err := ioutil.ReadFile(path)', 'data, err := os.ReadFile(path)'),
    'a.go',
    'package a; func a() { use(ioutil.ReadFile("a")) }\nfunc b() { use(os.ReadFile("a")) }',
  ],
  [
    'Rust',
    'rust',
    instead('rust', 'let none = names.len() == 0;', 'let none = names.is_empty();'),
    'a.rs',
    'fn a() { go(b.len() == 0); }\nfn b() { go(b.len() == 2); }',
  ],
  [
    'Java',
    'java',
    fence('java', '// Bad\nboolean none = names.size() == 0;\n// Good\nboolean none = names.isEmpty();'),
    'A.java',
    'class A { boolean a() { return b.size() == 0; }\nint b() { return b.size(); } }',
  ],
  [
    'Elixir',
    'elixir',
    instead('elixir', 'Enum.count(list) == 0', 'Enum.empty?(list)'),
    'a.ex',
    'go(Enum.count(rows) == 0)\ngo(Enum.count(rows))',
  ],
  [
    'PHP',
    'php',
    instead('php', "<?php\n$found = strpos($text, 'a') !== false;", "<?php\n$found = str_contains($text, 'a');"),
    'a.php',
    '<?php go(strpos($a, $b) !== false);\ngo(strpos($a, $b));',
  ],
  [
    'a function in SQL',
    'postgres',
    'Use `gen_random_uuid()` instead of `uuid_generate_v4()`.',
    'a.sql',
    'SELECT UUID_GENERATE_V4();\n-- uuid_generate_v4()',
  ],
  [
    'SQL in a string',
    'postgres',
    instead('sql', 'select ifnull(a, 0) from b;', 'select coalesce(a, 0) from b;'),
    'a.rb',
    'execute("SELECT IFNULL(x, 1) FROM y")\nifnull(x)',
  ],
];

const WITHOUT_FORM = {
  'a shape that is only operators': instead('js', 'go(a && b);', 'go(a ? b : c);'),
  'one everyday call': instead('ruby', 'a.merge(b).first', 'a.merge(b).take'),
  'any call of a common function': instead('js', 'console.log(rows);', 'console.table(rows);'),
  columns: 'Use `buyer_id` instead of `owner_id`.',
  'an added option': instead('ruby', 'CSV.parse(text)', 'CSV.parse(text, headers: true)'),
  'another purpose': `${fence('ruby', 'list.each_slice(n)')}If you want overlaps, use \`each_cons\` instead.${fence('ruby', 'list.each_cons(n)')}`,
  'other data': `${fence('ruby', '1.upto(3).to_a')}Count down instead, with \`downto\`.${fence('ruby', '1.downto(0).to_a')}`,
  'the next command': `${fence('sh', 'bundle install')}Run \`update\` instead.${fence('sh', 'bundle update')}`,
  'a result': 'It returns `nil_value` instead of `raise_error`.',
  'a name of its own': `Use \`new_way\` instead of \`old_way\`.${fence('ruby', 'def old_way; end')}`,
  'a step of a walk-through': `Now change it:${fence('diff', '-rows.sort_by(&:a).last\n+rows.group_by(&:a).last')}`,
};

describe('a note on the form that it replaces', () => {
  for (const [name, topic, body, file, code] of CASES) {
    it(`appears for ${name}, and as a rule finds the same`, async () => {
      const found = await oldFormsIn(tipOf(body, topic), file, `${code}\n`);
      assert.deepEqual(
        found.map(({ line }) => line),
        [1],
      );
      const text = `# A note\n\n${body}`;
      const { tip, problems } = note(applyEdits(text, setKeys(text, found[0].keys)));
      assert.deepEqual(problems, []);
      const hints = await findingsIn(engineFor([tip]), file, `${code}\n`);
      assert.deepEqual(
        hints.map(({ line, severity }) => `${line} ${severity}`),
        ['1 hint'],
      );
    });
  }

  for (const [name, body] of Object.entries(WITHOUT_FORM))
    it(`takes no form from ${name}`, async () => assert.deepEqual(await oldFormsOf(tipOf(body, 'ruby'), grammars), []));

  it('says what to write, and is worth a mark', async () => {
    const [{ replacement, worth }] = await oldFormsIn(tipOf(PRESENCE), 'a.rb', 'a.present? ? a : b\n');
    assert.equal(replacement, 'user.bio.presence || "none"');
    assert.ok(worth > 0);
  });

  it('gets no mark where the advice has a condition', async () => {
    const tip = tipOf('If zones matter, use `Date.current` instead of `Date.today`.', 'ruby');
    assert.deepEqual(
      (await oldFormsIn(tip, 'a.rb', 'Date.today\n')).map(({ worth }) => worth),
      [undefined],
    );
  });

  it('gets no mark on the new form', async () => {
    const tips = [tipOf(PRESENCE), tipOf('About `presence`.', 'ruby')];
    const placements = tips.map((tip) => ({ tip, reason: 'subject', worth: 0.5 }));
    const kept = await withoutMarksOnNewForms(placements, grammars, languageNamed('ruby'));
    assert.deepEqual(
      kept.map(({ worth }) => worth),
      [undefined, 0.5],
    );
  });

  it('is listed among the places of the note', async () => {
    const tip = tipOf('Use `Date.current` instead of `Date.today`.', 'ruby');
    const [first] = await appearsOn(tip, engineFor([tip]).options.library, grammars);
    assert.deepEqual(first, { code: 'Date.today', languages: ['ruby'] });
  });

  it('leaves a note with `about` where that says', async () => {
    const { tip } = note(`---\nabout: presence\n---\n# A note\n\n${PRESENCE}`);
    assert.deepEqual(await oldFormsIn(tip, 'a.rb', 'a.present? ? a : b\n'), []);
  });

  it('gets through huge and deeply nested examples', async () => {
    const bodies = [
      'instead of `a` use '.repeat(30_000),
      instead('ruby', `${'['.repeat(1500)}a.b_c${']'.repeat(1500)}`, `${'['.repeat(1500)}a.d${']'.repeat(1500)}`),
      fence('ruby', '# bad\na\n# good\nb\n'.repeat(30_000)),
    ];
    for (const body of bodies) assert.deepEqual(await oldFormsOf(tipOf(body, 'ruby'), grammars), []);
  });
});

describe('an old form', () => {
  const count = async (tip, file, code, project) =>
    (await findingsIn(engineFor([tip], { project }), file, code)).length;

  it('stays out of tests, unless its note is about them', async () => {
    const code = 'a.present? ? a : b';
    const inSpec = (topic) => count(tipOf(PRESENCE, topic), 'spec/a_spec.rb', code);
    assert.deepEqual(
      [await count(tipOf(PRESENCE), 'a.rb', code), await inSpec('ruby'), await inSpec('rspec')],
      [1, 0, 1],
    );
  });

  it('needs the library of its note', async () => {
    const tip = tipOf(instead('python', 'if orders.count() > 0:\n  pass', 'if orders.exists():\n  pass'), 'django');
    const within = (library) =>
      count(tip, 'a.py', 'if rows.count() > 0:\n  go()\n', {
        'uv.lock': `[[package]]\nname = "${library}"\nversion = "5.0"\n`,
      });
    assert.deepEqual([await within('django'), await within('sqlalchemy')], [1, 0]);
  });
});
