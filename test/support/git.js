const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { useProject } = require('./cli');

const CLI = path.join(__dirname, '../../dist/cli.js');
const SETTINGS = ['user.name=test', 'user.email=test@example.com', 'protocol.file.allow=always'];

/** As `useProject`, in a real repository whose branch `main` holds the tips. */
function useRepository() {
  const project = useProject();
  const git = (...args) =>
    execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: project.path('.'),
      stdio: 'pipe',
    });
  function commit(files, folder = '.') {
    project.write(files);
    git('-C', folder, 'add', '--all');
    git('-C', folder, 'commit', '--message', 'Change');
  }
  /** `places` has each hint as `file:line`. */
  function scan(args, { folder = '.', env = {} } = {}) {
    const options = { cwd: project.path(folder), env: { ...process.env, ...env }, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'scan', ...args], options);
    return { status, stdout, stderr, places: stdout.match(/^[^:\n]+:\d+/gm) ?? [] };
  }
  function script(name, line) {
    project.write({ [name]: `#!/bin/sh\n${line}\n` });
    fs.chmodSync(project.path(name), 0o755);
    return project.path(name);
  }
  beforeEach(() => {
    fs.rmSync(project.path('.git'), { recursive: true });
    git('init', '--initial-branch=main');
    commit({});
  });
  return { ...project, git, commit, scan, script };
}

module.exports = { CLI, useRepository };
