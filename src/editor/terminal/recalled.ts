import * as vscode from 'vscode';
import { readShownToday } from '../../engine/mute/shown-today';
import type { RunNote } from '../../recall/terminal/run-notes';
import { Disposables } from '../disposables';
import type { LearnedStore } from '../hints/learned-store';
import type { TipStore } from '../library/tip-store';
import { inBackground } from '../log';
import { isTurnedOff } from '../settings';
import { runNotesOf } from './run-notes';
import type { PlacedRun, Runs } from './runs';
import { isTerminalOn } from './setting';

const SHOWN_KEY = 'til.shownToday';
const MOST_RECENT = 6;

/** The notes that the terminal has brought back. */
export class Recalled extends Disposables {
  private readonly changes = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changes.event;
  private notes: readonly RunNote[] = [];
  private ofLastCommand: RunNote | undefined;
  private starts = 0;

  constructor(
    runs: Runs,
    private readonly tips: TipStore,
    private readonly learned: LearnedStore,
    private readonly state: vscode.Memento,
  ) {
    super();
    const announce = (): void => {
      if (!isTerminalOn()) this.notes = [];
      this.changes.fire();
    };
    this.own(
      vscode.Disposable.from(
        runs.onDidStart(() => {
          this.starts++;
          this.ofLastCommand = undefined;
          announce();
        }),
        runs.onDidEnd((run) => {
          inBackground(this.recall(run));
        }),
        learned.onDidChange(announce),
        vscode.workspace.onDidChangeConfiguration((change) => {
          if (change.affectsConfiguration('til')) announce();
        }),
      ),
    );
  }

  /** Newest first. */
  get recent(): RunNote[] {
    return this.notes.filter((note) => this.isWanted(note));
  }

  /** The best for the command that ran last. */
  get current(): RunNote | undefined {
    return this.recent.find((note) => note === this.ofLastCommand);
  }

  private isWanted({ tip }: RunNote, folder?: string): boolean {
    return !this.learned.has(tip) && !isTurnedOff(tip, folder);
  }

  private async recall(run: PlacedRun): Promise<void> {
    const { starts } = this;
    const index = await runNotesOf(this.tips, run.folder);
    const shown = readShownToday(this.state.get(SHOWN_KEY), new Date());
    // Filtered last, so that running a command again does not bring up the next best.
    const found = index
      .find(run, (note) => this.isWanted(note, run.folder))
      .filter(({ tip, reason }) => reason === 'error' || !shown.notes.includes(tip.id));
    if (found.length === 0) return;
    const older = this.notes.filter(({ tip }) => !found.some((note) => note.tip.id === tip.id));
    this.notes = [...found, ...older].slice(0, MOST_RECENT);
    if (starts === this.starts) this.ofLastCommand = found[0];
    this.changes.fire();
    const ids = found.filter(({ reason }) => reason === 'command').map(({ tip }) => tip.id);
    if (ids.length > 0) await this.state.update(SHOWN_KEY, { ...shown, notes: [...shown.notes, ...ids] });
  }
}
