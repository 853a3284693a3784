import { existsSync, statSync } from 'node:fs';
import { cached } from '../base/cache';
import { Refusal } from '../base/limits';
import { parentOf } from '../base/paths';
import { Engine } from '../engine/engine';
import type { Analysis } from '../engine/analysis';
import type { Finding } from '../match/finding';
import { Project } from '../project/project';
import { Minified } from '../project/vendored';
import { languageOfFile } from '../project/read-source';
import { hasNotes } from '../recall/on-demand';
import { SEVERITIES } from '../tips/tip';
import { Changes } from './changes';
import { toAnnotation } from './github';
import { nodeFiles, toCorePath } from './node-files';
import type { Call } from './options';
import { causeOf, clearStatus, describeProblem, displayPath, printItems, printJson, UsageError, warn } from './output';
import { readPiped } from './piped-source';
import { scanFile, type Change } from './scan-file';
import { ScanResults } from './scan-results';
import { tuneForShortRun } from './short-run';
import { sourceFiles } from './source-files';
import { grammars, loadLibrary, settingsOf, tipNamed, workspaceOf } from './workspace';
import { isAmongIds } from '../tips/ids';

export async function scan({ operands, format, flags }: Call): Promise<number> {
  const piped = await readPiped(operands, flags['stdin-filename']);
  const missing = piped ? undefined : operands.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing}: no such file or directory`);
  const failLevel = SEVERITIES.findIndex((severity) => severity === flags['fail-on']);
  if (flags['fail-on'] !== undefined && failLevel < 0)
    throw new UsageError(`--fail-on takes one of ${SEVERITIES.join(', ')}, not “${flags['fail-on']}”`);

  const failed: string[] = [];
  const onUnreadable = (path: string, error: unknown): void => {
    warn(`${displayPath(path)}: ${causeOf(error)}`);
    failed.push(path);
  };
  const named = piped ? [piped.path] : (operands.length > 0 ? operands : ['.']).map(toCorePath);
  const changes = new Changes(named, flags.since);
  const paths = piped ? named : await sourceFiles(named, onUnreadable);
  const namedFolders = piped ? [] : named.filter((path) => statSync(path).isDirectory());
  const workspaces = new Map<string, string>();
  const folderOf = (path: string): string =>
    cached(workspaces, parentOf(path) ?? path, () => workspaceOf(path, namedFolders));

  const library = await loadLibrary(
    [...new Set([...namedFolders.map((path) => workspaceOf(path, namedFolders)), ...paths.map(folderOf)])],
    flags.tips,
  );
  tuneForShortRun(paths, !hasNotes(library) && !flags.fix && !flags.diff);
  for (const problem of library.problems) warn(describeProblem(problem));
  const only = flags.only?.map((id) => tipNamed(library, id).id);
  const engine = new Engine({
    grammars: grammars(),
    library,
    project: new Project(nodeFiles),
    settingsOf,
    only,
    onProblem: (problem) => {
      warn(describeProblem(problem));
    },
  });
  const select = async (analysis: Analysis): Promise<Finding[]> => {
    const { folder } = analysis.source.file;
    const findings = (await (flags.all ? analysis.all() : analysis.diagnostics())).filter(
      ({ tip }) => !only || isAmongIds(tip, only),
    );
    return flags.since !== undefined || settingsOf(folder).onlyChangedLines ? changes.keep(findings) : findings;
  };

  const files = piped?.files ?? nodeFiles;
  let pipedResult = piped?.bytes;
  const onChange = async (change: Change): Promise<void> => {
    if (flags.diff) (await import('./patch')).printPatch(change);
    else if (piped) pipedResult = change.after.bytes;
    else
      await (await import('./write-atomically')).writeAtomically(change.path, change.after.bytes, change.before.bytes);
  };
  const hasProgress = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const advance = hasProgress ? (await import('./terminal/progress')).progressOf(paths.length) : undefined;

  const results = new ScanResults(flags, library);
  for (const path of paths) {
    advance?.();
    const place = { path, language: await languageOfFile(files, path), folder: folderOf(path) };
    if (!engine.covers(place)) {
      if (named.includes(path)) warn(`${displayPath(path)}: skipped: it is excluded, or no tip is for its language`);
      continue;
    }
    try {
      const result = await scanFile(engine, place, {
        files,
        isNamed: named.includes(path),
        onChange,
        isDryRun: flags.diff ?? false,
        select,
        all: flags.all ?? false,
        fix: flags.fix ?? flags.diff ?? false,
        unsafe: flags.unsafe ?? false,
      });
      results.add(result);
    } catch (error) {
      // One odd file in a tree should not fail a team's CI; one that was asked for by name should.
      if (!(error instanceof Refusal) || named.includes(path)) onUnreadable(path, error);
      else if (!(error instanceof Minified)) warn(`${displayPath(path)}: skipped: ${error.message}`);
    }
  }

  clearStatus();
  const { hints } = results;
  if (pipedResult && flags.fix && !flags.diff) process.stdout.write(pipedResult);
  if (format === 'sarif') printJson((await import('./sarif')).toSarif(hints, library, failed.length === 0));
  else if (format === 'text') await results.printHints();
  else printItems(format, hints, toAnnotation);
  changes.reportHidden();
  if (format === 'text') await results.printTotal();
  if (failed.length > 0) return 2;
  return hints.some(({ severity }) => SEVERITIES.indexOf(severity) <= failLevel) ? 1 : 0;
}
