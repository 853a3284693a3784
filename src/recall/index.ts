// Plain notes: where they come back, by all the ways that there are.
import { groupBy } from '../base/group';
import type { Span } from '../base/span';
import { languageNamed } from '../languages';
import type { Place } from '../project/project';
import type { Grammars } from '../syntax/grammars';
import { languagesInside, type EmbeddedCode, type Language } from '../syntax/language';
import { Source, type Layer } from '../syntax/source';
import type { Library } from '../tips/library';
import type { Tip } from '../tips/tip';
import { censusOf, type Workspace } from './census/census';
import { weighByRarity } from './census/rarity';
import { COMMAND_PLACER } from './commands/placer';
import { withoutIdleMarks } from './idle-marks';
import { FORM_PLACER, withoutMarksOnNewForms } from './old-forms/placer';
import type { Appearance, Placement, Placer, RecallContext } from './placer';
import { API_PLACER } from './places/placer';
import { TERM_PLACER } from './terms/placer';

const PLACERS: readonly Placer[] = [FORM_PLACER, API_PLACER, TERM_PLACER, COMMAND_PLACER];

/** False only if no note can appear in code of this language. */
export function hasNotesFor(library: Library, language: Language): boolean {
  return PLACERS.some((placer) => placer.covers(library, language));
}

function hasNotesInside(library: Library, language: Language): boolean {
  return languagesInside(language).some((inner) => hasNotesFor(library, inner));
}

/** Once this is done, placing the notes of a whole file there does not wait for the workspace to be read. */
export async function takeCensus(workspace: Workspace, { folder, language }: Place): Promise<void> {
  const { library } = workspace;
  if (folder !== undefined && library.tips.some(({ note }) => note) && hasNotesInside(library, language))
    await censusOf(workspace, folder, survey);
}

export async function notesNeedTree(context: RecallContext, code: EmbeddedCode): Promise<boolean> {
  for (const placer of PLACERS) if (await placer.needsTree(context, code)) return true;
  return false;
}

/** A list for each token, best first. */
export async function placeNotes(
  context: RecallContext,
  source: Source,
  layer: Layer,
  span?: Span,
): Promise<Placement[][]> {
  const found = await placeByAll(context, source, layer, span);
  const placements = await weighByRarity(context, found, { survey, isAwaitedByUser: span !== undefined });
  const isOldForm = ({ reason }: Placement): number => Number(reason === 'old form');
  const ranked = placements.sort((a, b) => isOldForm(b) - isOldForm(a) || b.rank - a.rank);
  return [...groupBy(ranked, ({ mark }) => mark.start).values()];
}

async function placeByAll(context: RecallContext, source: Source, layer: Layer, span?: Span): Promise<Placement[]> {
  const placements: Placement[][] = [];
  for (const placer of PLACERS) placements.push(await placer.place(context, source, layer, span));
  return withoutMarksOnNewForms(await withoutIdleMarks(context, placements.flat()), context.grammars, layer.language);
}

async function survey(context: RecallContext): Promise<Placement[]> {
  const { file, grammars, library } = context;
  if (!hasNotesInside(library, file.language)) return [];
  const source = await Source.parse(file, grammars, { wantsTree: (code) => notesNeedTree(context, code) });
  try {
    const placements: Placement[][] = [];
    for (const layer of source.layers) placements.push(await placeByAll(context, source, layer));
    return placements.flat();
  } finally {
    source.dispose();
  }
}

/** Where a note appears, best first. A tip with a trigger of its own has no such places. */
export async function appearsOn(tip: Tip, library: Library, grammars?: Grammars): Promise<Appearance[]> {
  return (await Promise.all(PLACERS.map((placer) => placer.appearances(tip, library, grammars)))).flat();
}

/** One sentence of Markdown, or nothing. */
export function describeAppearances(appearances: readonly Appearance[]): string {
  const places = appearances.map(
    ({ code, languages }) => `\`${code}\` (${languages.map((id) => languageNamed(id).title).join(', ')})`,
  );
  return places.length > 0 ? `Appears when you hover over ${[...new Set(places)].join(', ')}.` : '';
}
