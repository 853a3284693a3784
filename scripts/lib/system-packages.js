const { installUnless } = require('./install-lock');
const { aptArguments, installAdvice, missingFor, namesOf } = require('./needs');
const { findOnPath, run } = require('./run');

const thisSystem = () => ({
  platform: process.platform,
  hasApt: Boolean(findOnPath('apt-get')),
  hasBrew: Boolean(findOnPath('brew')),
  isRoot: process.getuid?.() === 0,
});

function installWithApt(missing) {
  console.log(`Installing ${namesOf(missing)}…`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['-qq', ...aptArguments(missing)], { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** Installs what these suites need, where that takes no password, and gives what is still missing. */
async function provideNeeds(suites) {
  const missing = missingFor(suites);
  const { hasApt, isRoot } = thisSystem();
  if (missing.length === 0 || !hasApt || !isRoot) return missing;
  await installUnless(
    () => missingFor(suites).length === 0,
    () => installWithApt(missingFor(suites)),
  ).catch((error) => console.error(error.message));
  return missingFor(suites);
}

/** For a script that can do nothing without them. */
async function installSystemPackages(suites) {
  const missing = await provideNeeds(suites);
  if (missing.length > 0) throw new Error(`This needs ${namesOf(missing)}. ${installAdvice(missing, thisSystem())}`);
}

module.exports = { installSystemPackages, provideNeeds, thisSystem };
