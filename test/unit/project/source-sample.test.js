const assert = require('node:assert/strict');
const { SAMPLE_LIMITS, sampleSources } = require('../../../src/project/source-sample.ts');
const { memoryFiles } = require('../../support/memory-files');

async function sample(files, root = '/project') {
  const names = [];
  const visit = async ({ path }) => names.push(path.slice(root.length + 1));
  return { names, ...(await sampleSources(files, root, false, { visit, isCancelled: () => false })) };
}

const many = (count, text) => Array.from({ length: count }, (_, index) => [`app/${index}.rb`, text]);

describe("a sample of a project's code", () => {
  it('counts the lines of code, and leaves out what is huge, unreadable or no code', async () => {
    const texts = {
      'a.rb': 'a\nb\n',
      'b.yml': 'a: 1\n',
      'c.rb': 'a\n'.repeat(SAMPLE_LIMITS.codeFileBytes),
      'd.png': 'x',
      'e.rb': 'a',
    };
    const files = memoryFiles('/project', texts);
    const read = (path) => (path.endsWith('e.rb') ? Promise.reject(new Error('denied')) : files.read(path));
    const { names, lines, share } = await sample({ ...files, read });
    assert.deepEqual([names.sort(), lines, share], [['a.rb', 'b.yml'], 2, 1]);
  });

  it('has a limit on files, and is the same wherever the project lies and however it is listed', async () => {
    const texts = many(2 * SAMPLE_LIMITS.files, 'a\n');
    const drawn = await sample(memoryFiles('/project', Object.fromEntries(texts)));
    assert.deepEqual([drawn.names.length, drawn.share], [SAMPLE_LIMITS.files, 0.5]);
    assert.deepEqual(await sample(memoryFiles('/other', Object.fromEntries(texts.toReversed())), '/other'), drawn);
  });

  it('has a limit on bytes', async () => {
    const texts = many(60, 'a\n'.repeat(SAMPLE_LIMITS.bytes / 60));
    assert.equal((await sample(memoryFiles('/project', Object.fromEntries(texts)))).share, 0.5);
  });

  it('ends in folders that never do', async () => {
    let listings = 0;
    const list = async () => (listings++, [...'abcd'].map((name) => ({ name, isFolder: true, isLink: false })));
    await sample({ ...memoryFiles('/project', {}), list });
    assert.equal(listings, SAMPLE_LIMITS.folders);
  });

  it('reaches the code that comes after a large tree of data', async () => {
    const data = Array.from({ length: SAMPLE_LIMITS.folders }, (_, index) => [`data/${index}/event.txt`, '']);
    const files = memoryFiles('/project', { ...Object.fromEntries(data), 'lib/a.rb': 'a\n' });
    assert.deepEqual((await sample(files)).names, ['lib/a.rb']);
  });
});
