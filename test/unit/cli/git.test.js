const assert = require('node:assert/strict');
const fs = require('node:fs');
const { win32 } = require('node:path');
const { gitCandidates } = require('../../../src/cli/git-program.ts');
const { useRepository } = require('../../support/git');

const ROW = 'row(1)\n';

describe('til scan and git', () => {
  const { git, commit, scan, script, write, path } = useRepository();

  it('skips what git ignores, and no tracked file', () => {
    commit({ 'gen/kept.rb': ROW });
    git('config', 'core.ignorecase', 'true');
    git('config', 'core.excludesFile', path('.git/mine'));
    write({ '.gitignore': 'gen/\nBUILD/\n', '.git/mine': '*.tmp.rb\n', 'gen/new.rb': ROW, 'build/a/b.rb': ROW });
    write({ 'new/é/a.rb': ROW, 'new/é/a.tmp.rb': ROW, 'only/in/a.tmp.rb': ROW, 'vendor/a.rb': ROW });
    assert.deepEqual(scan(['.']).places, ['gen/kept.rb:1', 'new/é/a.rb:1']);
    assert.deepEqual(scan(['new/é', 'only/in', 'build/a']).places, ['new/é/a.rb:1', 'build/a/b.rb:1']);
  });

  it('honours info/exclude in a linked worktree', () => {
    git('worktree', 'add', 'linked');
    write({ '.git/info/exclude': 'b.rb\n', 'linked/a.rb': ROW, 'linked/b.rb': ROW });
    assert.deepEqual(scan(['.'], { folder: 'linked' }).places, ['a.rb:1']);
  });

  it('lets a submodule and a nested repository answer for themselves', () => {
    for (const name of ['module', 'nested']) {
      git('init', name);
      write({ [`${name}/.git/info/exclude`]: 'b.rb\n', [`${name}/b.rb`]: ROW });
      commit({ [`${name}/a.rb`]: 'x.try(:y)\n' }, name);
      write({ [`${name}/b.rb`]: 'x.try(:y)\n' });
    }
    git('submodule', 'add', './module');
    write({ '.gitignore': 'a.rb\n' });
    assert.deepEqual(scan(['.']).places, ['module/a.rb:1', 'nested/a.rb:1']);
  });

  it('reads the ignore files where there is no git', () => {
    write({ '.gitignore': 'b.rb\n', 'a.rb': ROW, 'b.rb': ROW });
    assert.deepEqual(scan(['.'], { env: { PATH: '' } }).places, ['a.rb:1']);
    assert.match(scan(['.', '--since', 'main'], { env: { PATH: '' } }).stderr, /there is no git on PATH/);
  });

  it('does not run a git that came with the code', () => {
    commit({ 'a.rb': ROW, '.vscode/settings.json': '{"til.onlyChangedLines": true}' });
    for (const name of ['git', 'bin/git']) script(name, `: > '${path('ran')}'`);
    const { places } = scan(['.'], { env: { PATH: `.::bin:${path('bin')}:${process.env.PATH}` } });
    assert.deepEqual([places, fs.existsSync(path('ran'))], [[], false]);
  });

  it('looks for git.exe on Windows, in fixed folders outside the project', () => {
    const entries = ['.', '', 'bin', '\\bin', 'C:bin', 'c:\\APP\\bin', 'D:\\x\\node_modules\\.bin', '"C:\\My Git"'];
    assert.deepEqual(gitCandidates([...entries, 'C:\\app2'].join(';'), ['C:/app'], win32), [
      'C:\\My Git\\git.exe',
      'C:\\app2\\git.exe',
    ]);
  });

  it('starts no program that the repository names', () => {
    const old = 'a = 1\n'.repeat(9) + ROW;
    commit({ 'a.rb': old, '.gitattributes': '*.rb filter=x diff=x\n' });
    git('mv', 'a.rb', 'b.rb');
    commit({ 'b.rb': old + ROW, 'lib/c.rb': '' });
    const marker = script('.git/marker', `: > '${path('ran')}'`);
    for (const hook of ['post-index-change', 'reference-transaction']) script(`.git/hooks/${hook}`, marker);
    const keys = ['core.fsmonitor', 'core.pager', 'diff.external', 'diff.x.command', 'diff.x.textconv'];
    for (const key of [...keys, 'filter.x.clean', 'filter.x.smudge', 'filter.x.process']) git('config', key, marker);
    assert.deepEqual(scan(['.', 'lib', '--since', 'HEAD~']).places, ['b.rb:11']);
    assert.ok(!fs.existsSync(path('ran')));
    git('ls-files', '--others');
    assert.ok(fs.existsSync(path('ran')), 'plain git runs the marker');
  });

  it('fetches nothing for a partial clone', () => {
    commit({ 'a.rb': ROW });
    commit({ 'a.rb': ROW + ROW });
    git('config', 'uploadpack.allowFilter', 'true');
    const env = { GIT_NO_LAZY_FETCH: '0' };
    git('clone', '--filter=blob:none', `file://${path('.')}`, 'clone');
    git('-C', 'clone', 'config', 'remote.origin.uploadpack', script('marker', `: > '${path('ran')}'`));
    git('-C', 'clone', 'config', 'protocol.file.allow', 'always');
    const { status, stderr } = scan(['.', '--since', 'HEAD~'], { folder: 'clone', env });
    assert.deepEqual([status, fs.existsSync(path('ran'))], [2, false]);
    assert.match(stderr, /a\.rb: git cannot read commit .* without --filter/);
  });
});
