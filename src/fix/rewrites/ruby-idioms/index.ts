import type { Rewrite } from '../../fix';
import { safeNavigation } from './safe-navigation';
import { squigglyHeredoc } from './squiggly-heredoc';

export const RUBY_IDIOM_REWRITES: Readonly<Record<string, Rewrite>> = {
  'safe-navigation': safeNavigation,
  'squiggly-heredoc': squigglyHeredoc,
};
