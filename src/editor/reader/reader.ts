import * as vscode from 'vscode';
import { abbreviate } from '../../base/lines';
import { pause } from '../../base/pacer';
import { linkedTip } from '../../tips/links';
import type { Tip } from '../../tips/tip';
import { Disposables } from '../disposables';
import type { LearnedStore } from '../hints/learned-store';
import { toUri } from '../locations';
import { inBackground } from '../log';
import { asLabel, mention } from '../plain-text';
import { linkedFile } from './reader-files';
import { keyOf } from '../tip-argument';
import type { TipStore } from '../library/tip-store';

interface PageMessage {
  readonly action: 'ready' | 'copy' | 'follow' | 'back' | 'edit' | 'loadImages' | 'gotIt' | 'unlearn' | 'mute';
  readonly text: string;
}

interface Visit {
  tip: Tip;
  loadsRemoteImages?: boolean;
}

/** One panel beside the editor, which shows one tip at a time. */
export class Reader extends Disposables {
  private panel: vscode.WebviewPanel | undefined;
  /** The tip on show is last; those before it led there by links. */
  private trail: Visit[] = [];
  private latestRender = 0;
  private readonly media: vscode.Uri;

  constructor(
    extensionUri: vscode.Uri,
    private readonly tips: TipStore,
    private readonly learned: LearnedStore,
  ) {
    super();
    this.media = vscode.Uri.joinPath(extensionUri, 'media');
    this.own(
      new vscode.Disposable(() => {
        this.panel?.dispose();
      }),
    );
    this.own(
      tips.onDidChange(() => {
        inBackground(this.followEdits());
      }),
    );
    this.own(
      learned.onDidChange(() => {
        this.showLearned();
      }),
    );
  }

  get tip(): Tip | undefined {
    return this.panel && this.trail.at(-1)?.tip;
  }

  async show(tip: Tip): Promise<void> {
    this.trail = [{ tip }];
    (this.panel ??= this.openPanel()).reveal(undefined, true);
    await this.render();
  }

  private openPanel(): vscode.WebviewPanel {
    const options = {
      enableScripts: true,
      enableForms: false,
      enableFindWidget: true,
      localResourceRoots: [this.media],
    };
    // With the focus, the reader's column would also get the next file that is opened.
    const panel = vscode.window.createWebviewPanel(
      'til.reader',
      'TIL',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      options,
    );
    panel.onDidDispose(() => (this.panel = undefined));
    panel.webview.onDidReceiveMessage((message: PageMessage) => {
      inBackground(this.onMessage(message));
    });
    return panel;
  }

  private async render(): Promise<void> {
    const { panel, trail } = this;
    const visit = trail.at(-1);
    if (!panel || !visit) return;
    const thisRender = ++this.latestRender;
    // Asking a panel for it throws once the panel is closed.
    const { webview } = panel;
    // The highlighter is loaded by the first tip that is read.
    const { readerPage } = await pause().then(() => import('./reader-page'));
    await pause();
    const html = await readerPage(webview, this.media, {
      tip: visit.tip,
      library: await this.tips.library(),
      grammars: this.tips.grammars,
      allowsRemoteImages:
        visit.loadsRemoteImages ?? vscode.workspace.getConfiguration('til').get('remoteImages') === true,
      canGoBack: trail.length > 1,
    });
    if (this.panel !== panel || thisRender !== this.latestRender) return;
    panel.title = `TIL: ${abbreviate(asLabel(visit.tip.title), 40)}`;
    webview.html = html;
  }

  /** By message, since drawing the page again would lose its scroll position and focus. */
  private showLearned(): void {
    if (this.tip) void this.panel?.webview.postMessage({ isLearned: this.learned.has(this.tip) });
  }

  private async followEdits(): Promise<void> {
    const visit = this.panel && this.trail.at(-1);
    if (!visit) return;
    const { tips } = await this.tips.library();
    const edited = tips
      .flatMap((tip) => [tip, tip.section?.whole ?? tip])
      .find((tip) => keyOf(tip) === keyOf(visit.tip));
    if (!edited || edited === visit.tip) return;
    visit.tip = edited;
    await this.render();
  }

  private async onMessage({ action, text }: PageMessage): Promise<void> {
    const visit = this.trail.at(-1);
    if (!visit) return;
    if (action === 'ready') {
      this.showLearned();
      return;
    }
    if (action === 'copy') return vscode.env.clipboard.writeText(text);
    if (action === 'gotIt' || action === 'unlearn' || action === 'mute')
      return vscode.commands.executeCommand(`til.${action}`, { tip: visit.tip });
    if (action === 'edit') return openFile(visit.tip.file, visit.tip.section?.line);
    if (action === 'follow') return this.follow(visit.tip, text);
    if (action === 'loadImages') visit.loadsRemoteImages = true;
    // A double click on Back arrives twice.
    else if (this.trail.length > 1) this.trail.pop();
    await this.render();
  }

  private async follow(from: Tip, address: string): Promise<void> {
    const tip = linkedTip(await this.tips.wholeLibrary(), from, address);
    if (tip === from && address.startsWith('#')) return;
    if (tip) {
      this.trail.push({ tip });
      return this.render();
    }
    if (address.startsWith('#')) return;
    const file = await linkedFile(from, address);
    if (file === undefined) mention(`No note or file is at “${address}”.`);
    else await openFile(file);
  }
}

/** `line` counts from 1. */
async function openFile(path: string, line?: number): Promise<void> {
  const selection = line === undefined ? undefined : new vscode.Range(line - 1, 0, line - 1, 0);
  await vscode.commands.executeCommand('vscode.open', toUri(path), { viewColumn: vscode.ViewColumn.One, selection });
}
