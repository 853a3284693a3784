// Makes simultaneous runs install one at a time. No library does it here, as none is installed yet.
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { ROOT } = require('./run');
const { cleanUpAtExit } = require('./temporary');

const LOCK = path.join(ROOT, '.test-output', 'install.lock');

function holderHasDied() {
  try {
    process.kill(Number(fs.readFileSync(LOCK, 'utf8')), 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

function tryToLock() {
  if (holderHasDied()) fs.rmSync(LOCK, { force: true });
  try {
    fs.writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

async function installUnless(isInstalled, install) {
  if (isInstalled()) return;
  fs.mkdirSync(path.dirname(LOCK), { recursive: true });
  if (!tryToLock()) {
    console.log(`Waiting for another run to finish installing (${LOCK})…`);
    while (!tryToLock()) await sleep(250);
  }
  const unlock = cleanUpAtExit(() => fs.rmSync(LOCK, { force: true }));
  try {
    if (!isInstalled()) await install();
  } finally {
    unlock();
  }
}

module.exports = { installUnless };
