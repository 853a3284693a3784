// The shell integration API of VS Code 1.93, which the types of our oldest version lack.
import * as vscode from 'vscode';

export interface Execution {
  readonly commandLine: { readonly value: string };
  readonly cwd?: vscode.Uri;
  read(): AsyncIterable<string>;
}

export interface ExecutionEvent {
  readonly terminal: vscode.Terminal;
  readonly execution: Execution;
  /** Only at the end, and not always then. */
  readonly exitCode?: number;
}

type Listener = (event: ExecutionEvent) => void;

interface ShellWindow {
  readonly onDidStartTerminalShellExecution: vscode.Event<ExecutionEvent>;
  readonly onDidEndTerminalShellExecution: vscode.Event<ExecutionEvent>;
}

/** Undefined before VS Code 1.93, where the functions are missing, or are there and throw. */
export function onExecutions(onStart: Listener, onEnd: Listener): vscode.Disposable | undefined {
  const window = vscode.window as unknown as ShellWindow;
  try {
    return vscode.Disposable.from(
      window.onDidStartTerminalShellExecution(onStart),
      window.onDidEndTerminalShellExecution(onEnd),
    );
  } catch {
    return undefined;
  }
}
