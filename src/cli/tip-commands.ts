import { statSync } from 'node:fs';
import { appearsOn, describeAppearances } from '../recall';
import { terminalSubjectsOf } from '../recall/terminal/run-notes';
import { TipSearch } from '../search/search';
import { checkTip } from '../engine/check-tip';
import { countAppearing, describeFolder } from '../engine/folder-report';
import { Library } from '../tips/library';
import { NOTE_EXTENSION } from '../tips/list-notes';
import { groupSkipped, SKIP_REASONS } from '../tips/skipped';
import { toCorePath } from './node-files';
import type { Call } from './options';
import { describeProblem, displayPath, printable, printItems, printJson, UsageError, warn } from './output';
import { grammars, loadLibrary, readTips, tipNamed, workspaceOf } from './workspace';
import { join } from '../base/paths';
import { plural } from '../base/words';

function libraryHere({ flags }: Call): Promise<Library> {
  return loadLibrary([workspaceOf(toCorePath('.'))], flags.tips);
}

export async function libraryWithWarnings(call: Call): Promise<Library> {
  const library = await libraryHere(call);
  for (const problem of library.problems) warn(describeProblem(problem));
  return library;
}

function printTips(format: string, items: readonly { id: string; title: string }[]): void {
  const width = Math.min(
    48,
    items.reduce((widest, { id }) => Math.max(widest, id.length), 0),
  );
  printItems(format, items, ({ id, title }) => `${id.padEnd(width)}  ${title}`);
}

export async function list(call: Call): Promise<number> {
  if (call.operands.length > 0) throw new UsageError('list takes no arguments; add a folder with --tips DIR');
  const library = await libraryWithWarnings(call);
  const items = [];
  for (const tip of library.tips.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    items.push({
      id: tip.id,
      title: tip.title,
      tags: tip.tags,
      triggers: tip.triggers.length + (await appearsOn(tip, library, grammars())).length,
    });
  }
  printTips(call.format, items);
  return 0;
}

export async function search(call: Call): Promise<number> {
  const query = call.operands.join(' ');
  if (query.trim() === '') throw new UsageError('search needs words, such as: til search heredoc');
  const results = (await TipSearch.build((await libraryWithWarnings(call)).tips)).find(query);
  printTips(
    call.format,
    results.map(({ tip: { id, title } }) => ({ id, title })),
  );
  if (results.length === 0 && call.format === 'text') warn(`No tip matches “${query}”.`);
  return 0;
}

export async function show(call: Call): Promise<number> {
  const [id, ...more] = call.operands;
  if (id === undefined || more.length > 0) throw new UsageError('show takes one tip id; see til list');
  const library = await libraryWithWarnings(call);
  const tip = tipNamed(library, id);
  const { title, tags, body } = tip;
  const appearances = await appearsOn(tip, library, grammars());
  const { commands, errors } = terminalSubjectsOf(tip);
  const parts = [
    `# ${title}`,
    body,
    describeAppearances(appearances),
    [...commands.map((command) => `Command: ${command}`), ...errors.map((error) => `Error: ${error}`)].join('\n'),
  ];
  if (call.format === 'json') printJson([{ id, title, tags, body, appearsOn: appearances, commands, errors }]);
  else if (process.stdout.isTTY) {
    const { renderMarkdown } = await import('./terminal/markdown');
    const [heading, , ...facts] = parts;
    const blocks = [renderMarkdown(`${heading ?? ''}\n\n${body}`).trimEnd(), ...facts.map(printable)];
    process.stdout.write(`${blocks.filter(Boolean).join('\n\n')}\n`);
  } else process.stdout.write(printable(`${parts.filter(Boolean).join('\n\n')}\n`));
  return 0;
}

/** On standard error, as a skipped file is no problem. */
async function reportFolders(library: Library, namesFiles: boolean): Promise<void> {
  for (const set of library.sets.filter(({ origin }) => origin !== 'builtin')) {
    const groups = groupSkipped(set.skipped ?? []);
    for (const { reason, paths } of namesFiles ? groups : [])
      for (const path of paths) warn(`${displayPath(join(set.root, path))}: skipped: ${SKIP_REASONS[reason]}`);
    const advice = groups.length > 0 && !namesFiles ? ' Add --skipped for their names.' : '';
    warn(`${displayPath(set.root)}: ${describeFolder(set, await countAppearing(set, library, grammars()))}${advice}`);
  }
}

/** Each path is a library of its own, as two files may have one name. */
async function librariesToCheck(call: Call): Promise<Library[]> {
  if (call.operands.length === 0) return [await libraryHere(call)];
  const libraries: Library[] = [];
  for (const path of new Set(call.operands.map(toCorePath))) {
    const status = statSync(path, { throwIfNoEntry: false });
    if (NOTE_EXTENSION.test(path) ? !status : status?.isFile())
      throw new UsageError(
        `${displayPath(path)}: ${status ? 'a tip is a Markdown file' : 'no such file or directory'}`,
      );
    libraries.push(new Library([await readTips(path, 'personal')]));
  }
  return libraries;
}

export async function check(call: Call): Promise<number> {
  const libraries = await librariesToCheck(call);
  const tips = libraries.flatMap((library) => library.tips);
  const problems = libraries.flatMap((library) => library.problems);
  for (const tip of tips) problems.push(...(await checkTip(tip, grammars())));
  printItems(
    call.format,
    problems.map((problem) => ({ ...problem, file: displayPath(problem.file) })),
    describeProblem,
  );
  for (const library of libraries) await reportFolders(library, call.flags.skipped ?? false);
  if (call.format === 'text') warn(`Checked ${plural(tips.length, 'tip')}: ${plural(problems.length, 'problem')}.`);
  return problems.length > 0 ? 1 : 0;
}
