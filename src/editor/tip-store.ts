import freshBinding from 'fresh:web-tree-sitter';
import * as vscode from 'vscode';
import { lazy } from '../base/cache';
import { join } from '../base/paths';
import { Engine } from '../engine';
import { Grammars } from '../syntax/grammars';
import { builtinTips } from '../tips/builtin';
import { Library } from '../tips/library';
import { readFolder } from '../tips/read-folder';
import { Disposables } from './disposables';
import { toPath, workspaceFiles } from './locations';
import { TipProblems } from './tip-problems';

/** The tips in force, and the engine that matches them. Nothing is read until something asks. */
export class TipStore extends Disposables {
  readonly grammars: Grammars;
  private readonly problems = this.own(new TipProblems());
  private readonly home: string;

  constructor(extensionUri: vscode.Uri) {
    super();
    this.home = toPath(extensionUri);
    this.grammars = new Grammars({ freshBinding, readWasm: (name) => workspaceFiles.read(join(this.home, `dist/wasm/${name}.wasm`)) });
  }

  readonly engine = lazy(async (): Promise<Engine> => {
    const sets = [builtinTips(await workspaceFiles.read(join(this.home, 'dist/tips.json')), join(this.home, 'tips'))];
    for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
      const entries = await workspaceFiles.list(toPath(uri));
      if (entries.some(({ name }) => name === '.til')) sets.push(await readFolder(workspaceFiles, join(toPath(uri), '.til'), 'team'));
    }
    const library = new Library(sets);
    for (const problem of library.problems) this.problems.add(problem);
    return new Engine({ grammars: this.grammars, library, onProblem: (problem) => { this.problems.add(problem); } });
  });

  async library(): Promise<Library> {
    return (await this.engine()).options.library;
  }
}
