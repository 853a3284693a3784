import { version } from '../../package.json';
import { messageOf } from '../base/limits';
import { helpFor } from './help';
import { parseCall, type Call } from './options';
import { UsageError, warn } from './output';

// Loaded on demand, so that a scan does not wait for the search and Markdown libraries.
const tipCommand = (name: 'search' | 'list' | 'show' | 'check') => async (call: Call) =>
  (await import('./tip-commands'))[name](call);

const COMMANDS = new Map<string, (call: Call) => Promise<number>>([
  ['scan', async (call) => (await import('./scan')).scan(call)],
  ['recall', async (call) => (await import('./recall')).recall(call)],
  ...(['search', 'list', 'show', 'check'] as const).map((name) => [name, tipCommand(name)] as const),
]);

function commandNamed(name: string): (call: Call) => Promise<number> {
  const run = COMMANDS.get(name);
  if (!run) throw new UsageError(`“${name}” is not a command. Use ${[...COMMANDS.keys()].join(', ')}.`);
  return run;
}

async function main(): Promise<number> {
  const call = parseCall(process.argv.slice(2));
  if (call.flags.help || call.flags.version) {
    process.stdout.write(call.flags.help ? helpFor(call.command) : `${version}\n`);
    return 0;
  }
  if (call.command === undefined) {
    process.stderr.write(helpFor());
    return 2;
  }
  if (call.command !== 'help') return commandNamed(call.command)(call);
  const [topic = 'help'] = call.operands;
  if (topic !== 'help') commandNamed(topic);
  process.stdout.write(helpFor(topic));
  return 0;
}

// `til list | head` closes the pipe early, which is no failure. The run goes on, so that fixes and --fail-on hold.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return;
    if (stream === process.stdout) warn(`til: cannot write the output: ${error.message}`);
    process.exit(2);
  });

main().then(
  (exitCode) => (process.exitCode = exitCode),
  (error: unknown) => {
    warn(`til: ${messageOf(error)}`);
    process.exitCode = 2;
  },
);
