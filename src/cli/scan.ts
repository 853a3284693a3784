import { existsSync, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { cached } from '../base/cache';
import { Refusal } from '../base/limits';
import { parentOf } from '../base/paths';
import { plural } from '../base/words';
import { Engine } from '../engine/engine';
import type { Analysis } from '../engine/analysis';
import type { Finding } from '../match/finding';
import { Project } from '../project/project';
import { Minified } from '../project/vendored';
import { languageOfFile } from '../project/read-source';
import { SEVERITIES } from '../tips/tip';
import { Changes } from './changes';
import { toAnnotation } from './github';
import { nodeFiles, toCorePath } from './node-files';
import type { Call } from './options';
import { causeOf, describeProblem, displayPath, printItems, printJson, UsageError, warn } from './output';
import { scanFile, type Hint } from './scan-file';
import { sourceFiles } from './source-files';
import { grammars, loadLibrary, settingsOf, tipNamed, workspaceOf } from './workspace';
import { isAmongIds } from '../tips/ids';

const MANY_FILES = 200;

/**
 * V8 takes half a second to optimise the parser, and Node waits for that before it exits. A short scan never gains it
 * back.
 */
function compileWasmQuickly(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

export async function scan({ operands, format, flags }: Call): Promise<number> {
  if (operands.length === 0) throw new UsageError('scan needs a file or a folder, such as: til scan .');
  const missing = operands.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`${missing}: no such file or directory`);
  const failLevel = SEVERITIES.findIndex((severity) => severity === flags['fail-on']);
  if (flags['fail-on'] !== undefined && failLevel < 0)
    throw new UsageError(`--fail-on takes one of ${SEVERITIES.join(', ')}, not “${flags['fail-on']}”`);

  const failed: string[] = [];
  const onUnreadable = (path: string, error: unknown): void => {
    warn(`${displayPath(path)}: ${causeOf(error)}`);
    failed.push(path);
  };
  const named = operands.map(toCorePath);
  const changes = new Changes(named, flags.since);
  const paths = await sourceFiles(named, onUnreadable);
  const namedFolders = named.filter((path) => statSync(path).isDirectory());
  if (paths.length < MANY_FILES) compileWasmQuickly();
  const workspaces = new Map<string, string>();
  const folderOf = (path: string): string =>
    cached(workspaces, parentOf(path) ?? path, () => workspaceOf(path, namedFolders));

  const library = await loadLibrary(
    [...new Set([...namedFolders.map((path) => workspaceOf(path, namedFolders)), ...paths.map(folderOf)])],
    flags.tips,
  );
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

  const hints: Hint[] = [];
  let fixCount = 0;
  for (const path of paths) {
    const place = { path, language: await languageOfFile(nodeFiles, path), folder: folderOf(path) };
    if (!engine.covers(place)) continue;
    try {
      const result = await scanFile(engine, place, {
        select,
        all: flags.all ?? false,
        fix: flags.fix ?? false,
        unsafe: flags.unsafe ?? false,
      });
      for (const hint of result.hints) hints.push(hint);
      fixCount += result.fixCount;
    } catch (error) {
      // One odd file in a tree should not fail a team's CI; one that was asked for by name should.
      if (!(error instanceof Refusal) || named.includes(path)) onUnreadable(path, error);
      else if (!(error instanceof Minified)) warn(`${displayPath(path)}: skipped: ${error.message}`);
    }
  }

  if (format === 'sarif') printJson((await import('./sarif')).toSarif(hints, library, failed.length === 0));
  else printItems(format, hints, format === 'github' ? toAnnotation : describeHint);
  changes.reportHidden();
  if (format === 'text') warn(summary(hints, flags.fix ? fixCount : undefined));
  if (failed.length > 0) return 2;
  return hints.some(({ severity }) => SEVERITIES.indexOf(severity) <= failLevel) ? 1 : 0;
}

function describeHint({ file, start, severity, message, tip, fix }: Hint): string {
  const fixNote = fix ? ` (${fix.safe ? 'safe' : 'unsafe'} fix)` : '';
  return `${file}:${start.line}:${start.column}: ${severity}: ${message} [${tip}]${fixNote}`;
}

function summary(hints: readonly Hint[], fixCount: number | undefined): string {
  const found = plural(hints.length, 'hint');
  const fixable = hints.filter(({ fix }) => fix?.safe).length;
  if (fixCount !== undefined) return `Fixed ${fixCount}; ${found} left.`;
  return fixable > 0 ? `${found}; --fix would fix ${fixable}.` : `${found}.`;
}
