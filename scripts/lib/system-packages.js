const { spawnSync } = require('node:child_process');
const { findChromium } = require('../../test/host/browser');
const { installUnless } = require('./install-lock');
const { findOnPath, run } = require('./run');

const rubyCanLoad = (library) => spawnSync('ruby', ['-e', `require "${library}"`]).status === 0;

/** What the tests need besides Node, by Debian's name. */
const SYSTEM_PACKAGES = [
  { name: 'chromium', suites: ['integration', 'ui'], isPresent: () => Boolean(findChromium()) },
  { name: 'ruby', suites: ['unit'], isPresent: () => Boolean(findOnPath('ruby')) },
  { name: 'ruby-activesupport', suites: ['unit'], isPresent: () => rubyCanLoad('active_support') },
];

function installWithApt(names) {
  const install = ['install', '--yes', '--no-install-recommends', ...names];
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) {
    throw new Error(`The tests need ${names.join(', ')}. On Debian, run:\n\n  sudo apt-get ${install.join(' ')}\n`);
  }
  console.log(`Installing ${names.join(', ')}…`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['-qq', ...install], { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

function installSystemPackages(suiteNames) {
  const needed = SYSTEM_PACKAGES.filter(({ suites }) => suites.some((suite) => suiteNames.includes(suite)));
  const missing = () => needed.filter(({ isPresent }) => !isPresent()).map(({ name }) => name);
  return installUnless(
    () => missing().length === 0,
    () => installWithApt(missing()),
  );
}

module.exports = { installSystemPackages };
