import { parseArgs } from 'node:util';
import { messageOf } from '../base/limits';
import { UsageError } from './output';

const OPTIONS = {
  tips: { type: 'string', multiple: true },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  all: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  fix: { type: 'boolean' },
  diff: { type: 'boolean' },
  'stdin-filename': { type: 'string' },
  unsafe: { type: 'boolean' },
  'fail-on': { type: 'string' },
  since: { type: 'string' },
  command: { type: 'string' },
  skipped: { type: 'boolean' },
} as const;

const SCAN_ONLY = ['all', 'only', 'fix', 'diff', 'stdin-filename', 'unsafe', 'fail-on', 'since'] as const;

export interface Call {
  readonly command: string | undefined;
  readonly operands: readonly string[];
  readonly format: string;
  readonly flags: ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
}

// Such as `->` or `-=`, which no option looks like. No real argument holds a NUL, so that hides one from the parser.
const NOTATION = /^-+[^a-z-]/i;
const hideNotation = (argument: string): string => (NOTATION.test(argument) ? `\0${argument}` : argument);

function parse(args: string[]): { values: Call['flags']; positionals: string[] } {
  const isSearch = parseArgs({ args, options: OPTIONS, strict: false }).positionals[0] === 'search';
  try {
    const parsed = parseArgs({
      args: isSearch ? args.map(hideNotation) : args,
      options: OPTIONS,
      allowPositionals: true,
    });
    return { ...parsed, positionals: parsed.positionals.map((word) => word.replace('\0', '')) };
  } catch (error) {
    const advice = isSearch ? 'Put -- before words that start with a dash.' : 'See til --help.';
    throw new UsageError(`${messageOf(error).split(/\.\s/)[0] ?? ''}. ${advice}`);
  }
}

export function parseCall(args: string[]): Call {
  const {
    values: flags,
    positionals: [command, ...operands],
  } = parse(args);
  const misplaced = SCAN_ONLY.find((name) => command !== 'scan' && flags[name] !== undefined);
  if (misplaced) throw new UsageError(`--${misplaced} goes with til scan`);
  if (flags.command !== undefined && command !== 'recall') throw new UsageError('--command goes with til recall');
  if (flags.skipped && command !== 'check') throw new UsageError('--skipped goes with til check');
  if (flags.unsafe && !flags.fix && !flags.diff) throw new UsageError('--unsafe goes with --fix or --diff');
  const { format = 'text' } = flags;
  const formats = ['text', 'json', ...(command === 'scan' ? ['sarif', 'github'] : [])];
  if (!formats.includes(format)) throw new UsageError(`--format takes ${formats.join(' or ')}, not “${format}”`);
  if (format !== 'text' && flags.diff) throw new UsageError(`--diff prints a patch, so it cannot print ${format}`);
  if (format !== 'text' && flags.fix && flags['stdin-filename'] !== undefined)
    throw new UsageError(`--fix with --stdin-filename prints the code, so it cannot print ${format}`);
  return { command, operands, format, flags };
}
