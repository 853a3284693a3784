import type * as vscode from 'vscode';

/** A feature that releases what it has registered when the extension stops. */
export abstract class Disposables implements vscode.Disposable {
  private readonly owned: vscode.Disposable[] = [];

  protected own<Owned extends vscode.Disposable>(disposable: Owned): Owned {
    this.owned.push(disposable);
    return disposable;
  }

  dispose(): void {
    for (const disposable of this.owned.splice(0)) disposable.dispose();
  }
}
