import * as vscode from 'vscode';
import { lazy } from '../../base/cache';
import { count } from '../../base/limits';
import type { SearchResult, TipSearch } from '../../search/search';
import type { Tip } from '../../tips/tip';
import { placeOf } from '../documents';
import { inBackground } from '../log';
import { asLabel } from '../plain-text';
import type { Reader } from '../reader/reader';
import type { TipStore } from './tip-store';

interface TipItem extends vscode.QuickPickItem {
  readonly tip?: Tip;
}

// Every row is sent to the window at each keystroke.
const MOST_ROWS = 300;
const LONGEST_SELECTION = 200;
const REFRESH_MILLISECONDS = 200;

/** One index, kept between searches and brought up to date while the picker is open. */
const sharedSearch = lazy(async () => new (await import('../../search/search')).TipSearch());

function toItem({ tip, excerpt }: SearchResult): TipItem {
  // Backticks that are left in an excerpt are part of its code.
  const detail = excerpt.split('`').map(asLabel).join('`');
  return { tip, label: asLabel(tip.title), description: asLabel(tip.id), detail, alwaysShow: true };
}

function toItems(results: readonly SearchResult[], isLoading: boolean): TipItem[] {
  if (results.length === 0) return [{ label: isLoading ? 'Loading tips…' : 'No tip matches', alwaysShow: true }];
  const more =
    results.length > MOST_ROWS
      ? [{ label: `${count(results.length - MOST_ROWS)} more: type to narrow the list`, alwaysShow: true }]
      : [];
  return [...results.slice(0, MOST_ROWS).map(toItem), ...more];
}

interface PickOptions {
  readonly query?: string;
  readonly placeholder?: string;
  readonly accepts?: (tip: Tip) => boolean;
}

async function searchTips(tips: TipStore, reader: Reader, query: string): Promise<void> {
  await showPicker(tips, { query }, (tip) => {
    if (tip) inBackground(reader.show(tip));
  });
}

export function pickTip(tips: TipStore, options: PickOptions): Promise<Tip | undefined> {
  return new Promise((resolve, reject) => {
    showPicker(tips, options, resolve).catch(reject);
  });
}

/** Resolves once the picker has all the tips, which may be before or after it is closed. */
async function showPicker(tips: TipStore, options: PickOptions, onClose: (tip?: Tip) => void): Promise<void> {
  const { query = '', placeholder = 'Search tips by title, text, code or #tag', accepts = () => true } = options;
  const document = vscode.window.activeTextEditor?.document;
  const language = document && placeOf(document).language.id;
  const picker = vscode.window.createQuickPick<TipItem>();
  // `sortByLabel` is not in the published API. Where it is ignored, titles that contain the query move to the top.
  Object.assign(picker, { sortByLabel: false });
  picker.placeholder = placeholder;
  picker.matchOnDetail = true;
  picker.value = query;
  picker.busy = true;
  let isOpen = true;
  let accepted: Tip | undefined;
  let search: TipSearch | undefined;
  let latestLoad = 0;

  const show = (keepsPlace: boolean): void => {
    if (!isOpen || !search) return;
    const items = toItems(
      search.find(picker.value, language).filter(({ tip }) => accepts(tip)),
      picker.busy,
    );
    const isSame = (item: TipItem, index: number): boolean =>
      item.tip === picker.items[index]?.tip && item.label === picker.items[index]?.label;
    if (keepsPlace && items.length === picker.items.length && items.every(isSame)) return;
    // Tips that arrive must not move the highlight off a row that the user went to.
    // Until the window answers, the active item is one of an earlier list.
    const [highlighted] = picker.activeItems;
    const chosen = keepsPlace && highlighted && picker.items.indexOf(highlighted) > 0 ? highlighted.tip : undefined;
    const active = chosen && items.find(({ tip }) => tip?.file === chosen.file);
    picker.items = items;
    if (active) picker.activeItems = [active];
  };

  const load = async (): Promise<void> => {
    const thisLoad = ++latestLoad;
    picker.busy = true;
    search ??= await sharedSearch();
    for (const library of [() => tips.library(), () => tips.wholeLibrary()]) {
      await search.update((await library()).tips);
      if (!isOpen || thisLoad !== latestLoad) return;
      show(true);
    }
    picker.busy = false;
    show(true);
  };

  const timer = setInterval(() => {
    if (picker.busy) show(true);
  }, REFRESH_MILLISECONDS);
  const changes = tips.onDidChange(() => {
    inBackground(load());
  });
  picker.onDidChangeValue(() => {
    show(false);
  });
  picker.onDidHide(() => {
    isOpen = false;
    clearInterval(timer);
    changes.dispose();
    picker.dispose();
    onClose(accepted);
  });
  picker.onDidAccept(() => {
    accepted = picker.selectedItems[0]?.tip;
    if (accepted) picker.hide();
  });
  picker.show();
  await load();
}

async function queryAtCursor(): Promise<string> {
  if (!vscode.window.activeTextEditor) return '';
  const { document, selection } = vscode.window.activeTextEditor;
  const selected = document
    .getText(selection)
    .trim()
    .slice(0, LONGEST_SELECTION * 8)
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_SELECTION);
  if (selected) return selected;
  const { wordAt } = await import('../../search/words');
  return wordAt(document.lineAt(selection.active).text, selection.active.character);
}

export function registerSearch(tips: TipStore, reader: Reader): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('til.search', (query?: unknown) =>
      searchTips(tips, reader, typeof query === 'string' ? query : ''),
    ),
    vscode.commands.registerCommand('til.searchSelection', async () => searchTips(tips, reader, await queryAtCursor())),
  );
}
