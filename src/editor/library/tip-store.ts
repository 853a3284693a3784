import freshBinding from 'fresh:web-tree-sitter';
import * as vscode from 'vscode';
import { lazy } from '../../base/cache';
import { pause } from '../../base/pacer';
import { join } from '../../base/paths';
import { ifSoon } from '../../base/patience';
import { Engine } from '../../engine/engine';
import { Project } from '../../project/project';
import { frequenciesIn } from '../../recall/places/subjects';
import { Grammars } from '../../syntax/grammars';
import { builtinTips } from '../../tips/builtin';
import { Library } from '../../tips/library';
import type { Problem } from '../../tips/tip';
import { Disposables } from '../disposables';
import { FolderLoader, onAnyChange } from './folder-loader';
import { toPath, workspaceFiles } from '../locations';
import { inBackground } from '../log';
import { settingsOf, SHARED_SETTINGS } from '../settings';
import { findLocalFolders, tipFolders } from './tip-folders';
import { TipProblems } from './tip-problems';

// A small team folder is waited for, so that the tips it replaces do not flash up. A large one is not.
const PATIENCE_MILLISECONDS = 60;

/** The tips in force, and the engine that matches them. Nothing is read until something asks. */
export class TipStore extends Disposables {
  readonly grammars: Grammars;
  readonly problems = this.own(new TipProblems());
  private readonly home: string;
  private readonly changes = this.own(new vscode.EventEmitter<void>());
  /** Fires when the tips, or what decides where they apply, have changed. */
  readonly onDidChange = this.changes.event;
  private loaders: FolderLoader[] = [];
  private localSearch = Promise.resolve();
  private project = newProject();
  private currentLibrary: Promise<Library> | undefined;
  private currentEngine: Promise<Engine> | undefined;

  constructor(extensionUri: vscode.Uri) {
    super();
    this.home = toPath(extensionUri);
    this.grammars = new Grammars({
      freshBinding,
      readWasm: (name) => workspaceFiles.read(join(this.home, `dist/wasm/${name}.wasm`)),
    });
  }

  engine(): Promise<Engine> {
    return (this.currentEngine ??= this.library().then((library) => {
      const onProblem = (problem: Problem): void => {
        this.problems.add(problem);
      };
      return new Engine({ grammars: this.grammars, library, project: this.project, settingsOf, onProblem });
    }));
  }

  /** What has been loaded so far. */
  library(): Promise<Library> {
    return (this.currentLibrary ??= this.start().then((builtin) => {
      const library = new Library([builtin, ...this.loaders.flatMap(({ tips }) => tips ?? [])]);
      this.problems.reset(library);
      // Reads the notes now, so that the first hover does not wait for them.
      inBackground(frequenciesIn(library));
      return library;
    }));
  }

  /** The library once every folder has been read. */
  async wholeLibrary(): Promise<Library> {
    await this.start();
    await this.localSearch;
    await Promise.all(this.loaders.map(({ settled }) => settled));
    return this.library();
  }

  /** Takes a change into account at once, without waiting for the file watcher to report it. */
  notice(path: string): void {
    for (const loader of this.loaders) loader.notice(path);
    if (this.project.isAffectedBy(path)) this.rereadProject();
  }

  private readonly start = lazy(async () => {
    const noticeAll = (uris: readonly vscode.Uri[]): void => {
      for (const uri of uris) this.notice(toPath(uri));
    };
    const { workspace } = vscode;
    this.own(
      vscode.Disposable.from(
        onAnyChange(workspace.createFileSystemWatcher('**/*'), (path) => {
          this.notice(path);
        }),
        workspace.onDidSaveTextDocument(({ uri }) => {
          noticeAll([uri]);
        }),
        workspace.onDidDeleteFiles(({ files }) => {
          noticeAll(files);
        }),
        workspace.onDidRenameFiles(({ files }) => {
          noticeAll(files.flatMap(({ oldUri, newUri }) => [oldUri, newUri]));
        }),
        workspace.onDidChangeConfiguration((change) => {
          if (change.affectsConfiguration('til.folders')) this.followFolders();
          else if (SHARED_SETTINGS.some((name) => change.affectsConfiguration(name))) this.restartEngine();
        }),
        workspace.onDidChangeWorkspaceFolders(() => {
          this.followFolders();
        }),
        workspace.onDidGrantWorkspaceTrust(() => {
          this.followFolders();
        }),
        new vscode.Disposable(() => {
          for (const loader of this.loaders) loader.dispose();
        }),
      ),
    );
    this.replaceLoaders();
    const loaded = ifSoon(Promise.all(this.loaders.map(({ settled }) => settled)), PATIENCE_MILLISECONDS);
    const [json] = await Promise.all([workspaceFiles.read(join(this.home, 'dist/tips.json')), loaded]);
    await pause();
    return builtinTips(json, join(this.home, 'tips'));
  });

  private followFolders(): void {
    this.replaceLoaders();
    this.currentLibrary = undefined;
    this.rereadProject();
  }

  private replaceLoaders(): void {
    const old = new Map(this.loaders.map((loader) => [JSON.stringify(loader.folder), loader]));
    this.loaders = tipFolders().map(
      (folder) => old.get(JSON.stringify(folder)) ?? new FolderLoader(folder, this.onFolderLoaded),
    );
    for (const loader of old.values()) if (!this.loaders.includes(loader)) loader.dispose();
    this.localSearch = findLocalFolders().then((isChanged) => {
      if (isChanged) this.followFolders();
    });
  }

  private readonly onFolderLoaded = (): void => {
    this.currentLibrary = undefined;
    this.restartEngine();
  };

  private rereadProject(): void {
    this.project = newProject();
    this.restartEngine();
  }

  private restartEngine(): void {
    this.currentEngine = undefined;
    this.changes.fire();
    // Problems in tips are shown even while no file asks for hints.
    inBackground(this.library());
  }
}

function newProject(): Project {
  return new Project(workspaceFiles, !vscode.workspace.isTrusted);
}
