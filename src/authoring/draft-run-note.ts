// A note about a command that has just been run.
import { abbreviate } from '../base/lines';
import { commandOf, COMMANDS } from '../recall/commands/subject';
import { readMessage, tellsOfFailure } from '../recall/errors/message';
import { errorLineIn } from '../recall/errors/quoted-errors';
import type { Run } from '../recall/terminal/run-notes';
import { slugOf } from './draft-tip';
import { fence, headingText, toYaml } from './note-text';
import { withoutSecrets } from './secrets';

export interface RunDraft {
  readonly id: string;
  /** The note is these three in turn. */
  readonly parts: readonly [before: string, title: string, after: string];
}

const LONGEST_TITLE = 80;
const LONGEST_LINE = 400;
const LINES_BEFORE_ERROR = 5;
const MOST_LINES = 20;

export function draftRunNote(run: Run): RunDraft {
  const commandLine = withoutSecrets(run.commandLine.trim());
  const output = withoutSecrets(run.output).trim();
  const line = errorLineIn(output);
  // A pipe hides a failure, and so do some programs.
  const hasFailed = (text: string): boolean => (run.exitCode === undefined ? tellsOfFailure(text) : run.exitCode !== 0);
  const error = line !== undefined && (hasFailed(line) || readMessage(line).hasHead) ? line : undefined;
  const invocations = COMMANDS.invocationsIn(commandLine);
  const main = invocations.findLast((each) => each.flags.length > 0 && !COMMANDS.isEveryday(commandOf(each)));
  const invocation = main ?? invocations.find(({ subcommands }) => subcommands.length > 0) ?? invocations.at(-1);
  const command = invocation
    ? [commandOf(invocation), ...invocation.flags.map(({ text }) => text)].join(' ')
    : commandLine;

  const title = abbreviate(error === undefined ? command : readMessage(error).text, LONGEST_TITLE);
  const session = [`$ ${commandLine}`, ...excerpt(output, error)].join('\n');
  const prompt = error === undefined ? 'What this is good for.' : 'What the cause was, and what fixed it.';
  return {
    id: `${slugOf(invocation?.program.text ?? '') || 'shell'}/${slugOf(title) || 'note'}`,
    parts: [
      `---\n${toYaml(error === undefined ? { command } : { error })}---\n\n# `,
      headingText(title),
      `\n\n${prompt}\n\n${fence(session, 'console')}\n`,
    ],
  };
}

function excerpt(output: string, error: string | undefined): string[] {
  const lines = output === '' ? [] : output.split('\n').map((line) => line.slice(0, LONGEST_LINE).trimEnd());
  const place = lines.findIndex((line) => line.replace(/\s+/g, ' ').trim() === error);
  const start = lines.length <= MOST_LINES ? 0 : Math.max(0, place - LINES_BEFORE_ERROR);
  const end = start + MOST_LINES;
  return [...(start > 0 ? ['…'] : []), ...lines.slice(start, end), ...(end < lines.length ? ['…'] : [])];
}
