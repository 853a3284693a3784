import * as vscode from 'vscode';
import { lazy } from '../base/cache';

export const log = lazy(() => vscode.window.createOutputChannel('TIL Inline', { log: true }));
