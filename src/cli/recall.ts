import { chosenLevel } from '../engine/mute/settings';
import { OutputEnds } from '../recall/terminal/output-ends';
import { RunNotes } from '../recall/terminal/run-notes';
import { toCorePath } from './node-files';
import type { Call } from './options';
import { printItems, UsageError, warn } from './output';
import { libraryWithWarnings } from './tip-commands';
import { settingsOf, workspaceOf } from './workspace';

export async function recall(call: Call): Promise<number> {
  const { operands, format, flags } = call;
  const readsInput = operands.join() === '-';
  if (!readsInput && (operands.length > 0 || flags.command === undefined))
    throw new UsageError('recall takes --command LINE, or - for output on standard input: make 2>&1 | til recall -');
  const [library, output] = await Promise.all([libraryWithWarnings(call), readsInput ? readOutput() : '']);
  const workspace = workspaceOf(toCorePath('.'));
  const notes = (await RunNotes.of(library, workspace)).find(
    { commandLine: flags.command ?? '', output },
    ({ tip }) => chosenLevel(settingsOf(workspace), tip) !== 'off',
  );
  printItems(
    format,
    notes.map(({ tip: { id, title }, reason }) => ({ id, title, reason })),
    ({ id, title, reason }) => `${reason}: ${title} [${id}]`,
  );
  if (format === 'text' && notes.length === 0) warn('No note is about this.');
  return 0;
}

async function readOutput(): Promise<string> {
  const output = new OutputEnds();
  for await (const chunk of process.stdin.setEncoding('utf8')) output.add(chunk as string);
  return output.text;
}
