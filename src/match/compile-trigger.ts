import { cached } from '../base/cache';
import { Refusal } from '../base/limits';
import { REWRITES } from '../fix/rewrites';
import type { Grammar } from '../syntax/grammar';
import { lineOfKey, TipError, type Trigger } from '../tips/tip';
import type { Finder } from './match';
import { named, ruleFinder } from './rule-finder';

const compiled = new WeakMap<Trigger, Map<string, Finder | TipError>>();

/** Compiles once for each grammar, however often the library around the trigger changes. */
export function finderFor(trigger: Trigger, language: string, grammar: Grammar | undefined): Finder | TipError {
  return cached(cached(compiled, trigger, () => new Map()), grammar?.name ?? language, () => {
    try {
      return compile(trigger, language, grammar);
    } catch (error) {
      if (error instanceof TipError) return error;
      // An absurd pattern can nest past a limit or fault the parser; that is the tip's fault, not the open file's.
      if (error instanceof Refusal || error instanceof RangeError) return new TipError(trigger.line, `The trigger cannot be compiled: ${error.message}`);
      throw error;
    }
  });
}

function compile(trigger: Trigger, language: string, grammar: Grammar | undefined): Finder {
  if (trigger.rewrite !== undefined) named(REWRITES, trigger.rewrite, 'rewrite', lineOfKey(trigger, 'rewrite'));
  if (!grammar || !trigger.rule) throw new TipError(trigger.line, `\`rule\` needs a grammar, and none is bundled for ${language}`);
  return ruleFinder(trigger, trigger.rule, grammar);
}
