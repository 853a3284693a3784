import freshBinding from 'fresh:web-tree-sitter';
import * as vscode from 'vscode';
import { lazy } from '../base/cache';
import { join } from '../base/paths';
import { Engine } from '../engine';
import { Project } from '../project/project';
import { Grammars } from '../syntax/grammars';
import { builtinTips } from '../tips/builtin';
import { Library } from '../tips/library';
import { readFolder } from '../tips/read-folder';
import type { Problem } from '../tips/tip';
import { Disposables } from './disposables';
import { toPath, workspaceFiles } from './locations';
import { TipProblems } from './tip-problems';

/** The tips in force, and the engine that matches them. Nothing is read until something asks. */
export class TipStore extends Disposables {
  readonly grammars: Grammars;
  private readonly problems = this.own(new TipProblems());
  private readonly home: string;
  private readonly changes = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changes.event;
  private project = newProject();
  private current: Promise<Engine> | undefined;

  constructor(extensionUri: vscode.Uri) {
    super();
    this.home = toPath(extensionUri);
    this.grammars = new Grammars({ freshBinding, readWasm: (name) => workspaceFiles.read(join(this.home, `dist/wasm/${name}.wasm`)) });
    const watcher = this.own(vscode.workspace.createFileSystemWatcher('**/*'));
    for (const onEvent of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) {
      this.own(onEvent((uri) => { if (this.project.isAffectedBy(toPath(uri))) this.rereadProject(); }));
    }
  }

  engine(): Promise<Engine> {
    return (this.current ??= this.library().then((library) => {
      const onProblem = (problem: Problem): void => { this.problems.add(problem); };
      return new Engine({ grammars: this.grammars, library, project: this.project, onProblem });
    }));
  }

  readonly library = lazy(async (): Promise<Library> => {
    const sets = [builtinTips(await workspaceFiles.read(join(this.home, 'dist/tips.json')), join(this.home, 'tips'))];
    for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
      const entries = await workspaceFiles.list(toPath(uri));
      if (entries.some(({ name }) => name === '.til')) sets.push(await readFolder(workspaceFiles, join(toPath(uri), '.til'), 'team'));
    }
    const library = new Library(sets);
    for (const problem of library.problems) this.problems.add(problem);
    return library;
  });

  private rereadProject(): void {
    this.project = newProject();
    this.current = undefined;
    this.changes.fire();
  }
}

function newProject(): Project {
  return new Project(workspaceFiles, !vscode.workspace.isTrusted);
}
