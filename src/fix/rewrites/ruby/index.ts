import type { Rewrite } from '../../fix';
import { hashOverCase } from './hash-over-case';
import { safeNavigation } from './safe-navigation';
import { squigglyHeredoc } from './squiggly-heredoc';

export const RUBY_REWRITES: Readonly<Record<string, Rewrite>> = {
  'hash-over-case': hashOverCase,
  'safe-navigation': safeNavigation,
  'squiggly-heredoc': squigglyHeredoc,
};
