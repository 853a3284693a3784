import * as vscode from 'vscode';
import type { Finding } from '../../match/finding';
import { readLearned, withLearned, withoutLearned, type LearnedList } from '../../engine/mute/learned';
import { readNotAbout, subjectsOf, withVerdict, type NotAboutList } from '../../engine/mute/not-about';
import { Disposables } from '../disposables';
import { idsOf } from '../../tips/ids';
import type { Tip } from '../../tips/tip';

const KEY = 'til.learned';
const NOT_ABOUT_KEY = 'til.notAbout';

/** The tips to which this user has said "Got it", and the notes to which they have said "Not about this". */
export class LearnedStore extends Disposables {
  private readonly changes = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changes.event;

  constructor(private readonly state: vscode.ExtensionContext['globalState']) {
    super();
    state.setKeysForSync([KEY, NOT_ABOUT_KEY]);
    // No event tells of a change by another window or by Settings Sync.
    this.own(
      vscode.window.onDidChangeWindowState(({ focused }) => {
        if (focused) this.changes.fire();
      }),
    );
  }

  /** When each was learned, by id. */
  get tips(): LearnedList['tips'] {
    return readLearned(this.state.get(KEY))?.tips ?? {};
  }

  has(tip: Tip): boolean {
    return idsOf(tip).some((id) => Object.hasOwn(this.tips, id));
  }

  /** Knowing about a bug does not make it go away, so warnings stay. */
  hides(finding: Finding): boolean {
    return (finding.severity !== 'warning' && this.has(finding.tip)) || this.isMisplaced(finding);
  }

  get notAbout(): NotAboutList | undefined {
    return readNotAbout(this.state.get(NOT_ABOUT_KEY));
  }

  isMisplaced({ tip, recalled }: Finding): boolean {
    const list = recalled && this.notAbout;
    return list !== undefined && idsOf(tip).some((id) => subjectsOf(list, id).includes(recalled?.subject ?? ''));
  }

  async judge(id: string, subject: string, isAbout: boolean): Promise<void> {
    const list = this.notAbout;
    if (!list)
      throw new Error(
        'The list of misplaced notes was stored by a newer TIL Inline. Update the extension to change it.',
      );
    await this.state.update(NOT_ABOUT_KEY, withVerdict(list, id, subject, isAbout));
    this.changes.fire();
  }

  add(id: string): Promise<void> {
    return this.update((list) => withLearned(list, id, new Date()));
  }

  remove(ids: readonly string[]): Promise<void> {
    return this.update((list) => withoutLearned(list, ids));
  }

  /** Where a section's whole file was learned, the other sections stay so. */
  unlearn(id: string, all: readonly Tip[]): Promise<void> {
    const whole = all.find((tip) => tip.id === id)?.section?.whole;
    const others = whole ? all.filter((tip) => tip.section?.whole === whole && tip.id !== id) : [];
    return this.update((list) => {
      const date = whole && Object.hasOwn(list.tips, whole.id) ? list.tips[whole.id] : undefined;
      if (!whole || date === undefined) return withoutLearned(list, [id]);
      const tips = { ...Object.fromEntries(others.map((tip) => [tip.id, date])), ...list.tips };
      return withoutLearned({ ...list, tips }, [id, whole.id]);
    });
  }

  private async update(change: (list: LearnedList) => LearnedList): Promise<void> {
    const list = readLearned(this.state.get(KEY));
    if (!list)
      throw new Error('The list of learned tips was stored by a newer TIL Inline. Update the extension to change it.');
    await this.state.update(KEY, change(list));
    this.changes.fire();
  }
}
