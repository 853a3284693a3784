const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { CLI, tipText, useProject } = require('../../support/cli');

const HINT = 'a.rb:1:1: warning: Do not row 1 [unsafe] (unsafe fix)\n';

describe('the habits of a linter', () => {
  const project = useProject();
  const { til, piped } = project;
  const bash = (script) =>
    spawnSync('bash', ['-c', `til() { "$0" "$CLI" "$@"; }; ${script}`, process.execPath], {
      cwd: project.path('.'),
      encoding: 'utf8',
      env: { ...process.env, CLI },
    });

  it('scans the current folder without a path', () => {
    project.write({ 'a.rb': 'row(1)\n' });
    assert.deepEqual(til('scan'), { status: 0, stdout: HINT, stderr: '1 hint.\n' });
  });

  it('reads standard input and pipes under the given name', () => {
    for (const call of [
      'echo "row(1)" | til scan -',
      'echo "row(1)" | til scan /dev/stdin',
      'til scan <(echo "row(1)")',
    ])
      assert.equal(bash(`${call} --stdin-filename a.rb`).stdout, HINT, call);
    assert.match(bash('til scan <(echo "row(1)")').stderr, /Add --stdin-filename/);
    assert.match(piped('row(1)\n', 'scan', '--stdin-filename', 'new/folder/a.rb').stdout, /^new\/folder\/a\.rb:1:1/);
  });

  it('prints fixed input, and leaves the file of that name alone', () => {
    project.write({ 'a.rb': 'blimp(9)\n' });
    assert.deepEqual(piped('row(1)\r\nblimp(2)', 'scan', '-', '--stdin-filename', 'a.rb', '--fix'), {
      status: 0,
      stdout: 'row(1)\r\nzeppelin(2)',
      stderr: `${HINT}Fixed 1; 1 hint left.\n`,
    });
    assert.equal(project.read('a.rb'), 'blimp(9)\n');
  });

  it('prints input that it does not fix unchanged', () => {
    project.write({ '.vscode/settings.json': '{ "til.exclude": ["legacy"] }' });
    for (const [name, input, code] of [
      ['legacy/a.rb', 'blimp(1)\n', 0],
      ['a.unknown', 'blimp(1)\n', 0],
      ['a.rb', 'blimp(1)\0 and more text\n', 2],
    ]) {
      const { status, stdout, stderr } = piped(input, 'scan', '-', '--stdin-filename', name, '--fix');
      assert.deepEqual([status, stdout], [code, input]);
      assert.ok(stderr.startsWith(`${name}: `), stderr);
    }
  });

  it('prints a patch that gives the bytes of --fix, and changes nothing', () => {
    const filesWith = (call) => ({
      'a b.rb': Buffer.from(`\ufeff${call}(1)\r\n# é\r\n`),
      'q"é.rb': Buffer.from(`# caf\xe9\n${call}(1)`, 'latin1'),
    });
    const expect = (files) => {
      for (const [name, bytes] of Object.entries(files)) assert.deepEqual(fs.readFileSync(project.path(name)), bytes);
    };
    project.write(filesWith('blimp'));
    const { status, stderr } = bash('til scan --diff --fail-on hover > fixes.patch');
    assert.deepEqual([status, stderr], [1, 'Would fix 2; nothing was changed.\n']);
    expect(filesWith('blimp'));
    assert.equal(bash('git apply fixes.patch').status, 0);
    expect(filesWith('zeppelin'));
    assert.equal(
      piped('row(1)\n', 'scan', '--stdin-filename', 'a.rb', '--diff', '--unsafe').stdout,
      '--- a/a.rb\n+++ b/a.rb\n@@ -1,1 +1,1 @@\n-row(1)\n+sail(1)\n',
    );
  });

  it('tells of a syntax error in a named file in which no tip could match', () => {
    project.write({ 'a.rb': 'zz )\n' });
    const { status, stderr } = til('scan', 'a.rb');
    assert.equal(status, 0);
    assert.match(stderr, /^a\.rb: line 1 was passed over.*\n0 hints\. 1 file could be read only in part\.\n$/);
  });

  it('has help for each command', () => {
    const overview = til('help').stdout;
    for (const command of ['scan', 'recall', 'search', 'list', 'show', 'check']) {
      assert.ok(overview.includes(`\n  ${command} `), command);
      assert.ok(til('help', command).stdout.startsWith(`Usage: til ${command} `), command);
    }
    assert.deepEqual(til('recall', '--help'), til('help', 'recall'));
  });

  it('checks several files, also of one name', () => {
    const broken = tipText('Broken', { severity: 'loud', rule: { pattern: 'a' } });
    project.write({ 'a/tip.md': broken, 'b/tip.md': broken });
    const files = project.json('check', 'a/tip.md', 'b/tip.md', '.til/safe.md').map(({ file }) => file);
    assert.deepEqual(files, ['a/tip.md', 'b/tip.md']);
  });

  it('searches for a notation that starts with a dash', () => {
    project.write({ '.til/arrow.md': '# The `->` arrow\n' });
    assert.ok(project.json('search', '->').some(({ id }) => id === 'arrow'));
  });

  it('keeps its exit code when the reader of a pipe has gone', () => {
    project.write({ 'a.rb': 'row(1)\n' });
    const exitOf = (call) => bash(`til ${call} | true; exit "\${PIPESTATUS[0]}"`).status;
    assert.deepEqual(['scan', 'scan 2>&1', 'scan --fail-on warning 2>&1'].map(exitOf), [0, 0, 1]);
  });

  it('keeps the flags, JSON fields and exit codes of 0.1.0', function () {
    this.timeout(120_000);
    project.write({
      'a.rb': 'row(1)\nglide(2)\n',
      'extra/own.md': '# Own note\n',
      'bad/a.md': '---\nrule: 1\n---\n# A\n',
    });
    const [start, end] = [1, 4].map((column) => ({ line: 1, column }));
    const [{ fix, ...hint }] = project.json('scan', '.', '--only', 'unsafe');
    assert.deepEqual(hint, { file: 'a.rb', tip: 'unsafe', severity: 'warning', message: 'Do not row 1', start, end });
    assert.deepEqual([typeof fix.title, fix.safe], ['string', false]);
    for (const [call, fields] of Object.entries({
      'search zeppelin': 'id title',
      list: 'id title tags triggers',
      'show own --tips extra': 'id title tags body appearsOn',
      'check bad': 'file line message',
    })) {
      const [item] = project.json(...call.split(' '));
      for (const field of fields.split(' ')) assert.ok(field in item, `${call}: ${field}`);
    }
    for (const [call, code] of Object.entries({
      '-h': 0,
      '-v': 0,
      'check bad': 1,
      'scan gone.rb': 2,
      'scan . --format sarif --fail-on warning': 1,
      'scan a.rb --all --fix --unsafe --format text --fail-on hover': 0,
    }))
      assert.equal(til(...call.split(' ')).status, code, call);
    assert.equal(project.read('a.rb'), 'sail(1)\nsoar(2)\n');
  });
});
