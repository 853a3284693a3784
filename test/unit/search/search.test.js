const assert = require('node:assert/strict');
const { TipSearch } = require('../../../src/search/search.ts');
const { wordAt } = require('../../../src/search/words.ts');
const { builtinIds, builtinTip, note } = require('../../support/core');

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const tipsFrom = (notes) => Object.entries(notes).map(([id, text]) => note(text, id).tip);
const idsFound = (search, query, language) => search.find(query, language).map(({ tip }) => tip.id);

const NOTES = {
  'ruby/batches': `# Walk a big table\n\nIt **keeps** memory [flat](https://example.com/hidden).\n\n${fence('ruby', 'Order.find_in_batches { |group| ship(group) }')}`,
  'ruby/nested':
    '# Reach into nested data\n\n`Hash#dig` stops at nil, and so does `valid?&.first`. `#to_h` converts pairs.\n',
  'ruby/options': '# Pass options on\n\nSpread them with `**`.\n',
  'javascript/dom': `# Pick elements\n\nA static list.\n\n${fence('js', 'document.querySelectorAll(`a`).forEach((a) => a.parent?.remove());')}`,
  'java/streams': '# Collect a stream\n\nValidating happens lazily, whatever the timezone.\n',
  'db/contains':
    '---\ntags: [PostgreSQL, Query Plans, lang/sql]\n---\n# Containment\n\nUse `@>` on nested data, or `<->` for distance.\n',
  'misc/cafe': '# Café menus\n\nA naive résumé.\n',
  '筆記/索引': '# 資料庫索引\n\n開頭。\n\n使用Redis快取可以加快查詢。\n',
  '筆記/貓': '# 我的貓\n\n牠跑得很快。\n',
};

describe('search in notes', () => {
  let search;
  before(async () => (search = await TipSearch.build(tipsFrom(NOTES))));

  const firsts = {
    'ruby/batches': [
      'find_in_batches',
      'findInBatches',
      'in_batches',
      'batch',
      'find_in_ba',
      'find_in_btaches',
      'memroy',
      'User.find_in_batches do |users|',
    ],
    'ruby/nested': ['Hash#dig', '#to_h', '&.', 'nested #ruby'],
    'javascript/dom': ['queryselectorall', 'query_selector_all', 'selector', '?.', '=>', 'js'],
    'java/streams': ['validation', 'validati', 'collected', 'time zone'],
    'db/contains': ['@>', '<->', 'contianmnet'],
    'misc/cafe': ['CAFE', 'naïve', 'resume', 're\u0301sume\u0301'],
    '筆記/索引': ['索引', '庫', '快取', 'redis', 'ＲＥＤＩＳ', '如何加快查詢'],
    '筆記/貓': ['貓'],
  };
  for (const [id, queries] of Object.entries(firsts)) {
    for (const query of queries) it(`${query} finds ${id}`, () => assert.equal(idsFound(search, query)[0], id));
  }

  it('does not search markup or the addresses of links', () => {
    assert.deepEqual(idsFound(search, '**'), ['ruby/options']);
    assert.deepEqual(idsFound(search, 'hidden'), []);
  });

  it('does not take one shared character for a Chinese word', () =>
    assert.deepEqual(idsFound(search, '快取'), ['筆記/索引']));

  it('filters by tag or folder', () => {
    for (const query of [
      '#postgresql',
      '#POST',
      '#db',
      '#query-plans',
      '#sql',
      '#db nested',
      'nested #db',
      '#db #lang',
    ]) {
      assert.deepEqual(idsFound(search, query), ['db/contains'], query);
    }
    assert.deepEqual(idsFound(search, '#jav'), ['javascript/dom', 'java/streams']);
    assert.deepEqual(idsFound(search, '#java'), ['java/streams']);
    assert.deepEqual(idsFound(search, '#筆記'), ['筆記/索引', '筆記/貓']);
    assert.deepEqual(idsFound(search, '#db #ruby'), []);
    assert.deepEqual(idsFound(search, '#'), Object.keys(NOTES));
  });

  it('shows the matching line, or else the summary, as plain text', () => {
    const excerpt = (query) => search.find(query)[0].excerpt;
    assert.equal(excerpt('findInBatches'), 'Order.find_in_batches { |group| ship(group) }');
    assert.equal(excerpt('selector'), 'document.querySelectorAll(`a`).forEach((a) => a.parent?.remove());');
    assert.equal(excerpt('快取'), '使用Redis快取可以加快查詢。');
    for (const query of ['memroy', 'walk', '']) assert.equal(excerpt(query), 'It keeps memory flat.');
  });

  it('shows a link that runs over two lines as its text', async () => {
    const wrapped = await TipSearch.build(
      tipsFrom({ a: '# A\n\nStart.\n\nSee [the walrus\nguide](https://example.com).\n' }),
    );
    assert.equal(wrapped.find('walrus')[0].excerpt, 'See the walrus guide.');
  });

  it('finds and shows a word at the end of a very long line', async () => {
    const long = await TipSearch.build(
      tipsFrom({ long: `# Long\n\nStart.\n\n${'filler words '.repeat(20_000)}the needle at last\n` }),
    );
    assert.match(long.find('needle')[0].excerpt, /^….{0,30}the needle at last$/);
  });

  it('puts the open file’s language first among equals', async () => {
    const equals = await TipSearch.build(
      tipsFrom({
        fenced: `# Sorting\n\n${fence('rb', 'x')}`,
        tagged: '---\ntags: [JS]\n---\n# Sorting\n',
        'python/filed': '# Sorting\n',
        'go/other': '# Maps\n\nNo sorting.\n',
      }),
    );
    for (const [language, id] of [
      ['ruby', 'fenced'],
      ['javascriptreact', 'tagged'],
      ['python', 'python/filed'],
    ]) {
      for (const query of ['sorting', '']) assert.equal(idsFound(equals, query, language)[0], id);
    }
    assert.equal(idsFound(equals, 'sorting', 'go').at(-1), 'go/other');
  });
});

describe('search in notes as people write them', () => {
  const crowd = Array.from({ length: 80 }, (_, index) => [`crowd/${index}`, `# Take n, 1, k, 2 or C\n\nO, n is 1.\n`]);
  let search;
  before(async () => {
    const notes = {
      ...Object.fromEntries(crowd),
      preload: '# Preload\n\nLoad them first. It avoids N+1\nqueries. Done.\n',
      spaced: '# Ranges\n\nIt stops at k + 2, not before.\n',
      cost: '# Lookups\n\nA scan is O(n) in C++ too.\n',
      wrapped:
        '# Undo\n\nWe had it. We wish that the\nwalrus, e.g. Wally, would call `save!` Twice\na day. It will not.\n\n' +
        '- An otter\n  swims\n- A seal dives\n',
      alias: '---\naliases: [pelican]\ndescription: About cormorants\n---\n# Counting\n\nText.\n',
      ko: '# 이벤트 위임\n\n클로저는 함수와 환경이다. 값은 Svelte에서 온다.\n',
      manager: '# 매니저를 부른다\n\n최댓값 이야기를 한다.\n',
      decomposed: '# 상속\n\n프로토타입을 따른다.\n'.normalize('NFD'),
      ja: '# メモ\n\n最初の文。配列は\n変わる。鍵は一つ。\n',
    };
    search = await TipSearch.build(tipsFrom(notes));
  });

  const firsts = {
    preload: ['N+1', 'n+1', 'N+1 queries'],
    spaced: ['K+2'],
    cost: ['O(n)', 'c++'],
    alias: ['pelican', 'cormorant'],
    ko: ['클로저를', '클로저란', '클로저', '이벤트위임', '값을', '값', 'svelte', 'Svelte를', '위임'.normalize('NFD')],
    decomposed: ['프로토타입'],
    ja: ['配列を', '鍵が', 'ﾒﾓ'],
  };
  for (const [id, queries] of Object.entries(firsts)) {
    for (const query of queries) it(`${query} finds ${id}`, () => assert.equal(idsFound(search, query)[0], id));
  }

  it('brings up no note for its particle alone', () => assert.deepEqual(idsFound(search, '클로저를'), ['ko']));

  it('shows the whole sentence, however it is wrapped', () => {
    const excerpt = (query) => search.find(query)[0].excerpt;
    assert.equal(excerpt('walrus'), 'We wish that the walrus, e.g. Wally, would call save! Twice a day.');
    assert.equal(excerpt('N+1'), 'It avoids N+1 queries.');
    assert.equal(excerpt('otter'), 'An otter swims');
    assert.equal(excerpt('값을'), '값은 Svelte에서 온다.');
    assert.equal(excerpt('鍵'), '鍵は一つ。');
  });
});

describe('updating the search index', () => {
  it('reads only the changed note, and forgets its old words', async () => {
    const [edited, other] = tipsFrom({ a: '# A\n\nWalrus.\n', b: '# B\n\nPenguin.\n' });
    let reads = 0;
    const watched = {
      ...other,
      get body() {
        reads++;
        return other.body;
      },
    };
    const search = await TipSearch.build([edited, watched]);
    reads = 0;
    await search.update([{ ...edited, body: 'Narwhal.' }, watched]);
    assert.equal(reads, 0);
    assert.deepEqual(
      ['walrus', 'narwhal', 'penguin'].map((query) => idsFound(search, query)),
      [[], ['a'], ['b']],
    );
  });

  it('ends on the last of overlapping updates', async () => {
    const tips = tipsFrom(NOTES);
    const search = new TipSearch();
    await Promise.all([search.update(tips), search.update([]), search.update(tips.slice(1))]);
    assert.deepEqual(idsFound(search, ''), Object.keys(NOTES).slice(1));
    assert.deepEqual(idsFound(search, 'batches'), []);
  });
});

describe('search in the built-in tips', () => {
  let search;
  before(async () => (search = await TipSearch.build(builtinIds().map(builtinTip))));

  for (const [query, id] of [
    ['try', /over-try/],
    ['user.try(:name)', /over-try/],
    ['heredoc', /squiggly/],
    ['herdoc', /squiggly/],
    ['<<~', /squiggly/],
    ['safe navigation', /safe-navigation/],
    ['&.', /safe-navigation/],
    ['safenav', /safe-navigation/],
    ['||=', /or-assign/],
    ['*', /ruby\/splat/],
    ['case', /hash-over-case/],
    ['concurently', /concurrent-index/],
    ['concuren', /concurrent-index/],
  ])
    it(`${query} puts the right tip first`, () => assert.match(idsFound(search, query)[0], id));

  it('gives nothing for nonsense', () => {
    for (const query of ['qqqqqq', 'xyzzy plugh', 'the zzzz', 'flibbertigibbet', '%%%^', '#zzzz', '([', '\\'])
      assert.deepEqual(idsFound(search, query), [], query);
  });
});

describe('the word at the cursor', () => {
  for (const [marked, word] of [
    ['a.flat‸_map(x)', 'flat_map'],
    ['a.try‸(:b)', 'try'],
    ['a.‸try', 'try'],
    ['a.emp‸ty? ', 'empty?'],
    ['a‸b?.c', 'ab'],
    ['a‸!=b', '!='],
    ['a&‸.b', '&.'],
    ['a |‸|= 1', '||='],
    ['x = <‸<~SQL', '<<~'],
    ['a <‸-> b', '<->'],
    ['f(*‸)', '*'],
    ['a  ‸  b', ''],
    ['‸', ''],
  ])
    it(`${marked} gives “${word}”`, () => assert.equal(wordAt(marked.replace('‸', ''), marked.indexOf('‸')), word));
});
