const assert = require('node:assert/strict');
const { useProject } = require('../../support/cli');

describe('til recall', () => {
  const project = useProject();
  const recall = (input, ...args) => project.piped(input, 'recall', ...args);
  beforeEach(() =>
    project.write({
      '.til/full.md': '---\nerror: The shelf <name> has no room left\n---\n# Make room\n',
      '.til/force.md': '---\ncommand: shelf add --force\n---\n# Force it\n',
    }),
  );

  it('gives the notes for an output and a command, errors first', () => {
    const output = `${'x\n'.repeat(500_000)}\x1b[31mThe shelf oak has no room left\x1b[0m\n`;
    assert.deepEqual(JSON.parse(recall(output, '--command', 'shelf add --force a', '-', '--format', 'json').stdout), [
      { id: 'full', title: 'Make room', reason: 'error' },
      { id: 'force', title: 'Force it', reason: 'command' },
    ]);
    assert.equal(recall('', '--command', 'shelf add --force').stdout, 'command: Force it [force]\n');
  });

  it('exits 0 when there is none, or the note is turned off', () => {
    project.write({ '.vscode/settings.json': '{ "til.severity": { "full": "off" } }' });
    for (const input of ['fine', 'The shelf oak has no room left'])
      assert.deepEqual(recall(input, '-'), { status: 0, stdout: '', stderr: 'No note is about this.\n' });
  });

  it('says how to call it', () => {
    for (const args of [[], ['git', 'status']]) {
      const { status, stderr } = recall('', ...args);
      assert.deepEqual([status, /takes --command LINE, or -/.test(stderr)], [2, true]);
    }
  });

  it('has its commands and errors listed by til show', () => {
    assert.deepEqual(project.json('show', 'full')[0].errors, ['The shelf <name> has no room left']);
    assert.match(project.til('show', 'force').stdout, /^Command: shelf add --force$/m);
  });
});
