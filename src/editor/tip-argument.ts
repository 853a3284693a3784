import * as vscode from 'vscode';
import type { Library } from '../tips/library';
import type { Tip } from '../tips/tip';
import { folderOf } from './locations';

/** A command about a tip gets its id from links and scripts, and a row from the side bar. */
export type TipArgument = string | { readonly tip?: Tip } | undefined;

export function tipIdOf(argument: TipArgument): string {
  const id = typeof argument === 'string' ? argument : argument?.tip?.id;
  if (id === undefined) throw new Error('This command needs a tip id, such as "ruby/squiggly-heredoc".');
  return id;
}

/** Tells a tip from every other. An id can repeat across workspace folders, and a file across nested tips folders. */
export function keyOf({ root, file, id, section }: Tip): string {
  return `${root}\n${file}${section ? id.slice(id.lastIndexOf('#')) : ''}`;
}

/** A row's own tip as it is now, or what an id means for the active file. */
export function tipIn(library: Library, argument: TipArgument): Tip | undefined {
  const rowTip = typeof argument === 'object' ? argument.tip : undefined;
  const uri = vscode.window.activeTextEditor?.document.uri;
  return (
    (rowTip && library.tips.find((tip) => keyOf(tip) === keyOf(rowTip))) ??
    library.get(tipIdOf(argument), uri && folderOf(uri))
  );
}
