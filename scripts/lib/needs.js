// What the tests need besides Node, what cannot run without it, and how each system installs it.
const { spawnSync } = require('node:child_process');
const { findChromium } = require('../../test/host/browser');
const { findPostgres, findPython } = require('../../test/truth/support/runtimes');
const { findOnPath } = require('./run');

const onPath =
  (...commands) =>
  () =>
    commands.every(findOnPath);
const rubyFinds = (library) => () =>
  spawnSync('ruby', ['-e', `exit Gem.find_files("${library}.rb").any?`]).status === 0;
const gem = (name, library, rest) => ({
  name,
  gem: name,
  apt: `ruby-${name}`,
  isPresent: rubyFinds(library),
  suites: ['truth'],
  ...rest,
});

const IN_VSCODE = ['bench', 'integration', 'web', 'ui'];
const RUN_RUBY = { unit: ['checks/cases'] };

/** Without a need, its `suites` cannot run at all, and other suites run without its `files`. */
const NEEDS = [
  { name: 'Chrome', apt: 'chromium', brew: 'google-chrome', isPresent: findChromium, suites: IN_VSCODE },
  // Homebrew itself needs the compiler, so it is there. On Windows node-gyp finds one off PATH.
  {
    name: 'a C++ compiler',
    apt: 'build-essential',
    isPresent: () => process.platform === 'win32' || onPath('c++', 'make')(),
    suites: IN_VSCODE,
  },
  { name: 'curl', apt: 'curl', brew: 'curl', isPresent: onPath('curl'), suites: ['truth'] },
  {
    name: 'git',
    apt: 'git',
    brew: 'git',
    isPresent: onPath('git'),
    suites: ['shipping'],
    files: { unit: ['cli/gate', 'cli/git', 'cli/settings-file'], ui: ['git', 'terminal'] },
  },
  {
    name: 'Python',
    apt: 'python3',
    brew: 'python',
    isPresent: onPath('python3'),
    suites: ['truth'],
    files: { unit: ['cli/terminal'] },
  },
  { name: 'NumPy', apt: 'python3-numpy', brew: 'numpy', isPresent: findPython, suites: ['truth'] },
  { name: 'PostgreSQL', apt: 'postgresql', brew: 'postgresql@17', isPresent: findPostgres, suites: ['truth'] },
  { name: 'Ruby', apt: 'ruby', brew: 'ruby', isPresent: onPath('ruby'), suites: ['truth'], files: RUN_RUBY },
  gem('activesupport', 'active_support', { files: RUN_RUBY }),
  gem('activerecord', 'active_record'),
  gem('railties', 'rails/generators'),
  gem('pg', 'pg'),
  gem('rubyzip', 'zip', { apt: 'ruby-zip' }),
  { name: 'RuboCop', apt: 'rubocop', gem: 'rubocop', isPresent: onPath('rubocop'), suites: ['bench'] },
];

const filesOf = (need, suite) => (need.files?.[suite] ?? []).map((name) => `test/${suite}/${name}.test.js`);
const touches = (need, suite) => need.suites.includes(suite) || filesOf(need, suite).length > 0;
const namesOf = (needs) => needs.map(({ name }) => name).join(', ');

const missingFor = (suites) =>
  NEEDS.filter((need) => suites.some((suite) => touches(need, suite)) && !need.isPresent());

/** `runnable` has each suite with the files that it must `ignore`; `notRun` says what is left out, and why. */
function planSuites(suites, missing) {
  const runnable = [];
  const notRun = [];
  for (const suite of suites) {
    const lacking = missing.filter((need) => need.suites.includes(suite));
    if (lacking.length > 0) {
      notRun.push(`the ${suite} suite needs ${namesOf(lacking)}`);
      continue;
    }
    const ignore = [...new Set(missing.flatMap((need) => filesOf(need, suite)))];
    for (const file of ignore) {
      notRun.push(`${file} needs ${namesOf(missing.filter((need) => filesOf(need, suite).includes(file)))}`);
    }
    runnable.push({ suite, ignore });
  }
  return { runnable, notRun };
}

function homebrewCommand(missing) {
  const gems = missing.flatMap((need) => need.gem ?? []);
  // The Ruby of macOS is too old for the gems, and Homebrew keeps its own off PATH.
  const formulae = new Set([...missing.flatMap((need) => need.brew ?? []), ...(gems.length > 0 ? ['ruby'] : [])]);
  return [
    formulae.size > 0 && `brew install ${[...formulae].join(' ')}`,
    formulae.has('ruby') && 'export PATH="$(brew --prefix ruby)/bin:$PATH"',
    formulae.has('postgresql@17') && 'export PATH="$(brew --prefix postgresql@17)/bin:$PATH"',
    gems.length > 0 && `gem install ${gems.join(' ')}`,
    missing.some((need) => !need.brew && !need.gem) && 'xcode-select --install',
  ]
    .filter(Boolean)
    .join(' && ');
}

const aptArguments = (missing) => ['install', '--yes', '--no-install-recommends', ...missing.map(({ apt }) => apt)];

function installAdvice(missing, { platform, hasApt, hasBrew, isRoot }) {
  if (platform === 'darwin') {
    return `${hasBrew ? 'Run' : 'Install Homebrew (https://brew.sh), then run'}:\n\n  ${homebrewCommand(missing)}`;
  }
  if (hasApt) return `Run:\n\n  ${isRoot ? '' : 'sudo '}apt-get ${aptArguments(missing).join(' ')}`;
  return `Install these, and put them on PATH: ${namesOf(missing)}.`;
}

module.exports = { NEEDS, aptArguments, installAdvice, missingFor, namesOf, planSuites };
