const assert = require('node:assert/strict');
const { chosenLevel, readSettings } = require('../../../src/engine/mute/settings.ts');
const { Library } = require('../../../src/tips/library.ts');
const { linkedTip } = require('../../../src/tips/links.ts');
const { readFolder } = require('../../../src/tips/read-folder.ts');
const { memoryFiles } = require('../../support/memory-files');

const read = (texts, root = '/notes', options = {}) => readFolder(memoryFiles(root, texts), root, 'personal', options);
const idsIn = async (texts) => (await read(texts)).tips.map(({ id }) => id);
const note = (heading, code = 'x') => `${heading}\n\nSome words.\n\n\`\`\`ruby\n${code}\n\`\`\`\n\n`;
const TWO = note('## Sum with `sum`', 'a.sum') + note('## Zip with `zip`', 'a.zip(b)');

describe('a file of many notes', () => {
  it('gives each section its own title, text, code and line', async () => {
    const { tips } = await read({ 'ruby.md': `---\ndate: 2020-01-01\n---\n# Ruby\n\n${TWO}` });
    assert.deepEqual(
      tips.map(({ id, title, tags, section, note }) => [id, title, tags, section.line, note.blocks[0].code]),
      [
        ['ruby#sum-with-sum', 'Sum with `sum`', ['ruby'], 6, 'a.sum\n'],
        ['ruby#zip-with-zip', 'Zip with `zip`', ['ruby'], 14, 'a.zip(b)\n'],
      ],
    );
    assert.equal(tips[0].body, 'Some words.\n\n```ruby\na.sum\n```');
  });

  for (const [kind, name, text, slugs] of [
    ['a journal', 'log', note('## 2024-01-02') + note('## Jan 3, 2024'), ['2024-01-02', 'jan-3-2024']],
    ['days with headings', 'log', `## 2024-01-02\n${note('### Locks')}${note('### Keys')}`, ['locks', 'keys']],
    ['a file for a day', '2024-01-02', note('## Locks') + note('## Keys'), ['locks', 'keys']],
    ['topics', 'x', `# TIL\n## Git\n${note('### Stash')}## Vim\n${note('### Folds')}`, ['stash', 'folds']],
    ['repeated headings', 'TIL', note('## Locks') + note('## Locks') + note('## ?'), ['locks', 'locks-1', 'section']],
    ['a part of a note', 'TIL', note('## Locks') + note('## Example') + note('## Keys'), ['locks', 'keys']],
    ['code before the first', 'git', note('# Git tips') + note('## Locks'), ['git-tips', 'locks']],
  ])
    it(`reads ${kind}`, async () => {
      assert.deepEqual(
        await idsIn({ [`${name}.md`]: text }),
        slugs.map((slug) => `${name}#${slug}`),
      );
    });

  it('leaves an article whole, and a file that says where it appears', async () => {
    const texts = {
      'a.md': `# Working with lists\n\n${TWO}`,
      'b.md': `# TIL: lists are handy\n\n${TWO}`,
      'c.md': Array.from({ length: 40 }, (_, minor) => note(`## 1.${minor}`)).join(''),
      'git.md': note('## 1. Make a new key') + note('## 2. Tell git about it'),
      'ruby.md': `---\nabout: sum\n---\n${TWO}`,
      'rust.md': `---\ncommand: cargo fix\n---\n${TWO}`,
      'sql.md': `---\nerror: no such table here\n---\n${TWO}`,
      'vim.md': note('## Overview') + TWO,
    };
    assert.deepEqual(await idsIn(texts), ['a', 'b', 'c', 'git', 'ruby', 'rust', 'sql', 'vim']);
  });

  it('reads 5,000 sections, and keeps them while the file is unchanged', async () => {
    const texts = { 'big.md': Array.from({ length: 5_000 }, () => note('## The same heading')).join('') };
    const previous = await read(texts);
    assert.equal(new Set(previous.tips.map(({ id }) => id)).size, 5_000);
    assert.equal((await read(texts, '/notes', { previous, changed: [] })).tips[4_999], previous.tips[4_999]);
  });

  it('is still known by the id of the file, which covers its sections', async () => {
    const library = new Library([await read({ 'ruby.md': TWO }), await read({ 'ruby.md': TWO }, '/work')]);
    assert.match(library.get('ruby').body, /a\.sum[^]*a\.zip/);
    assert.equal(library.get('work/ruby').file, '/work/ruby.md');
    const settings = readSettings((name) => ({ severity: { ruby: 'off', 'ruby#zip-with-zip': 'hover' } })[name]);
    assert.deepEqual(
      library.tips.map((tip) => chosenLevel(settings, tip)),
      ['off', 'hover', undefined, undefined],
    );
  });

  it('leads a link to its section, and keeps links that are defined at the end', async () => {
    const ruby = `## First of all\n\nSee [this][m].\n\n${TWO}### Deep down\n\n[m]: https://example.com\n`;
    const library = new Library([await read({ 'a.md': '# A', 'ruby.md': ruby })]);
    const follow = (from, address) => linkedTip(library, library.get(from), address)?.id;
    assert.equal(follow('a', 'ruby.md#zip-with-zip'), 'ruby#zip-with-zip');
    assert.equal(follow('a', 'ruby#Sum with sum'), 'ruby#sum-with-sum');
    assert.equal(follow('a', 'ruby.md#deep-down'), 'ruby#zip-with-zip');
    assert.equal(follow('a', 'ruby.md'), 'ruby');
    assert.equal(follow('ruby#first-of-all', '#sum-with-sum'), 'ruby#sum-with-sum');
    assert.match(library.get('ruby#first-of-all').body, /^\[m\]: https/m);
  });
});

describe('a README', () => {
  it('loads where it holds notes', async () => {
    const { tips } = await read({ 'README.md': `# TIL\n\n${TWO}## License\n\nMIT\n`, 'locks/README.md': 'Words.' });
    assert.deepEqual(
      tips.map(({ id, title }) => `${id} ${title}`),
      ['README#sum-with-sum Sum with `sum`', 'README#zip-with-zip Zip with `zip`', 'locks/README Locks'],
    );
  });

  it('is counted as skipped where it is an index, a front page or generated', async () => {
    const { skipped } = await read({
      'README.md': '# TIL\n\nWhat I learn from day to day.\n',
      'app/README.md': note('# app\n## Project setup'),
      'git/README.md': '# Git\n\n- [Stash part of a file](stash.md)\n',
    });
    assert.deepEqual(
      skipped.map(({ path, reason }) => `${path} ${reason}`),
      ['README.md paperwork', 'app/README.md paperwork', 'git/README.md index'],
    );
  });
});

describe('the first heading', () => {
  for (const [text, title] of [
    ['## Overview\n\nA.\n\n## Example\n\nB.', 'Slow input'],
    ['## 概述\n\nA.', 'Slow input'],
    ['## Timers\n\nA.\n\n## Frames\n\nB.', 'Slow input'],
    ['## Wait for a pause\n\nA.\n\n## References\n\nB.', 'Wait for a pause'],
  ])
    it(`gives “${title}” in ${JSON.stringify(text)}`, async () => {
      assert.deepEqual(
        (await read({ 'Slow input.md': text })).tips.map((tip) => tip.title),
        [title],
      );
    });
});
