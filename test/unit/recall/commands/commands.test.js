const assert = require('node:assert/strict');
const { CommandIndex } = require('../../../../src/recall/commands/command-index.ts');
const { commandsOf } = require('../../../../src/recall/commands/read-commands.ts');
const { codeOf, COMMANDS } = require('../../../../src/recall/commands/subject.ts');
const { engineFor, findingsIn, note, sourceFile } = require('../../../support/core');

const fence = (label, code) => `\n\n\`\`\`${label}\n${code}\n\`\`\`\n\n`;
const tip = (text, id = 'note') => note(text, id).tip;
const AUTHOR = `# One person's commits\n\n\`git log\` takes \`--author\`.${fence('console', '$ cd shop\n$ git status\n$ git log --author=Ada\ncommit 4f2 --stat')}`;
const REGION = `# Pick a region\n\nPick a region with \`--region\`.${fence('sh', '$ aws sqs list-queues --region eu-west-1')}`;
const DRY_RUN = `# Rehearse a sync\n\nPass \`-n\` (or \`--dry-run\`).${fence('', 'rsync -avn a/ b/')}Run \`rsync\` again without it.`;
const STEPS = `Then go on to the next step of the day.${fence('', '(done)')}`.repeat(10);

describe('the commands that a note is about', () => {
  for (const [kind, [text, expected, id]] of Object.entries({
    'not those around it, nor output': [AUTHOR, ['git log --author']],
    'a block with no prompt or label': [DRY_RUN, ['rsync -n']],
    'inline code': ['# Skip the hooks\n\nRun `git commit --no-verify` to skip hooks.', ['git commit --no-verify']],
    'a subcommand with a colon': [
      `# Set a variable with config:set${fence('sh', '$ dokku config:set shop A=1')}`,
      ['dokku config:set'],
    ],
    'a flag named apart': ['# Find flaky order\n\n`rspec` has `--bisect`.', ['rspec --bisect']],
    placeholders: [`# Lock a worktree${fence('sh', '$ git worktree lock <the path>')}`, ['git worktree lock']],
    'a setting': [
      `# Prune as you go${fence('sh', 'git config --global fetch.prune true')}`,
      ['git config fetch.prune'],
    ],
    'not the step that checks the result': [
      `# Rename a stale remote\n\nLook with \`--verbose\`.${fence('sh', '$ git remote --verbose')}Rename the stale one:${fence('sh', '$ git remote rename a b')}`,
      ['git remote rename'],
    ],
    'a recipe of several programs': [
      `# Swap a word everywhere\n\nSwap it with \`-l\` and \`-i\`.${fence('sh', '$ grep -l a | xargs sed -i s/a/b/')}`,
      [],
    ],
    'not a check before and after': [
      `# Clean out unused gems\n\nNotice the unused ones:${fence('sh', '$ bundle list --unused')}Clean out the gems with \`bundle clean\`:${fence('sh', '$ bundle clean')}Now it is empty:${fence('sh', '$ bundle list --unused')}`,
      ['bundle clean'],
    ],
    'not a step that comes first': [
      `# Show the aliases\n\nTo show aliases alone, \`-f\` skips your files. First start afresh:${fence('sh', '$ zsh -f')}`,
      [],
    ],
    'not one of several steps': [
      `# Remove a tag from the server\n\nTo remove it from the server:${fence('sh', '$ git tag -d v1\n$ git push origin :v1')}`,
      [],
    ],
    'not what feeds the command in the title': [
      `# Trim a version with awk\n\nTo trim the version of \`nginx\`:${fence('sh', '$ nginx -V | awk 1')}`,
      [],
    ],
    'not a part of a script': [
      `# Ship on Fridays\n\nThis ships on Fridays.${fence('sh', 'cd app\ngit pull\nmix assets.deploy\nrsync a b\necho done')}`,
      [],
    ],
    'not the line that it improves on': [
      `# Skip a folder in fd\n\nTo skip a folder in this:${fence('sh', '$ fd -e rb')}skip the folder with \`-E\`:${fence('sh', '$ fd -e rb -E tmp')}`,
      ['fd -E'],
    ],
    'not the mishap that a sentence tells of': [
      `# Undo a reset\n\nTo undo \`git reset --hard\`, go back:${fence('sh', '$ git reset ORIG_HEAD')}`,
      [],
    ],
    'the flag that it explains, not one in passing': [
      `# Add a file for later\n\n\`git add --patch\` misses a new file. For later, \`git add\` has \`-N\`.`,
      ['git add -N'],
    ],
    'not a synopsis': [`# What a name runs\n\nWhat a name runs, \`-a\` tells.${fence('', 'which [ -as ] name')}`, []],
    'the value that the title names': [
      `# Look up MX records\n\nGive \`-t\` the type \`MX\`.${fence('sh', '$ host -t MX example.com')}`,
      ['host -t MX'],
    ],
    'the only value of a flag': [
      `# Find deleted files\n\nTo find deleted files, set \`--diff-filter\` to \`D\`.${fence('sh', '$ git log --diff-filter=D')}`,
      ['git log --diff-filter D'],
    ],
    'the key that is set': [
      `# Pin what npm saves\n\nTo pin what it saves:${fence('sh', '$ npm config set save-exact true')}`,
      ['npm config save-exact'],
    ],
    'not every use for one way': [
      `# Shuffle lines with a seed\n\nTo shuffle lines with a seed, use \`shuf\`.${fence('sh', '$ shuf a')}`,
      [],
    ],
    'no step of a walk-through': [
      `# A photo site with hugo\n\nBuild the photo site with \`--minify\`.${fence('sh', '$ hugo --minify')}${STEPS}`,
      [],
    ],
    'the flag that the title of a walk-through spells': [
      `# A site with hugo --minify\n\nBuild the site with \`--minify\`.${fence('sh', '$ hugo --minify')}${STEPS}`,
      ['hugo --minify'],
    ],
    'only the command of a cheat sheet': [
      `# zip at a glance\n\nAt a glance, \`zip\` does this:${fence('sh', '$ zip -r a b\n$ zip -e a b\n$ zip -u a b')}`,
      ['zip'],
    ],
    'nothing of a cheat sheet on an everyday command': [
      `# sort at a glance\n\nAt a glance:${fence('sh', '$ sort -u a\n$ sort -k 2 a')}`,
      [],
    ],
    'not a flag that only happens to be in the example': [
      `# Leave a folder out\n\nTo leave a folder out of \`git diff\`, negate it:${fence('sh', "$ git diff --stat ':!tmp'")}`,
      [],
    ],
    'an unexplained flag that is the one answer': [
      `# Count the pages of a scan\n\nTo count the pages of a scan with \`tiffinfo\`:${fence('sh', '$ tiffinfo -D a.tif')}`,
      ['tiffinfo -D'],
    ],
    'not a flag that is filled in': [
      `# Reach the cache on heroku\n\nTo reach the cache:${fence('sh', '$ heroku redis:cli --app my-app')}`,
      ['heroku redis:cli'],
      'heroku/cache',
    ],
    'not an afterthought': [
      `# Look for some text in folders with grep\n\nThus:${fence('sh', '$ grep -r a .')}For some context, add \`-B\`.${fence('sh', '$ grep -r -B 2 a .')}`,
      [],
    ],
    'not a flag that prepares for another program': [
      `# Who wrote most\n\nFor who wrote most, add \`-s\` and let \`awk\` count.${fence('sh', '$ git show -s | awk 1')}`,
      [],
    ],
    'not each option of an example': [
      `# Make pytest strict about old calls\n\nHere \`-x\` stops at old ones, and \`-l\` shows locals.${fence('sh', '$ pytest -x -l')}`,
      [],
    ],
    'not one of the tools in the title': [
      `# Backups with restic and rclone\n\nFor backups, \`rclone\` and \`restic\` pair up.${fence('sh', '$ rclone serve\n$ restic init')}`,
      [],
    ],
    'not a piece of an operand': [
      `# The end of a list\n\nIn \`jq\`, \`-2\` counts from the end of a list.${fence('sh', "$ jq '.[-2]'")}`,
      [],
    ],
    'the key that a flag carries': [
      `# Stop psql at a fault\n\nTo stop at a fault, give \`--set\` the pair \`strict=on\`.${fence('sh', '$ psql --set=strict=on')}`,
      ['psql --set strict'],
    ],
    'a flag without the subcommand of its example': [REGION, ['aws --region']],
    'not a use that another covers': [
      `# Logs of one unit in journalctl\n\nFor logs of one unit, \`-u\`; also \`-b\`.${fence('sh', '$ journalctl -u a\n$ journalctl -u a -b')}`,
      ['journalctl -u'],
    ],
    'the subcommand that the title spells, without an unrelated flag': [
      `# Carry a repo with git bundle\n\nTo carry a repo, read on.\n\nHere \`--quiet\` hides progress.${fence('sh', '$ git bundle --quiet')}`,
      ['git bundle'],
    ],
    'not a second flag that comes later': [
      `# Find the root folder\n\nThe root folder, by \`--show-cdup\`:${fence('sh', '$ git rev-parse --show-cdup')}Below the root folder, \`--show-prefix\`:${fence('sh', '$ git rev-parse --show-prefix')}`,
      ['git rev-parse --show-cdup'],
    ],
    'not a setting that is overridden without a word': [
      `# Read a long history\n\nTo read a long history in \`git log\`:${fence('sh', '$ git -c color.ui=never log')}`,
      [],
    ],
    'what is done to the configuration': [
      `# Open the global config\n\nTo open the global one:${fence('sh', '$ pip config edit --global')}`,
      ['pip config --global edit'],
    ],
    'a sentence of output': [`# Use more detail\n\nIt asks for \`-v\`.${fence('', 'use -v for more detail')}`, []],
    'an everyday command': [`# Commit with git\n\nUse \`-m\`.${fence('sh', '$ git commit -m hi')}`, []],
    'the set-up for other code': [`# Enums${fence('sh', '$ rails db:reset --trace')}${fence('ruby', 'enum :a')}`, []],
    Vim: [`# Sort lines\n\nUse \`:sort -u\`.${fence('', ':%!sort -u')}`, [], 'vim/sort'],
    'tmux settings': [`# Set the prefix\n\nWith \`-g\`:${fence('', 'set -g prefix C-a')}`, [], 'tmux/prefix'],
    psql: [`# List tables${fence('', '> \\dt\nshop=# \\copy a to b')}`, [], 'postgres/tables'],
    'front matter': [`---\ncommand: [make, sudo du -sh <dir>]\n---\n${AUTHOR}`, ['make', 'du -s -h']],
    'about something else': [`---\nabout: dig\n---\n${AUTHOR}`, []],
    'attached in shell': [`---\nabout: du (shellscript)\n---\n${AUTHOR}`, ['du']],
    'a huge line': [`# Big${fence('sh', '$ a -b `'.repeat(60_000))}`, []],
  }))
    it(kind, () => assert.deepEqual(commandsOf(tip(text, id)).map(codeOf), expected));

  it('names a `command` that is not text', () => {
    assert.match(note('---\ncommand: { a: 1 }\n---\n# A\n').problems[0].message, /`command` must be text/);
  });
});

describe('the notes for a command line', () => {
  const tips = [
    tip(AUTHOR, 'author'),
    tip(DRY_RUN, 'dry'),
    tip(REGION, 'region'),
    tip('---\ncommand: rsync\n---\n# Slashes', 'rsync'),
    tip('---\ncommand: rsync --delete\n---\n# Deleting', 'delete'),
    tip('---\ncommand: git -C\n---\n# Elsewhere', 'elsewhere'),
  ];
  for (const [line, expected] of [
    ['git log', []],
    ['aws s3 ls --region us-east-1', ['region']],
    ['git commit --author Ada -C HEAD', []],
    ['git -C lib log -3 --author Ada | head', ['elsewhere', 'author']],
    ['sudo rsync --dry-run a b', ['rsync', 'dry']],
    ['rsync -nz --delete a b', ['delete', 'rsync', 'dry']],
  ])
    it(line, async () => {
      const index = await CommandIndex.of(engineFor(tips).options.library);
      const found = COMMANDS.invocationsIn(line).flatMap((invocation) => index.notesFor(invocation));
      assert.deepEqual(
        found.map((one) => one.tip.id),
        expected,
      );
    });
});

describe('a note on a command', () => {
  const engine = engineFor([tip(AUTHOR)]);
  for (const [name, text] of Object.entries({
    'who.sh': '# git log --author\ngit log\ngit log --author=Bo\n',
    Dockerfile: 'FROM a\nRUN true && \\\n  git log --author=Bo\n',
    '.github/workflows/a.yml':
      'jobs:\n  a:\n    steps:\n      - run: |\n          true\n          git log --author=Bo\n',
    'package.json': '{ "scripts": { "a": "echo \\"x\\" && git log --author=Bo" } }',
  }))
    it(`is on its flag in ${name}`, async () => {
      assert.deepEqual(
        (await findingsIn(engine, name, text)).map(({ marked }) => marked),
        ['--author=Bo'],
      );
    });

  it('is in the hover of that word alone', async () => {
    const countAt = (start) =>
      engine.inspect(
        sourceFile('a.sh', 'git log --author=Bo'),
        async (file) => (await file.at({ start, end: start })).length,
      );
    assert.deepEqual([await countAt(1), await countAt(11)], [0, 1]);
  });
});
