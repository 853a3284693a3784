import type * as vscode from 'vscode';
import { pause } from '../base/pacer';

/**
 * In several turns, as reading the bundle, starting the core and registering the features together would hold the host
 * too long.
 */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  await pause();
  await import('../languages');
  await pause();
  await import('../engine/engine');
  await pause();
  await import('./library/tip-store');
  await pause();
  const { registerFeatures } = await import('./features');
  await pause();
  registerFeatures(context);
}
