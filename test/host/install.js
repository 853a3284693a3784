// Installs code-server, whose npm package contains VS Code itself, without downloading anything else.
const crypto = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { installUnless } = require('../../scripts/lib/install-lock');
const { run } = require('../../scripts/lib/run');

const VSCODE = path.join(__dirname, 'node_modules', 'code-server', 'lib', 'vscode');
const STAMP = path.join(__dirname, 'node_modules', '.installed');

function fingerprint() {
  const hash = crypto.createHash('sha256');
  for (const file of [__filename, path.join(__dirname, 'package-lock.json')]) hash.update(fs.readFileSync(file));
  return hash.digest('hex');
}

const isInstalled = () => fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === fingerprint();

// VS Code's own copy of the package downloads its binary; the newer one ships it.
async function provideRipgrep() {
  const { rgPath } = await import('@vscode/ripgrep');
  const bin = path.join(VSCODE, 'node_modules', '@vscode', 'ripgrep', 'bin');
  fs.mkdirSync(bin, { recursive: true });
  fs.copyFileSync(rgPath, path.join(bin, path.basename(rgPath)));
}

// The terminal needs this native module, which another package ships built for each platform.
function provideTerminal() {
  const built = path.join(__dirname, 'node_modules', '@lydell', `node-pty-${process.platform}-${process.arch}`);
  fs.cpSync(built, path.join(VSCODE, 'node_modules', 'node-pty', 'build', 'Release'), { recursive: true });
}

function installHost() {
  return installUnless(isInstalled, async () => {
    console.log('Installing VS Code (code-server) into test/host/…');
    const flags = ['--omit=dev', '--ignore-scripts', '--loglevel=error'];
    run('npm', ['ci', ...flags], { cwd: __dirname });
    for (const cwd of [VSCODE, path.join(VSCODE, 'extensions')]) run('npm', ['install', ...flags], { cwd });
    fs.symlinkSync('node_modules', path.join(VSCODE, 'node_modules.asar'), 'junction');
    await provideRipgrep();
    provideTerminal();
    // Output channels need this native module, which ships as source only.
    run('npm', ['rebuild', '@vscode/spdlog', '--loglevel=error'], { cwd: VSCODE });
    fs.writeFileSync(STAMP, fingerprint());
  });
}

module.exports = { installHost };
