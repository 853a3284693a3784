import * as vscode from 'vscode';
import { abbreviate } from '../base/lines';
import type { Tip } from '../tips/tip';
import { Disposables } from './disposables';
import { asLabel } from './plain-text';

interface PageMessage {
  readonly action: 'copy';
  readonly text: string;
}

/** One panel beside the editor, which shows one tip at a time. */
export class Reader extends Disposables {
  private panel: vscode.WebviewPanel | undefined;
  private readonly media: vscode.Uri;

  constructor(extensionUri: vscode.Uri) {
    super();
    this.media = vscode.Uri.joinPath(extensionUri, 'media');
    this.own(new vscode.Disposable(() => { this.panel?.dispose(); }));
  }

  async show(tip: Tip): Promise<void> {
    // The highlighter is loaded by the first tip that is read.
    const { tipHtml } = await import('../render/tip-html');
    const panel = (this.panel ??= this.openPanel());
    panel.title = `TIL: ${abbreviate(asLabel(tip.title), 40)}`;
    panel.webview.html = this.page(panel.webview, tipHtml(tip));
    panel.reveal(undefined, true);
  }

  private openPanel(): vscode.WebviewPanel {
    const options = { enableScripts: true, enableForms: false, enableFindWidget: true, localResourceRoots: [this.media] };
    // With the focus, the reader's column would also get the next file that is opened.
    const panel = vscode.window.createWebviewPanel('til.reader', 'TIL', { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }, options);
    panel.onDidDispose(() => (this.panel = undefined));
    panel.webview.onDidReceiveMessage(({ text }: PageMessage) => vscode.env.clipboard.writeText(text));
    return panel;
  }

  private page(webview: vscode.Webview, content: string): string {
    const nonce = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(16)).join('');
    const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(this.media, name)).toString();
    const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
    return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${asset('reader.css')}">
<title>TIL</title>
</head>
<body>${content}<script nonce="${nonce}" src="${asset('reader.js')}"></script></body>
</html>`;
  }
}
