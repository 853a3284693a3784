const assert = require('node:assert/strict');
const { draftRunNote } = require('../../../src/authoring/draft-run-note.ts');
const { withoutSecrets } = require('../../../src/authoring/secrets.ts');
const { RunNotes } = require('../../../src/recall/terminal/run-notes.ts');
const { Library } = require('../../../src/tips/library.ts');
const { note } = require('../../support/core');

async function reasonsFor(draft, run) {
  const { tip, problems } = note(draft.parts.join(''), draft.id);
  assert.deepEqual(problems, []);
  const index = await RunNotes.of(new Library([{ root: '/tips', origin: 'personal', tips: [tip], problems }]));
  return index.find(run).map(({ reason }) => reason);
}

describe('a note from the last command', () => {
  const OUTPUTS = [
    'Traceback (most recent call last):\n  File "a.py", line 2\n    raise ShelfError("no")\nShelfError: shelf 12 is full',
    'warning: this is old\nfatal: cannot reach https://me:hunter2@example.com/a.git: it is asleep',
    "sh: 1: quill: not found\n```\n# '[x](command:y)': <b>",
    'It went badly',
    `${'line\n'.repeat(500)}error: the ledger is out of balance\n${'line\n'.repeat(500)}`,
  ];
  for (const output of OUTPUTS)
    it(`is found again by ${JSON.stringify(output.slice(0, 30))}, and not by a success`, async () => {
      const run = { commandLine: 'make', output, exitCode: 1 };
      const draft = draftRunNote(run);
      assert.deepEqual(await reasonsFor(draft, run), ['error']);
      assert.deepEqual(await reasonsFor(draft, { ...run, output: 'Done', exitCode: 0 }), []);
      assert.doesNotMatch(draft.parts.join(''), /hunter2/);
      assert.ok(draft.parts.join('').length < 600);
    });

  it('is about the command if that succeeded', async () => {
    const draft = draftRunNote({ commandLine: 'cd a && git log --follow b.rb', output: 'x', exitCode: 0 });
    assert.match(draft.parts.join(''), /^---\ncommand: git log --follow\n/);
    assert.deepEqual(await reasonsFor(draft, { commandLine: 'git log --follow c.rb', output: '' }), ['command']);
  });
});

describe('likely secrets', () => {
  const MASKED = [
    'API_TOKEN=«abc» DB_PASSWORD=«"a b"» PGPASSWORD=«x» make',
    'tool --password «abc» --api-key=«abc» --verbose',
    'mysql -u root -p«abc» shop',
    "curl -u me:«abc» -H 'Authorization: Bearer «abc»' https://example.com/?access_token=«abc»&page=2",
    'psql postgres://me:«p@ss»@localhost/shop',
    '{"client_secret": «"abc"», "name": "shop"}',
    'password: «swordfish»',
    `using «ghp_${'aB1'.repeat(12)}» and «${'0f3a'.repeat(10)}»`,
    `-----BEGIN ${'PRIVATE'} KEY-----\n«abc\ndef»\n-----END PRIVATE KEY-----`,
    'Invalid token: it has expired; mkdir -p a/b; git log --author me',
  ];
  for (const drawn of MASKED)
    it(JSON.stringify(drawn.slice(0, 50)), () =>
      assert.equal(withoutSecrets(drawn.replace(/[«»]/g, '')), drawn.replace(/«[^»]*»/g, '<secret>')),
    );
});
