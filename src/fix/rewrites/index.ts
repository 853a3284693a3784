import type { Rewrite } from '../fix';
import { JAVASCRIPT_REWRITES } from './javascript';
import { RAILS_REWRITES } from './rails';
import { RUBY_REWRITES } from './ruby';

export const REWRITES: Readonly<Record<string, Rewrite>> = {
  ...RUBY_REWRITES,
  ...RAILS_REWRITES,
  ...JAVASCRIPT_REWRITES,
};
