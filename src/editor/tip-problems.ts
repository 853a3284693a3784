import * as vscode from 'vscode';
import type { Problem } from '../tips/tip';
import { Disposables } from './disposables';
import { toUri } from './locations';
import { log } from './log';

/** Shows what is wrong with a tip in the Problems panel, on its own file and line. */
export class TipProblems extends Disposables {
  private readonly collection = this.own(vscode.languages.createDiagnosticCollection('til-tips'));

  add({ file, line, message }: Problem): void {
    const uri = toUri(file);
    const diagnostic = new vscode.Diagnostic(new vscode.Range(line - 1, 0, line - 1, 1_000), message, vscode.DiagnosticSeverity.Warning);
    diagnostic.source = 'TIL';
    this.collection.set(uri, [diagnostic]);
    log().warn(`${uri.fsPath}:${line}: ${message}`);
  }
}
