// A note on what an application does everywhere is not news there.
import { cached } from '../../base/cache';
import { ifSoon } from '../../base/patience';
import type { Span } from '../../base/span';
import { tellsOfDanger } from '../old-forms/reasons';
import type { Placement, RecallContext } from '../placer';
import type { Sureness } from '../sureness';
import { isSlight } from '../worth';
import { censusOf, type Census, type Survey } from './census';
import { kindOf, PLACE_KINDS, tallyKey, type Tally } from './counter';

const LINES_PER_HOVER = { sure: 1_000, named: 2_000, likely: 10_000, unsure: 50_000 };
// So few hovers make nothing common.
const FEW_HOVERS = { sure: 2, named: 2, likely: 2, unsure: 1 };
const LONGEST_LINE = 500;
const LONGEST_USUAL_LINE = 200;
// So few say nothing by their average.
const FEW_LINES = 25;
// Longer ones are themes, bundles and dumps.
const LONGEST_EDITED_FILE = 200_000;
const FEWEST_LINES = 2_000;
const MARGIN_OF_ESTIMATE = 1.4;
// The most files that a note may mark. A fault is there to mend in each; a warning is the same lesson in all.
const MOST_FILES = { warning: 3, fault: 15 };
// What a project does more often than this, its tests included, it does on purpose.
const MOST_PLACES = 15;
const HOVER_PATIENCE_MILLISECONDS = 150;

/** Leaves out the notes that are common in the workspace, and all guesses in code that nobody edits. */
export async function weighByRarity(
  context: RecallContext,
  found: readonly Placement[],
  { survey, isAwaitedByUser }: { survey: Survey; isAwaitedByUser: boolean },
): Promise<Placement[]> {
  const { file, project } = context;
  const isEdited = found.length > 0 && looksEdited(file.text) && (await project.isHandWritten(file));
  const placements = found.filter(
    ({ reason, mark }) => reason === 'about' || (isEdited && !isMinified(file.text, mark)),
  );
  const takesMarks = isEdited && !isAwaitedByUser && placements.some(({ worth }) => worth !== undefined);
  const needsCensus = takesMarks || placements.some(({ reason }) => reason !== 'about');
  const taking = needsCensus && file.folder !== undefined ? censusOf(context, file.folder, survey) : undefined;
  const census = await (taking && isAwaitedByUser ? ifSoon(taking, HOVER_PATIENCE_MILLISECONDS) : taking);
  const isEvidence = census !== undefined && census.lines >= FEWEST_LINES;
  const counted = new Map<string, number>();
  const timesInFile = (mark: Span): number => {
    const token = tokenAt(file.text, mark);
    return cached(counted, token, () => file.text.split(token).length - 1);
  };
  return placements.flatMap((placement) => {
    if (census?.definitions.hasNamesakeOf(placement)) return [];
    const worth = takesMarks ? placement.worth : undefined;
    if (!isEvidence) return { ...placement, worth };
    const tally = tallyOf(placement, census, file.text, timesInFile);
    if (placement.reason !== 'about' && isCommon(tally, census, placement.sureness)) return [];
    const files = tally.files / census.share;
    const isHabit = placement.reason !== 'about' && tally.hovers / census.share > MOST_PLACES;
    const isMarked = !isHabit && worth !== undefined && !isSlight(worth) && files <= mostFiles(placement);
    return { ...placement, worth: isMarked ? worth / Math.sqrt(Math.max(1, files)) : undefined };
  });
}

/** An old form goes by its own count. The note's other places make way for it. */
function tallyOf(placement: Placement, census: Census, text: string, timesAt: (mark: Span) => number): Tally {
  const { tip, reason, mark, isKnown } = placement;
  const kinds = PLACE_KINDS.slice(0, PLACE_KINDS.indexOf(kindOf(placement)) + 1);
  const tallies = kinds.map((kind) => census.tallies.get(tallyKey(tip.id, kind)));
  const own = tallies.pop();
  const ahead = tallies.reduce((sum, tally) => sum + (tally?.hovers ?? 0), 0);
  if (reason === 'old form' && own) return { ...own, hovers: own.hovers + ahead };
  // How common its word is says nothing of so narrow a form.
  if (isKnown) return { hovers: 0, files: 0 };
  // What the surveyed files did not have may fill the others, such as this one.
  const elsewhere = own?.hovers ?? census.frequentNames.get(text.slice(mark.start, mark.end)) ?? 0;
  const hovers = Math.max(elsewhere, census.isExact ? 0 : timesAt(mark));
  return { hovers: hovers + ahead, files: own?.files ?? 0 };
}

/** With the signs that set `:is(` apart from the word. */
function tokenAt(text: string, { start, end }: Span): string {
  return text.slice(start - Number(/[.:@]/.test(text.charAt(start - 1))), end + Number(text[end] === '('));
}

/** Some minifiers break their lines. */
function looksEdited(text: string): boolean {
  if (text.length > LONGEST_EDITED_FILE) return false;
  return text.length <= LONGEST_USUAL_LINE * Math.max(FEW_LINES, text.split('\n').length);
}

function isMinified(text: string, { start }: Span): boolean {
  const [before, after] = [
    text.slice(Math.max(0, start - LONGEST_LINE), start),
    text.slice(start, start + LONGEST_LINE),
  ];
  return before.length - before.lastIndexOf('\n') + `${after}\n`.indexOf('\n') > LONGEST_LINE;
}

function isCommon({ hovers }: Tally, { lines, isExact }: Census, sureness: Sureness = 'sure'): boolean {
  if (sureness === 'doubtful') return true;
  return (
    hovers * (isExact ? 1 : MARGIN_OF_ESTIMATE) > Math.max(FEW_HOVERS[sureness], lines / LINES_PER_HOVER[sureness])
  );
}

function mostFiles({ reason, isFault = false, tip: { note } }: Placement): number {
  const isDanger = reason === 'old form' && note !== undefined && tellsOfDanger(note);
  return reason === 'about' || isFault || isDanger ? MOST_FILES.fault : MOST_FILES.warning;
}
