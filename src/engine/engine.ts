import { cached, lazy } from '../base/cache';
import { LIMITS } from '../base/limits';
import { below } from '../base/paths';
import { Analysis, type AnalysisContext } from './analysis';
import { recallFor } from '../recall/on-demand';
import { matchesGlobs } from '../match/file-filter';
import { refocus, type Focus } from '../match/rematch';
import { IGNORE_KEYWORD } from './mute/directives';
import { DEFAULT_SETTINGS, isExcluded, levelOf, outerFolders, type Settings } from './mute/settings';
import type { Project } from '../project/project';
import type { Grammars } from '../syntax/grammars';
import { languagesInside, type EmbeddedCode, type Language } from '../syntax/language';
import { TriggerIndexes, type Tier } from './trigger-indexes';
import { codeIn, Source, type SourceFile } from '../syntax/source';
import type { Library } from '../tips/library';
import { problemIn, type Problem, type Severity, type Tip, type TipError, type Trigger } from '../tips/tip';
import { isAmongIds } from '../tips/ids';

export interface EngineOptions {
  readonly grammars: Grammars;
  readonly library: Library;
  readonly project: Project;
  readonly settingsOf?: (folder: string | undefined) => Settings;
  /** Ids. Other tips' triggers are then not tried at all. */
  readonly only?: readonly string[];
  /** Hears once of each tip whose trigger turns out to be broken when it is compiled or run. */
  readonly onProblem: (problem: Problem) => void;
}

/** Joins the tips to the parser. The editor and the command line each make a new one when the tips, the project or the settings change. */
export class Engine {
  private readonly indexes: TriggerIndexes;
  private readonly settings = new Map<string | undefined, Settings>();
  private readonly focuses = new WeakMap<Source, Focus | undefined>();
  private readonly brokenTips = new Set<Tip>();
  private readonly coveredLanguages = lazy(
    () => new Set(this.options.library.tips.flatMap((tip) => tip.triggers.flatMap(({ languages }) => languages))),
  );

  constructor(readonly options: EngineOptions) {
    this.indexes = new TriggerIndexes({
      ...options,
      levelOf: ({ tip, trigger }, folder) =>
        !options.only || isAmongIds(tip, options.only) ? levelOf(this.settingsOf(folder), tip, trigger) : 'off',
      onBroken: this.onBroken,
    });
  }

  /** Whether any tip could fire in this file. Other files need not be read or parsed. */
  covers({ path, language, folder }: Omit<SourceFile, 'text'>): boolean {
    if (isExcluded(this.settingsOf(folder), folder, path)) return false;
    return languagesInside(language).some(
      (inner) =>
        this.coveredLanguages().has(inner.id) ||
        recallFor(this.options.library)?.hasNotesFor(this.options.library, inner),
    );
  }

  /** The caller disposes of the analysis's source. */
  async analyze(file: SourceFile, previous?: Source): Promise<Analysis> {
    const wantsTree = (code: EmbeddedCode): Promise<boolean> => this.needsTree(file, code);
    const source = await Source.parse(file, this.options.grammars, { previous, wantsTree });
    const { focus, rematch } = previous ? refocus(source, previous, this.focuses.get(previous)) : {};
    this.focuses.set(source, focus);
    const context: AnalysisContext = {
      ...this.options,
      file,
      indexFor: (layer, tier) => this.indexes.compiled(file, layer.language, tier),
      severityOf: (tip, trigger, layer) => this.severityOf(tip, trigger, file, layer.language),
      onBroken: this.onBroken,
    };
    return new Analysis(source, context, rematch);
  }

  /** False if the file can have no diagnostic, which for many files shows without a parse. */
  async mayHaveDiagnostics(file: SourceFile): Promise<boolean> {
    if (file.text.length > LIMITS.sourceCharacters || file.text.includes(IGNORE_KEYWORD)) return true;
    for (const code of codeIn(file)) if (await this.hasLead(file, code, 'diagnostic')) return true;
    return false;
  }

  /** An analysis's `notes` and `all` wait for this, which can take seconds the first time in a folder. */
  async prepareNotes(place: Omit<SourceFile, 'text'>): Promise<void> {
    if (this.covers(place)) await recallFor(this.options.library)?.takeCensus(this.options, place);
  }

  /** For one look at a file. */
  async inspect<Result>(file: SourceFile, look: (analysis: Analysis) => Promise<Result>): Promise<Result> {
    const analysis = await this.analyze(file);
    try {
      return await look(analysis);
    } finally {
      analysis.source.dispose();
    }
  }

  /** A grammar costs time and memory, so code in which nothing could be found is not parsed. */
  private async needsTree(file: SourceFile, code: EmbeddedCode): Promise<boolean> {
    if (code.language.grammar?.guidesText && code.text.includes(IGNORE_KEYWORD)) return true;
    if ((await this.hasLead(file, code, 'diagnostic')) || (await this.hasLead(file, code, 'hover'))) return true;
    return recallFor(this.options.library)?.notesNeedTree({ ...this.options, file }, code) ?? false;
  }

  private async hasLead(file: SourceFile, code: EmbeddedCode, tier: Tier): Promise<boolean> {
    for await (const trigger of this.indexes.withLeads(file, code, tier))
      if (await this.isForFile(trigger, file, code.language)) return true;
    return false;
  }

  private settingsOf(folder: string | undefined): Settings {
    return cached(this.settings, folder, () => this.options.settingsOf?.(folder) ?? DEFAULT_SETTINGS);
  }

  private async severityOf(
    tip: Tip,
    trigger: Trigger,
    file: SourceFile,
    language: Language,
  ): Promise<Severity | undefined> {
    const level = levelOf(this.settingsOf(file.folder), tip, trigger);
    if (tip.origin === 'builtin' && !(await this.options.project.welcomes(file, trigger.requires))) return undefined;
    return level !== 'off' && (await this.isForFile(trigger, file, language)) ? level : undefined;
  }

  private async isForFile(
    { files, ignores, requires, unlessFile, unlessUses = [] }: Trigger,
    file: SourceFile,
    language: Language,
  ): Promise<boolean> {
    const { project } = this.options;
    if (files.length + ignores.length > 0) {
      const fromOuter = outerFolders(this.settingsOf(file.folder)).flatMap((folder) => below(folder, file.path) ?? []);
      const paths = [...(await project.relativePaths(file)), ...fromOuter];
      if ((files.length > 0 && !matchesGlobs(files, paths)) || matchesGlobs(ignores, paths)) return false;
    }
    for (const neighbour of unlessFile) if (await project.hasNeighbour(file, neighbour)) return false;
    for (const name of unlessUses) if (await project.uses(file, language.id, name)) return false;
    return project.meets(file, language.id, requires);
  }

  private readonly onBroken = (tip: Tip, error: TipError): void => {
    if (!this.brokenTips.has(tip)) this.options.onProblem(problemIn(tip.file, error));
    this.brokenTips.add(tip);
  };
}
