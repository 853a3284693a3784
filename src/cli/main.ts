import { version } from '../../package.json';
import { messageOf } from '../base/limits';
import { HELP, parseCall, type Call } from './options';
import { UsageError, warn } from './output';

// Loaded on demand, so that a scan does not wait for the search and Markdown libraries.
const tipCommand = (name: 'search' | 'list' | 'show' | 'check') => async (call: Call) =>
  (await import('./tip-commands'))[name](call);

const COMMANDS = new Map<string, (call: Call) => Promise<number>>([
  ['scan', async (call) => (await import('./scan')).scan(call)],
  ['recall', async (call) => (await import('./recall')).recall(call)],
  ...(['search', 'list', 'show', 'check'] as const).map((name) => [name, tipCommand(name)] as const),
]);

async function main(): Promise<number> {
  const call = parseCall(process.argv.slice(2));
  if (call.flags.help || call.flags.version) {
    process.stdout.write(call.flags.help ? HELP : `${version}\n`);
    return 0;
  }
  if (call.command === undefined) {
    process.stderr.write(HELP);
    return 2;
  }
  const run = COMMANDS.get(call.command);
  if (!run) throw new UsageError(`“${call.command}” is not a command. Use ${[...COMMANDS.keys()].join(', ')}.`);
  return run(call);
}

// `til list | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  warn(`til: cannot write the output: ${error.message}`);
  process.exit(2);
});

main().then(
  (exitCode) => (process.exitCode = exitCode),
  (error: unknown) => {
    warn(`til: ${messageOf(error)}`);
    process.exitCode = 2;
  },
);
