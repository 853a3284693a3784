const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { stripVTControlCharacters: plain } = require('node:util');
const { CLI, tipText, useProject } = require('../../support/cli');

const IN_PTY = 'import pty, sys; pty.spawn(sys.argv[1:])';
const ESCAPE = '\x1b';

describe('the command on a terminal', () => {
  const project = useProject();
  const run = (program, args, env) =>
    spawnSync(program, args, {
      cwd: project.path('.'),
      encoding: 'utf8',
      env: { PATH: process.env.PATH, TERM: 'xterm', ...env },
    }).stdout.replaceAll('\r\n', '\n');
  const terminal = (args, env) => run('python3', ['-c', IN_PTY, process.execPath, CLI, ...args], env);

  it('marks the token below tabs, wide characters and control characters', () => {
    project.write({ 'a.rb': `\tx = ["日本e\u0301🎉${ESCAPE}", row("語")]\r\n` });
    assert.deepEqual(
      plain(terminal(['scan']))
        .split('\n')
        .slice(1, 3),
      ['    1 |     x = ["日本e\u0301🎉\\u001b", row("語")]', `      | ${' '.repeat(26)}^^^`],
    );
  });

  it('cuts a long line around the token', () => {
    project.write({ 'a.rb': `x = [${'1, '.repeat(60)}row(1)${', 2'.repeat(60)}]\n` });
    const [, line, marks] = plain(terminal(['scan'])).split('\n');
    assert.ok(line.length <= 80, line);
    assert.equal(marks.indexOf('^'), line.indexOf('row(1)'));
  });

  it('follows NO_COLOR, TERM and FORCE_COLOR', () => {
    project.write({ 'a.rb': 'row(1)\n' });
    const settings = [{}, { NO_COLOR: '1' }, { TERM: 'dumb' }, { FORCE_COLOR: '0' }];
    assert.deepEqual(
      settings.map((env) => terminal(['scan'], env).includes(ESCAPE)),
      [true, false, false, false],
    );
    const forced = run(process.execPath, [CLI, 'scan'], { FORCE_COLOR: '1' });
    assert.ok(forced.includes(ESCAPE));
    assert.equal(plain(forced), project.til('scan').stdout);
  });

  it('shows progress on many files, and a total with pitfalls first', () => {
    project.write({
      ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}.rb`, ''])),
      '.til/sink.md': tipText('It sinks', { tags: ['pitfall'], rule: { pattern: 'sink($A)' } }),
      'a.rb': 'row(1)\nrow(2)\nsink(3)\n',
    });
    const output = terminal(['scan']);
    assert.match(output, /\rScanning 1\/20\d/);
    assert.match(
      plain(output),
      /1 {2}pitfall {2}sink\n +2 +unsafe\n\n1 pitfall and 2 other hints in 1 of 20\d files\./,
    );
    assert.doesNotMatch(terminal(['scan'], { TERM: 'dumb' }), /Scanning/);
  });

  it('renders a tip', () => {
    const body = `Be **bold** with \`x\`, [here](https://example.com).\n\n- one\n- two\n\n\`\`\`text\na${ESCAPE}[2J\n\`\`\`\n`;
    project.write({ '.til/note.md': `# A note\n\n${body}` });
    assert.ok(
      terminal(['show', 'note'], { NO_COLOR: '1' }).startsWith(
        'A note\n\nBe bold with `x`, here (https://example.com).\n\n• one\n• two\n\n    a\\u001b[2J\n',
      ),
    );
    assert.ok(terminal(['show', 'note']).includes(`${ESCAPE}[1mbold`));
  });
});
