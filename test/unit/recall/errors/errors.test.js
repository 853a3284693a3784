const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { errorsOf } = require('../../../../src/recall/errors/quoted-errors.ts');
const { OutputEnds, withoutEscapeCodes } = require('../../../../src/recall/terminal/output-ends.ts');
const { RunNotes } = require('../../../../src/recall/terminal/run-notes.ts');
const { Library } = require('../../../../src/tips/library.ts');
const { note } = require('../../../support/core');

const block = (code, label = '', lead = 'It said this:') => `# A note\n\n${lead}\n\n\`\`\`${label}\n${code}\n\`\`\`\n`;
const declared = (yaml, title = 'A note') => `---\nerror: ${yaml}\n---\n# ${title}\n`;

function indexOf(...texts) {
  const tips = texts.map((text, index) => note(text, `n/${index}`).tip);
  return RunNotes.of(new Library([{ root: '/tips', origin: 'personal', tips, problems: [] }]));
}

async function finds(text, output, run) {
  return (await indexOf(text)).find({ commandLine: '', output: withoutEscapeCodes(output), ...run }).length > 0;
}

// Each has a note, an output that has its error, and outputs that only look like it.
const KINDS = {
  'other paths and numbers': [
    block('$ tar xf a.tgz\nfatal: lock file /tmp/a/x.lock is held by process 12 since yesterday', 'console'),
    'fatal: lock file /home/me/some where/y.lock is held by process 99817 since yesterday',
    'fatal: lock file /tmp/a/x.lock is empty',
  ],
  'the names of the note’s example': [
    block('> drop table pets;\nERROR:  cannot drop table pets while a view reads from it', 'sql'),
    'psql:a.sql:3: ERROR:  cannot drop table orders while a view reads from it',
    'ERROR:  cannot drop table pets while a trigger reads from it',
  ],
  'colour codes, and a message that is wrapped': [
    block('error: the cache folder belongs to another user'),
    '\x1b]633;C\x07\x1b[1;31merror\x1b[0m: the cache fol\x1b[1mder\x1b[0m belongs\r\n  to another user',
  ],
  'one word that changes the cause': [
    block('ERROR: stopping the job due to memory pressure'),
    'stopping the job due to memory pressure',
    'ERROR: stopping the job due to disk pressure',
  ],
  'inline code, with advice that has changed': [
    '# A note\n\nYou get `KeyError: No region was set for this client! Please pass one to the constructor`.\n',
    'KeyError:\n  No region was set for this client! Try the environment variable',
    'No bucket was set! Please pass one to the constructor',
  ],
  'a block quote': [
    '# A note\n\nThe build stops with an error:\n\n> This lockfile was written for platforms ["a-1"] ...\n',
    'This lockfile was written for platforms ["b-2"] and not for yours',
  ],
  'a clause in brackets': [
    block('/bin/cp: cannot go on [Too many levels of links]'),
    'sh: 1: /usr/bin/mv: Too many levels of links',
  ],
  'a class behind the message': [
    block("a.rb:3:in 'run': the pool was drained before use (PoolError)", 'ruby'),
    'PoolError: the pool was drained before use',
  ],
  'a generic message, which needs its names': [
    block('LoadError: cannot load such file -- quill/ink'),
    "x.rb:1:in `require': cannot load such file -- quill/ink (LoadError)",
    'LoadError: cannot load such file -- other/thing',
  ],
  'a missing method, which needs its receiver too': [
    block("# => NoMethodError: undefined method `second' for Quill::List", 'ruby'),
    "undefined method 'second' for an instance of Quill::List (NoMethodError)",
    "undefined method 'second' for nil (NoMethodError)",
  ],
  'a short message, which needs its class': [
    block('IndexError: slot not matched'),
    'a.rb:1: slot not matched (IndexError)',
    'slot not matched',
  ],
  'a name that the title has': [
    `# The docs need groff\n\nIt failed:\n\n\`\`\`\nCould not find a program named 'groff'\n\`\`\`\n`,
    "Could not find a program named 'groff'",
    "Could not find a program named 'less'",
  ],
  'a declared message with placeholders': [
    declared('Port <number> is taken by ... already'),
    'Port 3000 is taken by ruby already',
    'Port 3000 is free',
  ],
  'a remark in another script': [
    block('SyntaxError: a plain argument follows a default와 같이 발생'),
    'a plain argument follows a default',
  ],
  'a title that repeats it': [
    declared('zone eu-1 is closed for repairs', 'zone eu-1 is closed for repairs'),
    'zone us-2 is closed for repairs',
  ],
  'what the note’s command was given': [
    block('$ git push origin trunk\nerror: the ref trunk is not known here', 'console'),
    'error: the ref main is not known here',
  ],
  'a declared word': [declared('EADDRINUSE'), 'listen EADDRINUSE: :::3000', 'listen ECONNRESET'],
  'a declared list, written without quotes': [declared('\n  - fatal: shelf is full'), 'fatal: shelf is full', 'fatal'],
};

describe('a note on an error', () => {
  for (const [kind, [text, same, ...others]] of Object.entries(KINDS))
    it(`is found through ${kind}`, async () => {
      assert.equal(await finds(text, same), true);
      for (const other of others) assert.equal(await finds(text, other), false, other);
    });

  const NO_ERROR = {
    'source code': block(
      'raise ArgumentError, "cannot be used with odd sizes"\nrender json: { error: e.text }',
      'ruby',
    ),
    'a message that the example raises': block(
      'raise "The #{kind} shelf cannot hold more"\nRuntimeError: The shelf cannot hold more',
      'ruby',
    ),
    'a stock phrase alone': block('fatal: not a git repository (or any of the parent directories): .git'),
    'a quoted manual': '# A note\n\nThe docs on this error say:\n\n> Rows that cannot be read are left out.\n',
    '`error: false`': `---\nerror: false\n---\n${block('error: the cache folder belongs to another user')}`,
    'another tool’s `error` and `errors`': '---\nerror: { page: gone }\nerrors: 3\n---\n# A note\n',
  };
  for (const [kind, text] of Object.entries(NO_ERROR))
    it(`is not read from ${kind}`, () => {
      const { tip, problems } = note(text);
      assert.deepEqual([errorsOf(tip), problems], [[], []]);
    });

  it('stays away from a command that only shows a text', async () => {
    const [text, output] = KINDS['a declared word'];
    assert.equal(await finds(text, output, { commandLine: 'git log | head', exitCode: 0 }), false);
    assert.equal(await finds(text, output, { commandLine: 'npm start | head', exitCode: 0 }), true);
  });

  it('comes before notes on the command, of which a tip with a trigger can be one, and they are three at most', async () => {
    const onCommand = '---\ncommand: shelf add --force\nlanguage: ruby\nrule: { pattern: a }\n---\n# Force\n';
    const index = await indexOf(onCommand, onCommand, onCommand, declared('EADDRINUSE'));
    const found = index.find({ commandLine: 'A=1 sudo shelf add --force x | cat', output: 'EADDRINUSE' });
    assert.deepEqual(
      found.map(({ tip, reason }) => `${tip.id} ${reason}`),
      ['n/3 error', 'n/0 command', 'n/1 command'],
    );
  });
});

describe('a built-in tip’s error', () => {
  const tips = JSON.parse(fs.readFileSync(path.join(__dirname, '../../../../dist/tips.json'), 'utf8'));
  const index = RunNotes.of(new Library([{ root: '/tips', origin: 'builtin', tips, problems: [] }]));
  const idsFor = async (output) => (await index).find({ commandLine: '', output }).map(({ tip }) => tip.id);
  const failing = (code) => spawnSync(process.execPath, ['-e', code], { encoding: 'utf8' }).stderr;

  it('is what the runtime prints', async () => {
    assert.deepEqual(await idsFor(failing('JSON.parse("<!DOCTYPE html><html></html>")')), ['javascript/fetch-ok']);
    assert.deepEqual(await idsFor(failing('new RegExp("c++")')), ['javascript/regexp-escape']);
    assert.deepEqual(await idsFor(failing('JSON.parse("nonsense")')), []);
  });

  it('is no reason to read the terminal', async () => {
    assert.equal((await index).hasOwnNotes, false);
    assert.equal((await indexOf('# Nothing\n')).hasOwnNotes, false);
    assert.equal((await indexOf(declared('EADDRINUSE'))).hasOwnNotes, true);
  });
});

describe('the output that is kept', () => {
  it('is all of a short one, and the two ends of a long one', () => {
    const output = new OutputEnds();
    for (const chunk of ['fir', 'st\x1b[3', '1m\r\n']) output.add(chunk);
    assert.equal(output.text, 'first\n');
    for (let count = 0; count < 5_000; count++) output.add(count === 2_000 ? 'middle' : '-'.repeat(999));
    output.add('last');
    assert.match(output.text, /^first\n-+\n…\n-+last$/);
    assert.ok(output.text.length <= 32_003);
  });
});
