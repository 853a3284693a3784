const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { temporaryFolder } = require('../../../scripts/lib/temporary');
const { nodeFiles } = require('../../../src/cli/node-files.ts');
const { Library } = require('../../../src/tips/library.ts');
const { linkedImage, linkedTip } = require('../../../src/tips/links.ts');
const { readFolder } = require('../../../src/tips/read-folder.ts');
const { memoryFiles } = require('../../support/memory-files');

const read = (texts, options) => readFolder(memoryFiles('/notes', texts), '/notes', 'personal', options);
const idsOf = ({ tips }) => tips.map(({ id }) => id).sort();

describe('a folder of notes', () => {
  it('holds every note, and nothing else', async () => {
    const notes = [
      'a.md',
      'a.markdown',
      'git/a.MD',
      'git/changelog.md',
      'git/readme-driven.md',
      'git/Readme.zh-CN.md',
      '2020-01-01 批量 处理.md',
    ];
    const others = [
      'README.md',
      'LICENCE.md',
      'contributing.md',
      'node_modules/x/a.md',
      '.trash/a.md',
      'git/._a.md',
      'a.txt',
    ];
    const set = await read({
      ...Object.fromEntries([...notes, ...others].map((name) => [name, 'Text'])),
      'empty.md': '\ufeff \n',
    });
    assert.deepEqual(idsOf(set), [
      '2020-01-01 批量 处理',
      'a',
      'a.markdown',
      'git/Readme.zh-CN',
      'git/a',
      'git/changelog',
      'git/readme-driven',
    ]);
    assert.deepEqual(set.problems, []);
  });

  it('reads each encoding and line ending alike', async () => {
    const text = '---\ntags: [café]\n---\n# “Café” – €5\n\nText.\n';
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const windows1252 = Buffer.from(
      text.replace('“', '\x93').replace('”', '\x94').replace('–', '\x96').replace('€', '\x80'),
      'latin1',
    );
    const variants = [
      text,
      `\ufeff${text}`,
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
      windows1252,
      text.replaceAll('\n', '\r\n'),
    ];
    const { tips } = await read(Object.fromEntries(variants.map((content, index) => [`${index}.md`, content])));
    assert.deepEqual(
      tips.map(({ title, tags, body }) => [title, tags, body]),
      variants.map(() => ['“Café” – €5', ['café'], 'Text.']),
    );
  });

  it('says where an encoding is in doubt', async () => {
    const stray = Buffer.concat([Buffer.from('# Café “bar”\n'), Buffer.from([0xff])]);
    const gbk = Buffer.from('# \xc5\xfa\xc1\xbf\xb4\xa6\xc0\xed', 'latin1');
    const { tips, problems } = await read({ 'a.md': stray, 'b.md': gbk });
    assert.equal(tips[0].title, 'Café “bar”');
    assert.match(
      problems.map(({ line, message }) => `${line} ${message}`).join('\n'),
      /^2 .*not valid UTF-8.*\n1 .*Save it as UTF-8$/,
    );
  });

  it('names a note that it cannot load, and loads the rest', async () => {
    const set = await read({
      'binary.md': Buffer.from([1, 0, 0, 0, 2, 0, 0]),
      'huge.md': 'a'.repeat(500_001),
      'fine.md': 'Text',
    });
    assert.deepEqual(idsOf(set), ['fine']);
    assert.match(
      set.problems.map(({ file, message }) => `${file} ${message}`).join('\n'),
      /binary.md .*binary.*\n.*huge.md .*limit of 500,000/,
    );
  });

  it('reads again only what has changed', async () => {
    const previous = await read({ 'a.md': '# A', 'x/b.md': '# B', 'gone.md': '# Gone' });
    const { tips } = await read(
      { 'a.md': '# Not read', 'x/b.md': '# New B', 'c.md': '# C' },
      { previous, changed: ['/notes/x'] },
    );
    assert.deepEqual(
      tips.map(({ title }) => title),
      ['A', 'C', 'New B'],
    );
  });

  it('follows links once, or not at all', async () => {
    const [root, outside] = [temporaryFolder('notes'), temporaryFolder('outside')];
    fs.mkdirSync(path.join(root, 'real'));
    fs.writeFileSync(path.join(root, 'real/a.md'), 'Text');
    fs.writeFileSync(path.join(outside, 'b.md'), 'Text');
    for (const [link, target] of [
      ['alias', 'real'],
      ['real/loop', '..'],
      ['self', 'self'],
      ['out', outside],
    ])
      fs.symlinkSync(target, path.join(root, link));
    assert.deepEqual(idsOf(await readFolder(nodeFiles, root, 'team')), ['out/b', 'real/a']);
    assert.deepEqual(idsOf(await readFolder(nodeFiles, root, 'team', { skipsLinks: true })), ['real/a']);
  });

  it('resolves links and images', async () => {
    const names = [
      'git/from.md',
      'git/a.md',
      'a.md',
      'unix/b c.md',
      '_posts/2020-01-01-post.md',
      'git/x.png',
      'attachments/y z.png',
      'static/img/h.png',
    ];
    const library = new Library([
      await read({ ...Object.fromEntries(names.map((name) => [name, 'Text'])), 'd.md': '# Some: Title' }),
    ]);
    const from = library.get('git/from');
    const links = [
      'a.md#part',
      '../a.md',
      '/a',
      'unix/b%20c.md',
      'B c',
      'some%3A title',
      '/2020/01/01/post.html',
      'nowhere.md',
    ];
    assert.deepEqual(
      links.map((link) => linkedTip(library, from, link)?.id),
      ['git/a', 'a', 'a', 'unix/b c', 'unix/b c', 'd', '_posts/2020-01-01-post', undefined],
    );
    const images = ['x.png', 'y z.png', '/img/h.png', '../../etc/w.png'].map((address) =>
      linkedImage(library, from, address),
    );
    assert.deepEqual(images, ['/notes/git/x.png', '/notes/attachments/y z.png', '/notes/static/img/h.png', undefined]);
  });
});
