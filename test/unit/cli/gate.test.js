const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { parse } = require('yaml');
const { toAnnotation } = require('../../../src/cli/github.ts');
const { CLI, useRepository } = require('../../support/git');

const ONLY_CHANGED = { '.vscode/settings.json': '{"til.onlyChangedLines": true}' };

describe('gating a pull request', () => {
  const { git, commit, scan, script, write, read, path } = useRepository();

  it('says how many hints til.onlyChangedLines hid', () => {
    commit({ ...ONLY_CHANGED, 'a.rb': 'blimp(1)\nrow(2)\n' });
    write({ 'a.rb': 'blimp(1)\nrow(2)\nblimp(3)\n' });
    assert.match(scan(['.', '--fix', '--format', 'json']).stderr, /til\.onlyChangedLines hid 2 hints .* --since/);
  });

  it('reports and fixes what changed since the merge base, through renames', () => {
    const old = 'blimp(1)\nblimp(2)\nblimp(3)\n';
    commit({ ...ONLY_CHANGED, 'a.rb': old, 'same.rb': 'blimp(0)\n' });
    git('branch', 'topic');
    commit({ 'same.rb': '' });
    git('checkout', 'topic');
    git('mv', 'a.rb', 'é b.rb');
    commit({ 'é b.rb': `${old}blimp(4)\n`, 'new.rb': 'blimp(5)\n' });
    write({ 'untracked.rb': 'blimp(6)\n' });
    assert.deepEqual(scan(['.', '--since', 'main']).places, ['new.rb:1', 'untracked.rb:1', 'é b.rb:4']);
    scan(['.', '--since', 'main', '--fix']);
    assert.deepEqual([read('é b.rb'), read('same.rb')], [`${old}zeppelin(4)\n`, 'blimp(0)\n']);
  });

  it('compares a submodule with the commit that was recorded for it', () => {
    git('init', 'module');
    commit({ 'module/a.rb': 'x.try(:y)\n' }, 'module');
    commit({});
    commit({ 'module/a.rb': 'x.try(:y)\nx.try(:z)\n' }, 'module');
    assert.deepEqual(scan(['.', '--since', 'main']).places, ['module/a.rb:2']);
  });

  it('reads a committed text once, however many passes a fix takes', () => {
    commit({ 'a.rb': 'blimp(1)\n' });
    write({ 'a.rb': 'blimp(1)\nblimp(blimp(row(2)))\n' });
    scan(['.', '--since', 'main', '--fix'], { env: { GIT_TRACE: path('.git/trace') } });
    assert.equal(read('a.rb'), 'blimp(1)\nzeppelin(zeppelin(row(2)))\n');
    assert.equal(read('.git/trace').match(/cat-file/g).length, 1);
  });

  it('says what to do about an unknown ref and a shallow clone', () => {
    const refusal = (ref, folder) => {
      const { status, stderr } = scan(['.', `--since=${ref}`], { folder });
      assert.equal(status, 2);
      return stderr;
    };
    assert.match(refusal('nope'), /no such branch.*git fetch origin nope/);
    assert.match(refusal('--all'), /no such branch/);
    git('checkout', '-b', 'topic');
    commit({ 'a.rb': 'row(1)\n' });
    git('clone', '--depth=1', `file://${path('.')}`, 'clone');
    const advice = /git (fetch --unshallow \S+ \S+)\. .*fetch-depth: 0/.exec(refusal('origin/main', 'clone'))[1];
    git('-C', 'clone', 'fetch', '--depth=1', 'origin', 'main:refs/remotes/origin/main');
    assert.match(refusal('origin/main', 'clone'), /shares no commit.*git fetch --unshallow/);
    assert.match(refusal('main', 'clone'), /Did you mean origin\/main\?/);
    git('-C', 'clone', ...advice.split(' '));
    assert.deepEqual(scan(['.', '--since', 'origin/main'], { folder: 'clone' }).places, ['a.rb:1']);
  });

  it('escapes an annotation, and gives it the path from the checkout', () => {
    write({ 'app/a,b:5%.rb': 'row("5%, a::b")\n' });
    assert.equal(
      scan(['.', '--format', 'github'], { folder: 'app', env: { GITHUB_WORKSPACE: path('.') } }).stdout,
      '::warning file=app/a%2Cb%3A5%25.rb,line=1,endLine=1,col=1,endColumn=4,title=unsafe::Do not row "5%25, a::b"\n',
    );
    const [start, end] = [1, 2].map((line) => ({ line, column: 1 }));
    assert.match(
      toAnnotation({ file: 'a\n.rb', tip: 't', severity: 'info', message: 'a\r\n::error::b', start, end }),
      /^::notice file=.*a%0A\.rb,line=1,endLine=2,title=t::a%0D%0A::error::b$/,
    );
  });

  it('gives SARIF results distinct fingerprints that survive moved lines', () => {
    const fingerprints = (text) => {
      write({ 'a.rb': text });
      const { results } = JSON.parse(scan(['.', '--format', 'sarif']).stdout).runs[0];
      return results.map(({ partialFingerprints }) => partialFingerprints['tilLineHash/v1']);
    };
    const before = fingerprints('row(1)\nrow(1)\nrow(2)\n');
    assert.equal(new Set(before).size, 3);
    const after = fingerprints('row(0)\r\nif a\r\n  row(2)\r\n  row(1)\r\nend\r\nrow(1)\r\n');
    assert.deepEqual(after.slice(1), [before[2], before[0], before[1]]);
  });

  describe('the recipes of docs/ci.md', () => {
    const page = fs.readFileSync(`${__dirname}/../../../docs/ci.md`, 'utf8');
    const [workflow, preCommit] = [...page.matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => parse(text));
    const env = { ...process.env, GITHUB_BASE_REF: 'main', GITHUB_WORKSPACE: '', npm_config_offline: 'true' };
    const run = (line) => spawnSync('sh', ['-c', line], { cwd: path('.'), env, encoding: 'utf8' });

    beforeEach(() => {
      commit({ 'a.rb': 'row(1)\n', 'package.json': '{}', '.gitignore': 'node_modules\n' });
      script('node_modules/.bin/til', `exec '${process.execPath}' '${CLI}' "$@"`);
    });

    it('fails a pull request for its own warning alone', () => {
      const command = workflow.jobs.til.steps.at(-1).run;
      git('update-ref', 'refs/remotes/origin/main', 'HEAD');
      assert.equal(run(command).status, 0);
      commit({ 'a.rb': 'row(1)\nrow(2)\n' });
      const { status, stdout } = run(command);
      assert.equal(status, 1);
      assert.match(stdout, /^::warning file=a\.rb,line=2,.*\n$/);
    });

    it('stops a commit for its own warning alone', () => {
      script('.git/hooks/pre-commit', `${preCommit.repos[0].hooks[0].entry} $(git diff --cached --name-only)`);
      commit({ 'a.rb': 'row(1)\nsail(2)\n', 'notes.txt': 'Text\n' });
      assert.throws(() => commit({ 'a.rb': 'row(1)\nrow(2)\n' }), /a\.rb:2:1: warning/);
    });
  });
});
