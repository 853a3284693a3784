// In these terminals `code` is a stand-in that talks to a window elsewhere, and ignores --extensionDevelopmentPath.
const REMOTE_VARIABLES = [
  'SSH_CONNECTION',
  'SSH_TTY',
  'CODESPACES',
  'REMOTE_CONTAINERS',
  'WSL_DISTRO_NAME',
  'VSCODE_IPC_HOOK_CLI',
];

/** Whether `code`, the path of that command if there is one, can open a window that runs our extension. */
function canOpenDesktop({ code, env, platform }) {
  if (!code || /[\\/]remote-cli[\\/]/.test(code) || REMOTE_VARIABLES.some((name) => env[name])) return false;
  return platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

module.exports = { canOpenDesktop };
