const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { tipText, useProject } = require('../../support/cli');
const { ROOT } = require('../../support/core');

const CODE = 'blimp(1)\n';
const settings = (values, folder = '.') => ({ [`${folder}/.vscode/settings.json`]: JSON.stringify(values) });
const NESTED = {
  'its own settings': settings({ 'til.exclude': ['!*.rb'] }, 'legacy'),
  'its own tips': { 'legacy/.til/kite.md': tipText('Kites', { rule: { pattern: 'kite' } }) },
  'a submodule': { 'legacy/.git': 'gitdir: ../.git/modules/legacy\n' },
  'a submodule with a whole repository': {
    'legacy/.git/HEAD': '',
    '.gitmodules': '[submodule "old"]\n\tpath = legacy\n',
  },
};

describe('the scanned workspace', () => {
  const project = useProject();
  const scanFrom = (folder, ...args) => {
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      [path.join(ROOT, 'dist/cli.js'), 'scan', ...args, '--format', 'json'],
      { cwd: project.path(folder), encoding: 'utf8' },
    );
    assert.equal(status, 0, stderr);
    return JSON.parse(stdout).map(({ file, tip }) => `${file} ${tip}`);
  };

  for (const [name, files] of Object.entries(NESTED)) {
    it(`excludes a folder that has ${name}, however it is named`, () => {
      const code = 'a.try!(:b)\n';
      project.write({ ...files, ...settings({ 'til.exclude': ['legacy'] }), 'legacy/lib/a.rb': code, 'b.rb': code });
      scanFrom('.', '.', 'legacy', '--fix');
      scanFrom('.', 'legacy/lib/a.rb', '--fix');
      scanFrom('legacy/lib', '.', '--fix');
      assert.deepEqual([project.read('legacy/lib/a.rb'), project.read('b.rb')], [code, 'a&.b\n']);
    });

    it(`keeps its tips in a folder that has ${name}`, () => {
      project.write({ ...files, 'legacy/a.rb': CODE });
      assert.deepEqual(scanFrom('.', '.'), ['legacy/a.rb safe']);
      assert.deepEqual(scanFrom('legacy', 'a.rb'), ['a.rb safe']);
    });
  }

  it('holds for another repository below it, unless the scan starts in that one', () => {
    project.write({ 'clone/.git/HEAD': '', 'clone/a.rb': CODE });
    assert.deepEqual(scanFrom('.', 'clone/a.rb'), ['clone/a.rb safe']);
    assert.deepEqual(scanFrom('clone', '.'), []);
  });

  it('lets a nested folder add tips and settings for itself, but overrule none', () => {
    project.write({
      ...settings({ 'til.severity': { '#airships': 'off' } }),
      ...settings({ 'til.severity': { safe: 'warning', unsafe: 'off' }, 'til.exclude': ['/old'] }, 'app'),
      '.til/sled.md': tipText('Sleds', { rule: { pattern: 'sled(1)' }, files: ['app/*.rb'] }),
      'app/.til/kite.md': tipText('Kites', { rule: { pattern: 'kite(1)' } }),
      ...Object.fromEntries(
        ['a.rb', 'app/a.rb', 'app/old/a.rb'].map((file) => [file, `${CODE}row(1)\nkite(1)\nsled(1)`]),
      ),
    });
    assert.deepEqual(scanFrom('.', '.'), ['a.rb unsafe', 'app/a.rb kite', 'app/a.rb sled']);
  });

  it('does not read the settings of an excluded folder', () => {
    project.write({
      ...settings({ 'til.exclude': ['legacy'] }),
      'legacy/.vscode/settings.json': '{ "til.exclude": [',
      'legacy/a.rb': CODE,
    });
    assert.deepEqual(scanFrom('.', '.'), []);
  });

  const FILES = ['a.rb', 'db/[id].rb', 'db/migrate/b.rb', 'db/seeds.rb'];
  for (const [exclude, left] of [
    [
      ['db', '!db/seeds.rb'],
      ['a.rb', 'db/seeds.rb'],
    ],
    [
      ['db/*', '!seeds.rb'],
      ['a.rb', 'db/seeds.rb'],
    ],
    [['!db/seeds.rb', 'db'], ['a.rb']],
    [
      ['*.rb', '!db', 'migrate'],
      ['db/[id].rb', 'db/seeds.rb'],
    ],
    [['!db'], FILES],
    [['', '!'], FILES],
    [['db\\migrate'], ['a.rb', 'db/[id].rb', 'db/seeds.rb']],
    [
      ['.\\db\\', '!db\\migrate\\*.rb'],
      ['a.rb', 'db/migrate/b.rb'],
    ],
    [['db/\\[id\\].rb'], ['a.rb', 'db/migrate/b.rb', 'db/seeds.rb']],
  ])
    it(`reads til.exclude ${JSON.stringify(exclude)}`, () => {
      project.write({
        ...settings({ 'til.exclude': exclude }),
        ...Object.fromEntries(FILES.map((file) => [file, CODE])),
      });
      assert.deepEqual(
        scanFrom('.', '.'),
        left.map((file) => `${file} safe`),
      );
    });
});
