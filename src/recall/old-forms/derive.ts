import { cached } from '../../base/cache';
import { Refusal } from '../../base/limits';
import type { Span } from '../../base/span';
import { findWithinLimits } from '../../match/find-within-limits';
import { finderFor } from '../../match/compile-trigger';
import type { Finder, Match } from '../../match/match';
import type { Grammar } from '../../syntax/grammar';
import type { Grammars } from '../../syntax/grammars';
import type { Language } from '../../syntax/language';
import { Source, type Layer } from '../../syntax/source';
import { TipError, type PlainNote } from '../../tips/tip';
import { WORTH } from '../worth';
import type { Contrast } from './contrasts';
import { oldForm, type OldForm } from './form';
import { asCalledNames, isName, isOfNames, namedForm } from './names';
import { shapesOf } from './shapes';
import { splicesOf } from './splices';
import { swapsOf } from './swaps';

const NO_CHECKS = { conditions: {}, rewrites: {} };
const READINGS = [splicesOf, swapsOf, shapesOf];

const derived = new WeakMap<Contrast, Map<Language, Promise<OldForm | undefined>>>();

/** Reads the examples as code in `language`, which loads its grammar and no other. */
export function formOf(
  contrast: Contrast,
  language: Language,
  note: PlainNote,
  grammars: Grammars,
): Promise<OldForm | undefined> {
  const byLanguage = cached(derived, contrast, () => new Map<Language, Promise<OldForm | undefined>>());
  return cached(byLanguage, language, async () => {
    try {
      return await derive({ ...contrast, language, writtenIn: contrast.language }, note, grammars);
    } catch (error) {
      // A note that is too much for the parser is a note without an old form.
      if (error instanceof Refusal || error instanceof TipError || error instanceof RangeError) return undefined;
      byLanguage.delete(language);
      throw error;
    }
  });
}

async function derive(contrast: Contrast, note: PlainNote, grammars: Grammars): Promise<OldForm | undefined> {
  const { known } = contrast;
  if (known) {
    const worth = known.isWide ? undefined : WORTH[known.isLongWay ? 'longWay' : 'fault'];
    return { ...oldForm(contrast, known.finds, known.old, known.fresh, worth), known };
  }
  if (isOfNames(contrast)) return namedForm(contrast, note);
  if (!contrast.language.grammar) {
    const names = asCalledNames(contrast);
    return names && namedForm(names, note);
  }
  const { language } = contrast;
  const shape = await withExample(contrast.old, language, grammars, (old, before) =>
    withExample(contrast.fresh, language, grammars, (fresh, after) =>
      READINGS.flatMap((read) => [...read(before, after, contrast, note)]).find(
        (form) =>
          (form.isProven === true || matchesOf(form, old, before).length > 0) &&
          matchesOf(form, fresh, after).length === 0,
      ),
    ),
  );
  const isNameForCode = contrast.isInline && isName(contrast.old) && /\w/.test(contrast.fresh);
  return shape ?? (isNameForCode ? namedForm(contrast, note) : undefined);
}

async function withExample<Result>(
  text: string,
  language: Language,
  grammars: Grammars,
  look: (source: Source, layer: Layer) => Result | Promise<Result>,
): Promise<Result> {
  const source = await Source.parse({ path: '/example', language, text: `${text}\n` }, grammars);
  try {
    return await look(source, source.layers.find(({ root }) => root) ?? (source.layers[0] as Layer));
  } finally {
    source.dispose();
  }
}

export function finderOf({ trigger }: OldForm, language: Language, grammar: Grammar | undefined): Finder | undefined {
  const finder = finderFor(trigger, { language, grammar, checks: NO_CHECKS });
  return finder instanceof TipError ? undefined : finder;
}

/** A form that is not valid in this dialect, or too costly, matches nowhere. */
export function matchesOf(form: OldForm, source: Source, layer: Layer, places?: readonly Span[]): Match[] {
  const finder = finderOf(form, layer.language, layer.parsed?.grammar);
  return finder ? findWithinLimits(finder, source, layer, places) : [];
}
