const assert = require('node:assert/strict');
const MarkdownIt = require('markdown-it').default ?? require('markdown-it');
const { hoverText, hoverTitle } = require('../../../src/render/hover-text.ts');
const { tipHtml } = require('../../../src/render/tip-html.ts');
const { plainSummary } = require('../../../src/search/excerpt.ts');
const { splitFrontMatter } = require('../../../src/tips/front-matter.ts');
const { isNote } = require('../../../src/tips/list-notes.ts');
const { readTip } = require('../../../src/tips/read-tip.ts');

const read = (text, extension = 'md') =>
  readTip({ id: 'topic/name', file: `/tips/topic/name.${extension}`, root: '/tips', origin: 'personal' }, text).tip;
const page = (tip) => tipHtml(tip, { allowsRemote: false, readLocal: async () => undefined });
const reader = async (text, extension) => /<main>([^]*)<\/main>/.exec(await page(read(text, extension)))[1];
const wordsOf = (html) =>
  html
    .replace(/<figcaption>[^]*?<\/figcaption>|<\/?(span|mark|strong|a|sup|code)\b[^>]*>|\u200b/g, '')
    .replace(/(<[^>]*>|\s)+/g, ' ')
    .trim();
const drawn = (markdown) => new MarkdownIt({ html: true }).render(markdown);

describe('markup in a title', () => {
  for (const [text, title] of [
    ['# Pin gems { #pin .wide }', 'Pin gems'],
    ['# Pin gems {: #pin}', 'Pin gems'],
    ['# Splice with #{name}', 'Splice with #{name}'],
    ['# Expand {a,b}', 'Expand {a,b}'],
    ['# :zap::zap: Fast', '⚡⚡ Fast'],
    ['---\ntitle: ":zap: Fast"\n---', '⚡ Fast'],
    ['# std::thread::spawn at 1:100:2 :constructor:', 'std::thread::spawn at 1:100:2 :constructor:'],
    ['# <b>Bold</b> <a href="x.md">link</a> <img src="x.png">', 'Bold link'],
    ['# The <b> tag', 'The <b> tag'],
    ['---\ntitle: 1.20\n---', '1.20'],
    ['+++\ntitle = 1.20\n+++', '1.20'],
    ['#\u00a0No break\n\nText', 'No break'],
    ['Text\n\n#\u3000全角', '全角'],
    ['# Shown %%hidden%%', 'Shown'],
  ])
    it(JSON.stringify(text), () => assert.equal(read(text).title, title));
});

describe('an opening rule', () => {
  for (const text of ['---\n\n# Order\n\nNote: herons.\n\n---\nRest', '---\n# Order\nNote: herons.\n---\nRest'])
    it(JSON.stringify(text), async () =>
      assert.deepEqual([read(text).title, wordsOf(await reader(text))], ['Order', 'Note: herons. Rest']),
    );

  it('is front matter with a comment and a usual key', () =>
    assert.equal(read('---\n\n# A comment\n\ntitle: Keys\n---\nText').title, 'Keys'));
});

describe('extensions of Markdown', () => {
  // The text, the reader's words, the summary's words, and what the page holds.
  for (const [text, words, summary, html] of [
    ['> [!warning]- Careful\n> It locks.', 'Careful It locks.', 'It locks.', /class="callout warning"/],
    ['> [!TIP]\n>\n> It locks.', 'Tip It locks.', 'It locks.', /class="callout tip"/],
    [':::note[Careful]\nIt locks.\n:::\nAfter', 'Careful It locks. After', 'It locks.', /<\/aside>\s*<p>After/],
    ['::: danger\n- It locks.', 'Danger It locks.', 'It locks.', /<\/ul>\s*<\/aside>/],
    ['!!! note "Careful"\n    It locks.\n\nAfter', 'Careful It locks. After', 'It locks.', /<\/aside>\s*<p>After/],
    ['A ==key== word', 'A key word', 'A key word', /<mark>key/],
    ['If a==b or c==d', 'If a==b or c==d', 'If a==b or c==d', /^<p>If a==b/],
    ['- [x] done\n- [ ] open', 'done open', 'done', /disabled checked>done[^]*disabled>open/],
    ['So[^why] [^abc]\n\n[^why]: This.\n[^2]: Lone.', 'So1 [^abc] This. Lone.', 'So [^abc]', /#fn-1[^]*id="fn-1"/],
    ['%%\nhidden\n\n```\nhidden\n```\n%%\nKept%% hidden %%.', 'Kept.', 'Kept.', /^<p>Kept/],
    ['Kept %%hidden%% `%%a%%`\n\n```\n%%b%%\n```', 'Kept %%a%% %%b%%', 'Kept %%a%%', /<code>%%a%%/],
    ['Try %%time or %%bash', 'Try %%time or %%bash', 'Try %%time or %%bash', /^<p>Try/],
    ['[TOC]\n\n<br>\n**Kept** ^a1b2c3', 'Kept', 'Kept', /<strong>Kept/],
    ['$$\na_1 \\\\ b_2\n$$\nSum', 'a_1 \\\\ b_2 Sum', 'Sum', /class="formula"/],
    ['In $O(n*m*k)$ time', 'In O(n*m*k) time', 'In O(n*m*k) time', /<var>O\(n\*m\*k\)</],
    ['$A/$B is $5 or 6$7', '$A/$B is $5 or 6$7', '$A/$B is $5 or 6$7', /^<p>\$A/],
    ['| A |\n|-|\n| <ul><li>b</li></ul> |', 'A b', '', /<td><ul><li>b/],
    ['**함수(fn)**는 값', '함수(fn)는 값', '함수(fn)는 값', /<strong>함수\(fn\)</],
    ['これは**「値」**です', 'これは「値」です', 'これは「値」です', /<strong>「値」</],
    ['<font color="red">See</font> <a href=" b.md">it</a>', 'See it', 'See it', /data-link="b.md"/],
    ['<div align="center"><a href="b.md">A&amp;B</a></div>', 'A&amp;B', '', /data-link="b.md"/],
    ['| A | B |\n|-|-|\n| [[b|it]] | kept |', 'A B it kept', '', /data-link="b">it<\/a><\/td>\s*<td>kept/],
  ])
    it(JSON.stringify(text), async () => {
      const tip = read(text);
      assert.equal(wordsOf(await reader(text)), words);
      assert.match(await reader(text), html);
      assert.equal(wordsOf(drawn(hoverText(tip).summary)), summary);
      assert.equal(plainSummary(tip.summary).replace(/\s+/g, ' '), summary);
    });
});

describe('Obsidian’s and Logseq’s metadata', () => {
  it('gives tags among the words, beside the folder’s', () =>
    assert.deepEqual(read('# A\n\nOn #herons. #📚 #a/b Not #12, #fff, #find_by, #ok? or `x #code`').tags, [
      'topic',
      'herons',
      '📚',
      'a/b',
    ]));

  it('takes a line of emoji tags for neither title nor summary', () => {
    const { title, summary, tags } = read('#📚 #to-do✅\n\nText');
    assert.deepEqual([title, summary, tags], ['Name', 'Text', ['📚', 'to-do✅']]);
  });

  it('gives aliases and the description', () =>
    assert.deepEqual(read('---\naliases: [a b, 1.10]\ndescription: C, d\n---\nText').aliases, ['a b', '1.10', 'C, d']));

  it('comes from properties, which are hidden', async () => {
    const text = 'title:: Herons\ntags:: [[big birds]], fish\nalias:: egret\n\n- One\n  id:: 1-2\n  - Two\n';
    const { title, tags, aliases } = read(text);
    assert.deepEqual([title, tags, aliases], ['Herons', ['big birds', 'fish'], ['egret']]);
    assert.equal(wordsOf(await reader(text)), 'One Two');
  });

  it('is not read from Logseq’s backups', () =>
    assert.deepEqual(['logseq/bak/a.md', 'g/logseq/version-files/a.md', 'logseq/a.md'].filter(isNote), [
      'logseq/a.md',
    ]));
});

describe('MDX', () => {
  const text = [
    'import {\n  Tabs,\n} from "./tabs";\nexport const meta = {\n  a: 1,\n\n  b: 2 };\n',
    '{/* hidden */}\n# Herons\n\nThey <Badge on={() => a > b}>wade</Badge>.\n',
    '<Tabs\n  group="a>b">\n  <Tab label="First">\n    Inside.\n\n    ```js\n    import a from "a";\n    <A />\n    ```\n  </Tab>\n</Tabs>',
  ].join('\n');

  it('keeps the text, and hides the script', async () => {
    const { title, summary } = read(text, 'mdx');
    assert.deepEqual([isNote('a.mdx'), title, summary], [true, 'Herons', 'They wade.']);
    assert.equal(
      wordsOf(await reader(text, 'mdx')),
      'They wade. First Inside. import a from &quot;a&quot;; &lt;A /&gt;',
    );
  });

  it('keeps the number of every line', () =>
    assert.equal(splitFrontMatter(text, 'a.mdx').body.split('\n').length, text.split('\n').length));

  it('is not looked for in Markdown', () => assert.match(read('import a from "a"').summary, /^import/));
});

describe('hostile text in a dialect', () => {
  const PAYLOADS = [
    '<img/src=x onerror=alert(1)><script>alert(1)</script>',
    '"><svg/onload=alert(1)>',
    '[a](command:x) ![b](https://example.com/b.png)',
    'command:x',
    'javascript&#58;alert(1)',
    'x" onclick="alert(1)',
  ];
  for (const frame of [
    '> [!note] @\n> @\n\n> [!@] a',
    ':::note @\n@\n:::\n\n:::note[@]\n:::\n\n:::@',
    '!!! note "@"\n    @',
    '==@== **（@）**는 :zap:@',
    '- [x] @',
    'A[^@] B[^1]\n\n[^@]: @\n[^1]: @',
    '## A {#@}\n\n## B {#b x=@}',
    '| A |\n|-|\n| [[@|@]] |',
    '$$\n@\n$$\n\n$a @ b$',
    'A <a href="@">@</a> <font color="@">b</font>',
    '<div align="@"><a href="@">@</a><a href=\'@\'>b</a></div>',
    'title:: @\ntags:: @\n\n#@',
    "<Aside title='@'>@</Aside> {@}",
    '<scr %%a%%ipt>@ <<A/>script>',
  ])
    it(JSON.stringify(frame), async () => {
      for (const payload of PAYLOADS)
        for (const extension of ['md', 'mdx']) {
          const tip = read(frame.replaceAll('@', payload), extension);
          const tags = (await page(tip)).match(/<[^>]*>/g).join('');
          assert.doesNotMatch(tags, /<(script|svg|img)|href="(?!#|https:)/, payload);
          assert.doesNotMatch(tags.replace(/"[^"]*"/g, ''), /\son\w+=/, payload);
          assert.doesNotMatch(drawn(`${hoverTitle(tip)}\n\n${hoverText(tip).summary}`), /<(a|img|script|svg)\b/);
        }
    });
});
