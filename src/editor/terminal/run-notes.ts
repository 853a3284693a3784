import { pause } from '../../base/pacer';
import type { RunNotes } from '../../recall/terminal/run-notes';
import type { TipStore } from '../library/tip-store';

/** In a turn of its own, so that a terminal that is open at the start adds nothing to activation. */
export async function runNotesOf(tips: TipStore, folder?: string): Promise<RunNotes> {
  const { RunNotes } = await pause().then(() => import('../../recall/terminal/run-notes'));
  return RunNotes.of(await tips.library(), folder);
}
