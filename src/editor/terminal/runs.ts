import * as vscode from 'vscode';
import { OutputEnds } from '../../recall/terminal/output-ends';
import type { Run } from '../../recall/terminal/run-notes';
import { Disposables } from '../disposables';
import type { TipStore } from '../library/tip-store';
import { folderOf } from '../locations';
import { inBackground } from '../log';
import { drain } from './drain';
import { runNotesOf } from './run-notes';
import { isTerminalOn, TERMINAL_SETTING } from './setting';
import { onExecutions, type Execution, type ExecutionEvent } from './shell-events';

export interface PlacedRun extends Run {
  /** The workspace folder that it ran in. */
  readonly folder: string | undefined;
}

/** The commands that run in VS Code's terminals. It keeps the last of each terminal, in memory. */
export class Runs extends Disposables {
  private readonly starts = this.own(new vscode.EventEmitter<void>());
  readonly onDidStart = this.starts.event;
  private readonly ends = this.own(new vscode.EventEmitter<PlacedRun>());
  readonly onDidEnd = this.ends.event;
  private readonly outputs = new WeakMap<Execution, Promise<OutputEnds>>();
  private latest = new WeakMap<vscode.Terminal, PlacedRun>();
  /** Reading has to begin as the command starts, so this is worked out ahead. */
  private isReading = false;
  private surveys = 0;

  constructor(private readonly tips: TipStore) {
    super();
    const events = onExecutions(
      (event) => {
        this.start(event);
      },
      (event) => {
        inBackground(this.end(event));
      },
    );
    if (!events) return;
    const survey = (): void => {
      inBackground(this.survey());
    };
    this.own(events);
    this.own(tips.onDidChange(survey));
    this.own(vscode.window.onDidOpenTerminal(survey));
    this.own(
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(TERMINAL_SETTING)) survey();
      }),
    );
    survey();
  }

  lastIn(terminal: vscode.Terminal): PlacedRun | undefined {
    return this.latest.get(terminal);
  }

  private async survey(): Promise<void> {
    const thisSurvey = ++this.surveys;
    const isWanted = isTerminalOn() && vscode.window.terminals.length > 0;
    const isReading = isWanted && (await runNotesOf(this.tips)).hasOwnNotes;
    if (thisSurvey !== this.surveys) return;
    this.isReading = isReading;
    if (!isReading) this.latest = new WeakMap();
  }

  private start({ terminal, execution }: ExecutionEvent): void {
    if (!this.isReading || execution.commandLine.value.trim() === '') return;
    const output = new OutputEnds();
    const read = drain(execution.read(), (chunk) => {
      if (this.isReading) output.add(chunk);
    });
    this.outputs.set(
      execution,
      read.then(() => output),
    );
    this.latest.delete(terminal);
    this.starts.fire();
  }

  private async end({ terminal, execution, exitCode }: ExecutionEvent): Promise<void> {
    const output = await this.outputs.get(execution);
    if (!output || !this.isReading) return;
    const { commandLine, cwd } = execution;
    const run = { commandLine: commandLine.value, output: output.text, exitCode, folder: cwd && folderOf(cwd) };
    this.latest.set(terminal, run);
    this.ends.fire(run);
  }
}
