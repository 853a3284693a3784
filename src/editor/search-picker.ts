import * as vscode from 'vscode';
import { cached } from '../base/cache';
import { abbreviate } from '../base/lines';
import { TipSearch, type SearchResult } from '../search/search';
import type { Library } from '../tips/library';
import type { Tip } from '../tips/tip';
import { placeOf } from './documents';
import { asLabel } from './plain-text';
import type { Reader } from './reader';
import type { TipStore } from './tip-store';

interface TipItem extends vscode.QuickPickItem {
  readonly tip?: Tip;
}

const searches = new WeakMap<Library, Promise<TipSearch>>();

function toItem({ tip }: SearchResult): TipItem {
  return { tip, label: asLabel(tip.title), description: asLabel(tip.id), detail: asLabel(abbreviate(tip.summary, 160)), alwaysShow: true };
}

export async function searchTips(tips: TipStore, reader: Reader, query = ''): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const language = document && placeOf(document).language;
  const picker = vscode.window.createQuickPick<TipItem>();
  // `sortByLabel` is not in the published API. Where it is ignored, titles that contain the query move to the top.
  Object.assign(picker, { sortByLabel: false });
  picker.placeholder = 'Search tips by title, tag, text or code';
  picker.value = query;
  picker.busy = true;
  picker.onDidHide(() => { picker.dispose(); });
  picker.onDidAccept(() => {
    const tip = picker.selectedItems[0]?.tip;
    if (!tip) return;
    picker.hide();
    void reader.show(tip);
  });
  picker.show();

  const library = await tips.library();
  const search = await cached(searches, library, () => TipSearch.build(library.tips));
  const refresh = (): void => {
    const items = search.find(picker.value, language).map(toItem);
    picker.items = items.length > 0 ? items : [{ label: 'No tip matches', alwaysShow: true }];
  };
  picker.onDidChangeValue(refresh);
  picker.busy = false;
  refresh();
}

export function registerSearch(tips: TipStore, reader: Reader): vscode.Disposable {
  return vscode.commands.registerCommand('til.search', (query?: unknown) => searchTips(tips, reader, typeof query === 'string' ? query : ''));
}
