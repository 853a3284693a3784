const assert = require('node:assert/strict');
const { posix, win32 } = require('node:path');
const { isWithin, join, parentOf } = require('../../../src/base/paths.ts');
const { fromNative, toShown } = require('../../../src/cli/native-paths.ts');
const { isExcluded, readSettings } = require('../../../src/engine/mute/settings.ts');
const { isInstalled } = require('../../../src/project/vendored.ts');
const { resolveFolder } = require('../../../src/tips/folder-setting.ts');

describe('Windows paths', () => {
  const CURRENT = 'c:\\work\\shop';
  const core = (path) => fromNative(win32, CURRENT, path);

  for (const [typed, path, shown] of [
    ['.', 'C:/work/shop', '.'],
    ['.\\db\\migrate\\', 'C:/work/shop/db/migrate', 'db/migrate'],
    ['C:\\work/shop\\a.rb', 'C:/work/shop/a.rb', 'a.rb'],
    ['c:a.rb', 'C:/work/shop/a.rb', 'a.rb'],
    ['\\work\\shop\\a.rb', 'C:/work/shop/a.rb', 'a.rb'],
    ['\\\\?\\c:\\work\\shop\\a.rb', 'C:/work/shop/a.rb', 'a.rb'],
    ['..\\shop2\\a.rb', 'C:/work/shop2/a.rb', 'C:/work/shop2/a.rb'],
    ['d:\\', 'D:/', 'D:/'],
    ['\\\\box\\share', '//box/share/', '//box/share/'],
    ['\\\\?\\UNC\\box\\share\\a.rb', '//box/share/a.rb', '//box/share/a.rb'],
  ])
    it(`reads and shows ${typed}`, () => {
      assert.deepEqual([core(typed), toShown(win32, CURRENT, path)], [path, shown]);
      assert.equal(parentOf(path) ?? path, core(win32.dirname(path)));
      assert.equal(join(path, '..'), core(win32.join(path, '..')));
      assert.ok(isWithin(parentOf(path) ?? path, path));
    });

  it('keeps a backslash in a name on other systems', () => {
    assert.equal(fromNative(posix, '/work', 'a\\b.rb'), '/work/a\\b.rb');
  });

  it('excludes below a folder, a drive and a share', () => {
    const settings = readSettings((name) => ({ exclude: ['db\\migrate'] })[name], assert.fail);
    for (const root of ['C:\\work', 'd:\\', '\\\\box\\share']) {
      const excludes = (file) => isExcluded(settings, core(root), core(win32.join(root, file)));
      assert.deepEqual(['db\\migrate\\a.rb', 'db\\a.rb'].map(excludes), [true, false]);
    }
  });

  it('finds the folders of til.folders', () => {
    const context = { home: 'C:/Users/me', workspace: 'C:/work' };
    assert.deepEqual(
      ['~\\til', '..', 'd:\\til\\', '\\\\box\\share\\til'].map((entry) => core(resolveFolder(entry, context))),
      ['C:/Users/me/til', 'C:/', 'D:/til', '//box/share/til'],
    );
  });

  it('knows installed code', () => {
    const folders = [
      'Ruby33/lib/ruby/3.3.0',
      'Ruby33/lib/ruby/gems/3.3.0/gems/rack-3.1.0',
      'Python312/Lib',
      'gems/mine',
    ];
    assert.deepEqual(
      folders.map((folder) => isInstalled(`file:///c:/${folder}/a.rb`)),
      [true, true, true, false],
    );
  });
});
