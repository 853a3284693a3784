const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { setImmediate: tick } = require('node:timers/promises');
const { canOpenDesktop } = require('../../scripts/lib/desktop');
const { runInLanes } = require('../../scripts/lib/lanes');
const { NEEDS, installAdvice, planSuites } = require('../../scripts/lib/needs');
const { ROOT } = require('../../scripts/lib/run');
const { summarise } = require('../../scripts/lib/summary');
const { findChromium } = require('../host/browser');
const { keysOn } = require('../support/keys');

const needs = (...names) => NEEDS.filter(({ name }) => names.includes(name));

describe('a machine that lacks some tools', () => {
  it('runs the suites and files that it can, and names the rest', () => {
    assert.deepEqual(planSuites(['unit', 'ui', 'shipping'], needs('Chrome', 'Ruby', 'activesupport')), {
      runnable: [
        { suite: 'unit', ignore: ['test/unit/checks/cases.test.js'] },
        { suite: 'shipping', ignore: [] },
      ],
      notRun: ['test/unit/checks/cases.test.js needs Ruby, activesupport', 'the ui suite needs Chrome'],
    });
  });

  it('leaves out only files that exist', () => {
    const { runnable } = planSuites(
      ['unit', 'ui'],
      NEEDS.filter(({ files }) => files),
    );
    for (const file of runnable.flatMap(({ ignore }) => ignore)) assert.ok(fs.existsSync(path.join(ROOT, file)), file);
  });

  it('is told the command of its system', () => {
    const advice = (system, ...names) => installAdvice(needs(...names), system);
    const mac = { platform: 'darwin', hasBrew: true };
    assert.match(
      advice({ platform: 'linux', hasApt: true }, 'Chrome', 'pg'),
      /sudo apt-get install .* chromium ruby-pg$/,
    );
    assert.match(advice(mac, 'Chrome', 'NumPy'), /^Run:\s+brew install google-chrome numpy$/);
    assert.match(advice(mac, 'Ruby', 'rubyzip'), /brew install ruby && export PATH=.* && gem install rubyzip$/);
    assert.match(advice({ platform: 'darwin' }, 'a C++ compiler'), /^Install Homebrew.*\s+xcode-select --install$/);
    assert.equal(advice({ platform: 'win32' }, 'git', 'Ruby'), 'Install these, and put them on PATH: git, Ruby.');
  });

  const unit = { suite: 'unit', passes: 3, failures: 0, seconds: 1 };
  for (const [name, results, env, last, code] of [
    ['passes on what ran', [unit], { CI: 'false' }, '3 passed, 0 failed', 0],
    ['fails in CI', [unit], { CI: 'true' }, '3 passed, 1 failed', 1],
    ['fails when nothing ran', [], {}, '0 passed, 1 failed', 1],
    ['adds up the suites', [unit, { ...unit, failures: 2 }], {}, '6 passed, 2 failed', 1],
  ]) {
    it(name, () => {
      const { text, exitCode } = summarise({ results, notRun: ['the ui suite needs Chrome'], advice: 'Do so.', env });
      assert.ok(text.endsWith(`Not run:\n  the ui suite needs Chrome\n\nDo so.\n\n${last}\n`), text);
      assert.equal(exitCode, code);
    });
  }

  it('repeats the failures at the end', () => {
    const output = '  ✔ opens\n  1 passing\n\x1b[31m  1 failing\x1b[0m\n\n  1) a hover\n     Error: Timed out\n';
    const results = [{ ...unit, suite: 'ui', failures: 1, output }, unit];
    const { text } = summarise({ results, notRun: [], advice: '', env: {} });
    assert.ok(
      text.startsWith('\n== failed in ui ==\n  1 failing\n\n  1) a hover\n     Error: Timed out\n\nui: '),
      text,
    );
  });
});

describe('other platforms', () => {
  for (const [platform, env, file] of [
    ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
    ['darwin', { HOME: '/Users/al' }, '/Users/al/Applications/Chromium.app/Contents/MacOS/Chromium'],
    ['win32', { LOCALAPPDATA: 'C:\\Local' }, 'C:\\Local\\Google\\Chrome\\Application\\chrome.exe'],
    ['linux', { CHROME_PATH: '/opt/chrome' }, '/opt/chrome'],
  ]) {
    it(`have Chrome found at ${file}`, () => {
      assert.equal(
        findChromium(
          { platform, env },
          (one) => one === file,
          () => undefined,
        ),
        file,
      );
    });
  }

  it('have their own keys', () => {
    assert.deepEqual([keysOn('darwin').fileEnd, keysOn('win32').fileEnd], ['Meta+ArrowDown', 'Control+End']);
  });
});

describe('npm start', () => {
  const desktop = { code: '/usr/bin/code', env: { DISPLAY: ':0' }, platform: 'linux' };

  it('opens a window on a desktop', () => {
    assert.equal(canOpenDesktop(desktop), true);
    assert.equal(canOpenDesktop({ ...desktop, env: {}, platform: 'darwin' }), true);
  });

  for (const [where, difference] of [
    ['without code', { code: undefined }],
    ['over SSH', { env: { SSH_CONNECTION: 'a' }, platform: 'darwin' }],
    ['in Codespaces', { env: { DISPLAY: ':0', CODESPACES: 'true' } }],
    ['in a dev container', { env: { DISPLAY: ':0', REMOTE_CONTAINERS: 'true' } }],
    ['in a container with no screen', { env: {} }],
    ['with a remote window’s code', { code: '/home/al/.vscode-server/bin/1/bin/remote-cli/code' }],
  ]) {
    it(`uses the browser ${where}`, () => assert.equal(canOpenDesktop({ ...desktop, ...difference }), false));
  }
});

describe('lanes', () => {
  it('run two jobs at a time, and print each whole and in order', async () => {
    const printed = [];
    const ended = [];
    const job = (name, steps) => async (print) => {
      for (let step = 0; step < steps; step++) {
        print(name);
        await tick();
      }
      ended.push(name);
      return name;
    };
    const results = await runInLanes([job('a', 6), job('b', 3), job('c', 1)], 2, (text) => printed.push(text));
    assert.deepEqual(
      [results, ended, printed].map((all) => all.join('')),
      ['abc', 'bca', 'aaaaaabbbc'],
    );
  });
});
