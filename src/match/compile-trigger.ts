import { cached } from '../base/cache';
import { Refusal } from '../base/limits';
import { languageOfPath } from '../languages';
import { blankOut, scanComments } from '../syntax/comments';
import type { Grammar } from '../syntax/grammar';
import type { Language } from '../syntax/language';
import { lineOfKey, TipError, type Trigger } from '../tips/tip';
import type { Checks } from './condition';
import type { Finder } from './match';
import { compileRegex } from './regex';
import { named, ruleFinder } from './rule-finder';
import { codeOf, textFinder } from './text-finder';

export interface Compiling {
  readonly language: Language;
  /** Only a `rule` needs it. */
  readonly grammar: Grammar | undefined;
  readonly checks: Checks;
  /** Set for built-in tips, whose expressions are known to be valid. */
  readonly isChecked?: boolean;
}

const compiled = new WeakMap<Trigger, Map<string, Finder | TipError>>();

/** Compiles once for each grammar, however often the library around the trigger changes. */
export function finderFor(trigger: Trigger, compiling: Compiling): Finder | TipError {
  return cached(
    cached(compiled, trigger, () => new Map()),
    compiling.grammar?.name ?? compiling.language.id,
    () => {
      try {
        return compile(trigger, compiling);
      } catch (error) {
        if (error instanceof TipError) return error;
        // An absurd pattern can nest past a limit or fault the parser; that is the tip's fault, not the open file's.
        if (error instanceof Refusal || error instanceof RangeError)
          return new TipError(trigger.line, `The trigger cannot be compiled: ${error.message}`);
        throw error;
      }
    },
  );
}

function compile(trigger: Trigger, { language, grammar, checks, isChecked = false }: Compiling): Finder {
  if (trigger.rewrite !== undefined) named(checks.rewrites, trigger.rewrite, 'rewrite', lineOfKey(trigger, 'rewrite'));
  const finder = trigger.rule
    ? ruleFinder(trigger, trigger.rule, grammar ?? lacksGrammar(trigger, language), checks, isChecked)
    : textFinder(trigger, trigger.text ?? '', isChecked);
  return unlessConfig(unlessText(finder, trigger, isChecked), trigger, isChecked);
}

function unlessConfig(finder: Finder, trigger: Trigger, isChecked: boolean): Finder {
  const options = { line: lineOfKey(trigger, 'unlessConfig'), isByLine: true, isChecked };
  const settings = Object.entries(trigger.unlessConfig ?? {}).map(([path, source]) => ({
    path,
    regex: compileRegex(source, options),
  }));
  if (settings.length === 0) return finder;
  return {
    ...finder,
    async holdsInProject(match, project) {
      for (const { path, regex } of settings) {
        const { comments } = languageOfPath(path);
        const texts = await project.textsAt(match.source.file, path);
        // Most files lack the setting, which spares looking for their comments.
        if (texts.some((text) => regex().test(text) && regex().test(blankOut(text, scanComments(text, comments)))))
          return false;
      }
      return finder.holdsInProject?.(match, project) ?? true;
    },
  };
}

function unlessText(finder: Finder, trigger: Trigger, isChecked: boolean): Finder {
  if (trigger.unlessText === undefined) return finder;
  const unless = compileRegex(trigger.unlessText, {
    line: lineOfKey(trigger, 'unlessText'),
    isByLine: true,
    isChecked,
  });
  return {
    ...finder,
    find(source, layer, places, kept) {
      const matches = finder.find(source, layer, places, kept);
      return matches.length > 0 && unless().test(codeOf(layer)) ? [] : matches;
    },
  };
}

function lacksGrammar({ line }: Trigger, { id }: Language): never {
  throw new TipError(line, `\`rule\` needs a grammar, and none is bundled for ${id}. Use \`text\` instead`);
}
