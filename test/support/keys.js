/** VS Code's shortcuts, as Playwright names them. On macOS some differ by more than the modifier. */
function keysOn(platform) {
  const isMac = platform === 'darwin';
  return {
    fileStart: isMac ? 'Meta+ArrowUp' : 'Control+Home',
    fileEnd: isMac ? 'Meta+ArrowDown' : 'Control+End',
    findInTree: 'ControlOrMeta+Alt+f',
    lineBelow: 'ControlOrMeta+Enter',
    quickFix: 'ControlOrMeta+.',
    save: 'ControlOrMeta+s',
    suggest: 'Control+Space',
    undo: 'ControlOrMeta+z',
  };
}

module.exports = { KEYS: keysOn(process.platform), keysOn };
