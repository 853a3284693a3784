// Types into the real terminal of a VS Code from openVSCode.
const { until } = require('./vscode-workbench');

// Drawn as text, so that it can be read.
const TERMINAL_SETTINGS = {
  'terminal.integrated.gpuAcceleration': 'off',
  'terminal.integrated.defaultProfile.linux': 'bash',
  'terminal.integrated.defaultProfile.osx': 'bash',
};

async function openTerminal({ page, runCommand }) {
  await runCommand('Terminal: Create New Terminal');
  const panel = page.locator('.terminal-wrapper.active');
  const input = panel.locator('.xterm-helper-textarea');
  // Shell integration draws this dot beside a prompt that waits for a command.
  const waiting = panel.locator('.terminal-command-decoration.default');
  const lastLine = async () =>
    (await panel.locator('.xterm-rows > div').allTextContents()).findLast((row) => row.trim());
  await waiting.first().waitFor();
  let count = 0;

  async function type(line) {
    await input.focus();
    await page.keyboard.type(line);
    await page.keyboard.press('Enter');
  }

  return {
    type,
    hasFocus: () => input.evaluate((element) => element === element.ownerDocument.activeElement),
    /** VS Code can miss the output of a command that ends at once, so each sleeps first. */
    async run(command, prompt = `${++count}>`) {
      await type(`PS1='${prompt} '; sleep 0.5; ${command}`);
      await until(`the end of "${command}"`, async () => (await lastLine())?.trim() === prompt);
      await waiting.first().waitFor();
    },
  };
}

module.exports = { openTerminal, TERMINAL_SETTINGS };
