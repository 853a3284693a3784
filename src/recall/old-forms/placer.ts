// Notes on the code that they replace.
import { cached } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import { touches, type Span } from '../../base/span';
import type { Match } from '../../match/match';
import type { Grammars } from '../../syntax/grammars';
import type { Language } from '../../syntax/language';
import type { Layer } from '../../syntax/source';
import type { Library } from '../../tips/library';
import type { PlainNote, Tip } from '../../tips/tip';
import { isImportedIn, isInProject } from '../file-packages';
import type { Placement, Placer, RecallContext } from '../placer';
import type { Tie } from '../subjects/clues';
import { tiesOf } from '../subjects/libraries';
import { isTestFile, isTitleOnTests, touchesTests } from '../test-files';
import { contrastsOf, mayContrastIn } from './contrasts';
import { RETIRED } from './cues';
import { formOf, matchesOf } from './derive';
import type { OldForm } from './form';
import { readerOf } from './kin';
import { formLeads } from './leads';
import { isPassedThrough } from './names';

const covered = new WeakMap<Library, Map<Language, boolean>>();
const ties = new WeakMap<PlainNote, Map<Language, Tie[]>>();

function covers(library: Library, language: Language): boolean {
  return cached(
    cached(covered, library, () => new Map()),
    language,
    () => library.tips.some(({ note }) => note && mayContrastIn(note, language)),
  );
}

function isCovered(library: Library, host: Language): boolean {
  return [host, host.quotes?.language].some((inner) => inner && covers(library, inner));
}

export const FORM_PLACER: Placer = {
  covers,

  async needsTree(context, code) {
    const { language } = code;
    return isCovered(context.library, language) && (await formLeads(context, code)).length > 0;
  },

  async place(context, source, layer, span) {
    const placements: Placement[] = [];
    if (!isReadable(layer) || !isCovered(context.library, layer.language)) return placements;
    for (const { tip, form, places } of await formLeads(context, layer)) {
      if (shouldPause()) await pause();
      if (!(await suitsFile(tip, form, layer, context))) continue;
      const { subject, replacement, keys, known } = form;
      const isKnown = known !== undefined;
      const isFault = isKnown && !known.isWide && !known.isLongWay;
      const shared = { tip, reason: 'old form', subject, replacement, keys, isKnown, isFault } as const;
      for (const match of matchesOf(form, source, layer, places)) {
        const mark = markOf(match);
        const worth = isWorthMark(tip, form, match) ? form.worth : undefined;
        if (!span || touches(mark, span)) placements.push({ ...shared, mark, worth, rank: worth ?? 0 });
      }
    }
    return placements;
  },

  async appearances(tip, _, grammars) {
    const forms = grammars ? await oldFormsOf(tip, grammars) : [];
    return forms.map(({ subject, language }) => ({ code: subject, languages: [language.id] }));
  },
};

/** A test does on purpose what a note warns of, such as calling a private method. Another library has other ways. */
async function suitsFile(
  { note }: Tip,
  { known, trigger }: OldForm,
  layer: Layer,
  context: RecallContext,
): Promise<boolean> {
  const { language } = layer;
  if (!note) return true;
  const isForTests = known ? isTitleOnTests(note.title) : touchesTests(note);
  if (!isForTests && (await isTestFile(context))) return false;
  for (const { packages } of librariesOf(note, language))
    if (!isImportedIn(layer, packages) && !(await isInProject(context, language, packages, true))) return false;
  return context.project.meets(context.file, language.id, trigger.requires);
}

function librariesOf(note: PlainNote, language: Language): Tie[] {
  return cached(
    cached(ties, note, () => new Map()),
    language,
    () => (language.recall ? tiesOf(note, [], language.recall) : []),
  );
}

function isWorthMark({ title }: Tip, form: OldForm, { node }: Match): boolean {
  if (!node || form.known) return true;
  return (RETIRED.test(title) || !isPassedThrough(form, node, form.language)) && (form.isWorthAt?.(node) ?? true);
}

/** A line under one `?` can be neither seen nor pointed at, so such a shape is marked up to the end of its first line. */
function markOf({ mark, start, end, source: { text } }: Match): Span {
  if (/\w/.test(text.slice(mark.start, mark.end))) return mark;
  const lineBreak = text.slice(start, end).search(/[\r\n]/);
  return { start, end: lineBreak < 0 ? end : start + lineBreak };
}

/** Code with a grammar and no tree had no lead. */
function isReadable({ root, language }: Layer): boolean {
  return root !== undefined || !language.grammar;
}

/** With `language`, only those that code in it can hold, so that no other grammar is loaded. */
export async function oldFormsOf(tip: Tip, grammars: Grammars, language?: Language): Promise<OldForm[]> {
  const forms = new Map<string, OldForm>();
  for (const contrast of contrastsOf(tip)) {
    const reader = language ? readerOf(contrast.language, language) : contrast.language;
    const form = tip.note && reader && (await formOf(contrast, reader, tip.note, grammars));
    if (form) cached(forms, JSON.stringify(form.keys), () => form);
  }
  return [...forms.values()];
}

/** A note that replaces something is not needed on the code that already follows it. */
export async function withoutMarksOnNewForms(
  placements: readonly Placement[],
  grammars: Grammars,
  language: Language,
): Promise<Placement[]> {
  const kept: Placement[] = [];
  for (const placement of placements) {
    const isGuessedMark = placement.reason === 'subject' && placement.worth !== undefined;
    const hasOldForm = isGuessedMark && (await oldFormsOf(placement.tip, grammars, language)).length > 0;
    kept.push(hasOldForm ? { ...placement, worth: undefined } : placement);
  }
  return kept;
}
