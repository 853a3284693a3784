import { cached, lazy } from './base/cache';
import { Analysis, type Tier } from './match/analysis';
import { hasNotesFor, subjectIndex } from './match/derived/subject-index';
import { matchesGlobs } from './match/file-filter';
import { appliesTo, indexTriggers, type TriggerIndex } from './match/trigger-index';
import type { Project } from './project/project';
import { embeddedLanguageOf } from './syntax/embedded';
import type { Grammars } from './syntax/grammars';
import { familyOf, grammarOf } from './syntax/languages';
import { Source, type SourceFile } from './syntax/source';
import type { Library } from './tips/library';
import { problemIn, type Problem, type Tip, type TipError, type Trigger } from './tips/tip';

export interface EngineOptions {
  readonly grammars: Grammars;
  readonly library: Library;
  readonly project: Project;
  /** Hears once of each tip whose trigger turns out to be broken when it is compiled or run. */
  readonly onProblem: (problem: Problem) => void;
}

/** Joins the tips to the parser. The editor and the command line each make a new one when the tips or the project change. */
export class Engine {
  private readonly indexes = new Map<string, Promise<TriggerIndex>>();
  private readonly brokenTips = new Set<Tip>();
  private readonly coveredLanguages = lazy(() => new Set(this.options.library.tips.flatMap((tip) => tip.triggers.flatMap(({ languages }) => languages))));

  constructor(readonly options: EngineOptions) {}

  /** Whether any tip could fire in a file of this language. Other files need not be read or parsed. */
  knows(language: string): boolean {
    if (hasNotesFor(this.options.library, language)) return true;
    const covered = this.coveredLanguages();
    return embeddedLanguageOf(language) !== undefined || (language === 'ruby' && covered.has('sql')) || familyOf(language).some((name) => covered.has(name));
  }

  /** The caller disposes of the analysis's source. */
  async analyze(file: SourceFile, previous?: Source): Promise<Analysis> {
    return new Analysis(await Source.parse(file, this.options.grammars, previous), {
      indexFor: (layer, tier) => this.indexFor(file, layer.language, tier),
      subjects: () => subjectIndex(this.options.library, file.folder),
      severityOf: async (_tip, trigger, layer) => ((await this.isForFile(trigger, file, layer.language)) ? trigger.severity : undefined),
      onBroken: this.onBroken,
    });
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

  private indexFor(file: SourceFile, language: string, tier: Tier): Promise<TriggerIndex> {
    return cached(this.indexes, `${tier} ${language} ${file.language} ${file.folder ?? ''}`, () => {
      const triggers = [...this.options.library.forFolder(file.folder).values()]
        .flatMap((tip) => tip.triggers.map((trigger) => ({ tip, trigger })))
        .filter(({ trigger }) => (trigger.severity === 'hover') === (tier === 'hover') && appliesTo(trigger, { language, fileLanguage: file.language }));
      const grammar = grammarOf(language);
      return indexTriggers(triggers, language, () => grammar && this.options.grammars.load(grammar), this.onBroken);
    });
  }

  private async isForFile({ files, ignores, requires, unlessFile }: Trigger, file: SourceFile, language: string): Promise<boolean> {
    const { project } = this.options;
    if (files.length + ignores.length > 0) {
      const paths = await project.relativePaths(file);
      if ((files.length > 0 && !matchesGlobs(files, paths)) || matchesGlobs(ignores, paths)) return false;
    }
    for (const neighbour of unlessFile) if (await project.hasNeighbour(file, neighbour)) return false;
    return project.meets(file, language, requires);
  }

  private readonly onBroken = (tip: Tip, error: TipError): void => {
    if (!this.brokenTips.has(tip)) this.options.onProblem(problemIn(tip.file, error));
    this.brokenTips.add(tip);
  };
}
