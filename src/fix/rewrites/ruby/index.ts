import type { Rewrite } from '../../fix';
import { doubleSplat } from './double-splat';
import { guardsToSafeNavigation } from './guards-to-safe-navigation';
import { hashOverCase } from './hash-over-case';
import { openThroughUri } from './open-through-uri';
import { operatorAssignment } from './operator-assignment';
import { safeNavigation } from './safe-navigation';
import { squigglyHeredoc } from './squiggly-heredoc';

export const RUBY_REWRITES: Readonly<Record<string, Rewrite>> = {
  'double-splat': doubleSplat,
  'guards-to-safe-navigation': guardsToSafeNavigation,
  'hash-over-case': hashOverCase,
  'open-through-uri': openThroughUri,
  'operator-assignment': operatorAssignment,
  'safe-navigation': safeNavigation,
  'squiggly-heredoc': squigglyHeredoc,
};
