import type { Tip } from '../tips/tip';

/** A command about a tip gets its id from links and scripts, and a row from the side bar. */
export type TipArgument = string | { readonly tip?: Tip } | undefined;

export function tipIdOf(argument: TipArgument): string {
  const id = typeof argument === 'string' ? argument : argument?.tip?.id;
  if (id === undefined) throw new Error('This command needs a tip id, such as "ruby/squiggly-heredoc".');
  return id;
}
