// Runs the built command in a temporary project that has tips of its own.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const CLI = path.join(__dirname, '../../dist/cli.js');

function tipText(title, keys, body = '') {
  return `---\n${JSON.stringify({ language: 'ruby', ...keys })}\n---\n# ${title}\n\n${body}`;
}

const TEAM_TIPS = {
  '.til/safe.md': tipText(
    'Prefer the zeppelin',
    { tags: ['airships'], rule: { pattern: 'blimp($A)' }, fix: 'zeppelin($A)', safe: true },
    'It is rigid.\n',
  ),
  '.til/unsafe.md': tipText('Sail instead', {
    severity: 'warning',
    message: 'Do not row $A',
    rule: { pattern: 'row($A)' },
    fix: 'sail($A)',
  }),
  '.til/more/hover.md': tipText('About gliding', {
    severity: 'hover',
    rule: { pattern: 'glide($A)' },
    fix: 'soar($A)',
    safe: true,
  }),
};

/** Call it inside `describe`. Each test gets an empty project with the tips above. */
function useProject() {
  let folder;
  const project = {
    path: (name) => path.join(folder, name),
    read: (name, encoding = 'utf8') => fs.readFileSync(project.path(name), encoding),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
        fs.writeFileSync(project.path(name), content);
      }
    },
    til: (...args) => project.piped('', ...args),
    piped(input, ...args) {
      const options = { cwd: folder, encoding: 'utf8', input };
      const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
      return { status, stdout, stderr };
    },
    json: (...args) => JSON.parse(project.til(...args, '--format', 'json').stdout),
  };
  beforeEach(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'til-cli-')));
    project.write({ '.git/HEAD': '', ...TEAM_TIPS });
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));
  return project;
}

module.exports = { CLI, tipText, useProject };
