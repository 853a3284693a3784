const assert = require('node:assert/strict');
const { version } = require('../../../package.json');
const { tipText, useProject } = require('../../support/cli');

describe('til', () => {
  const { til, json, write } = useProject();

  it('list gives every tip', () => {
    assert.deepEqual(
      json('list').find(({ id }) => id === 'safe'),
      { id: 'safe', title: 'Prefer the zeppelin', tags: ['airships'], triggers: 1 },
    );
    assert.match(til('list').stdout, /^more\/hover +About gliding$/m);
  });

  it('search gives the best tip first, and nothing for nonsense', () => {
    assert.deepEqual(json('search', 'zepelin', 'rigid')[0], { id: 'safe', title: 'Prefer the zeppelin' });
    assert.deepEqual(til('search', 'qqqqqq'), { status: 0, stdout: '', stderr: 'No tip matches “qqqqqq”.\n' });
  });

  it('show prints a tip', () => {
    assert.deepEqual(til('show', 'safe'), { status: 0, stdout: '# Prefer the zeppelin\n\nIt is rigid.\n', stderr: '' });
  });

  it('show does not pass control characters to the terminal', () => {
    write({ 'notes/loud.md': tipText('Loud', {}, '\u001b[2J') });
    assert.equal(til('show', 'loud', '--tips', 'notes').stdout, '# Loud\n\n\\u001b[2J\n');
  });

  it('check exits 0 for sound tips', () => {
    const { status, stdout, stderr } = til('check', '.til');
    assert.deepEqual([status, stdout], [0, '']);
    assert.match(stderr, /^\.til: 3 notes loaded; .* No file skipped\.\nChecked 3 tips: 0 problems\.\n$/);
  });

  it('check counts what a folder left out, names it when asked, and takes it for no problem', () => {
    write({
      'mixed/code.md': '---\nabout: tally\nlanguage: ruby\n---\n# Count\n',
      'mixed/error.md': '---\nerror: the pelican has left the pier\n---\n# Gone\n',
      'mixed/prose.md': '# Thoughts\n\nNone.\n',
      'mixed/blank.md': '\n',
      'mixed/a.adoc': '= A\n',
      'mixed/deep/b.ADOC': '= B\n',
      'mixed/c.org': '* C\n',
      'mixed/LICENSE': 'Free.\n',
      'mixed/run.sh': 'true\n',
      'mixed/picture.png': '',
    });
    assert.deepEqual(til('check', 'mixed', '--format', 'json'), {
      status: 0,
      stdout: '[]\n',
      stderr:
        'mixed: 3 notes loaded; 2 appear on code or commands. 6 files skipped: 3 in a format that is not read ' +
        '(2 .adoc, 1 .org), 1 empty, 1 repository paperwork, 1 not Markdown (1 .sh). Add --skipped for their names.\n',
    });
    assert.match(til('check', 'mixed', '--skipped').stderr, /^mixed\/blank\.md: skipped: empty$/m);
  });

  it('show finds an id whether it is composed or decomposed', () => {
    write({ [`ko/${'위임'.normalize('NFD')}.md`]: '# One\n', 'ko/함수.md': '# Two\n' });
    assert.equal(til('show', '위임', '--tips', 'ko').stdout, '# One\n');
    assert.equal(til('show', '함수'.normalize('NFD'), '--tips', 'ko').stdout, '# Two\n');
  });

  it('check exits 1 with the file and line of each problem', () => {
    write({ '.til/bad.md': tipText('Bad', { rule: { pattern: 'f(1)' } }, '```ruby before\ng(1)\n```\n') });
    const problem = { file: '.til/bad.md', line: 6, message: 'The `before` example does not match' };
    const { status, stdout } = til('check', '.til');
    assert.deepEqual([status, stdout], [1, `.til/bad.md:6: ${problem.message}\n`]);
    assert.deepEqual(
      json('check').filter(({ file }) => file.startsWith('.til/')),
      [problem],
    );
  });

  it('prints its help and version', () => {
    assert.match(til('--help').stdout, /^Usage: til/);
    assert.deepEqual(til('--version'), { status: 0, stdout: `${version}\n`, stderr: '' });
  });

  const WRONG_CALLS = {
    '': /^Usage: til/,
    lint: /“lint” is not a command/,
    'help lint': /“lint” is not a command/,
    'scan -': /Add --stdin-filename PATH/,
    'scan /dev/stdin': /Add --stdin-filename PATH/,
    'scan . --stdin-filename a.rb': /--stdin-filename goes with -/,
    'scan - --stdin-filename a.rb --fix --format json': /cannot print json/,
    'scan --diff --format json': /cannot print json/,
    'search --force': /Put -- before/,
    'scan gone.rb': /gone\.rb: no such file/,
    'scan . --fast': /Unknown option '--fast'/,
    'scan . --unsafe': /--unsafe goes with --fix/,
    'scan . --format xml': /--format takes text or json/,
    'scan . --fail-on error': /--fail-on takes one of/,
    'scan . --only hover': /no tip “hover”. Did you mean more\/hover/,
    'scan . --tips gone': /gone: cannot read this tips folder: no such file/,
    'list --fix': /--fix goes with til scan/,
    'list extra': /list takes no arguments/,
    search: /search needs words/,
    show: /show takes one tip id/,
    'show saef': /Did you mean safe/,
    'check gone': /gone: cannot read this tips folder/,
    'check .til gone.md': /gone\.md: no such file/,
    'check .git/HEAD': /a tip is a Markdown file/,
  };
  for (const [call, message] of Object.entries(WRONG_CALLS)) {
    it(`exits 2 on “til ${call}”`, () => {
      const { status, stdout, stderr } = til(...call.split(' ').filter(Boolean));
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }
});
