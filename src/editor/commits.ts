import * as vscode from 'vscode';
import { cached, lazy } from '../base/cache';
import { Disposables } from './disposables';

// The parts of the built-in Git extension's API, version 1, that are used here.
interface Repository {
  readonly state: { readonly HEAD?: { readonly commit?: string }; readonly onDidChange: vscode.Event<void> };
  show(ref: string, path: string): Promise<string>;
}

interface Git {
  readonly repositories: readonly Repository[];
  readonly onDidOpenRepository: vscode.Event<Repository>;
  getRepository(uri: vscode.Uri): Repository | null;
}

/** What documents held at the last commit. Git is not touched until someone asks. */
export class Commits extends Disposables {
  private readonly changes = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changes.event;
  private texts = new WeakMap<vscode.TextDocument, Promise<string | undefined>>();

  /** Undefined for a new file, and where there is no git, as in a browser or in Restricted Mode. */
  textOf(document: vscode.TextDocument): Promise<string | undefined> {
    return cached(this.texts, document, async () => {
      const repository = (await this.git())?.getRepository(document.uri);
      const text = await repository?.show('HEAD', document.uri.fsPath).catch(() => undefined);
      return text?.replace(/^\ufeff/, '');
    });
  }

  private readonly git = lazy(async (): Promise<Git | undefined> => {
    const exported = await vscode.extensions.getExtension<{ enabled: boolean; getAPI(version: 1): Git }>('vscode.git')?.activate();
    const git = exported?.enabled ? exported.getAPI(1) : undefined;
    if (!git) return undefined;
    for (const repository of git.repositories) this.follow(repository);
    this.own(git.onDidOpenRepository((repository) => {
      this.follow(repository);
      this.forget();
    }));
    return git;
  });

  private follow({ state }: Repository): void {
    let commit = state.HEAD?.commit;
    this.own(state.onDidChange(() => {
      if (state.HEAD?.commit !== commit) this.forget();
      commit = state.HEAD?.commit;
    }));
  }

  private forget(): void {
    this.texts = new WeakMap();
    this.changes.fire();
  }
}
