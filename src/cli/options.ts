import { parseArgs } from 'node:util';
import { messageOf } from '../base/limits';
import { UsageError } from './output';

export const HELP = `Usage: til COMMAND [OPTIONS]

  til scan PATH...       List the hints in files and folders
      --all              Add hover-only hints and their fixes
      --only ID          Use this tip alone (repeatable)
      --since REF        Only lines changed since the merge base with REF
      --fix              Apply safe fixes, then list what is left
      --unsafe           With --fix, apply all fixes
      --fail-on LEVEL    Exit 1 on a hint at or above warning, info, hint or hover
  til recall [-]         Find notes for the error on standard input
      --command LINE     Find notes for a command line
  til search WORDS...    Search the tips, best first
  til list               List all tips
  til show ID            Print a tip
  til check [DIR]        Validate tips and run their examples
      --skipped          Name the files that gave no note

  --tips DIR             Add a folder of tips (repeatable)
  --format FORMAT        text (default), json or, for scan, sarif or github
  --help, --version
`;

const OPTIONS = {
  tips: { type: 'string', multiple: true },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  all: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  fix: { type: 'boolean' },
  unsafe: { type: 'boolean' },
  'fail-on': { type: 'string' },
  since: { type: 'string' },
  command: { type: 'string' },
  skipped: { type: 'boolean' },
} as const;

const SCAN_ONLY = ['all', 'only', 'fix', 'unsafe', 'fail-on', 'since'] as const;

export interface Call {
  readonly command: string | undefined;
  readonly operands: readonly string[];
  readonly format: string;
  readonly flags: ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
}

export function parseCall(args: string[]): Call {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split('. ')[0] ?? ''}. See til --help.`);
  }
  const {
    values: flags,
    positionals: [command, ...operands],
  } = parsed;
  const misplaced = SCAN_ONLY.find((name) => command !== 'scan' && flags[name] !== undefined);
  if (misplaced) throw new UsageError(`--${misplaced} goes with til scan`);
  if (flags.command !== undefined && command !== 'recall') throw new UsageError('--command goes with til recall');
  if (flags.skipped && command !== 'check') throw new UsageError('--skipped goes with til check');
  if (flags.unsafe && !flags.fix) throw new UsageError('--unsafe goes with --fix');
  const { format = 'text' } = flags;
  const formats = ['text', 'json', ...(command === 'scan' ? ['sarif', 'github'] : [])];
  if (!formats.includes(format)) throw new UsageError(`--format takes ${formats.join(' or ')}, not “${format}”`);
  return { command, operands, format, flags };
}
