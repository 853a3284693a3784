import type { Rewrite } from '../fix';
import { JAVASCRIPT_REWRITES } from './javascript';
import { RUBY_REWRITES } from './ruby';
import { RUBY_IDIOM_REWRITES } from './ruby-idioms';

export const REWRITES: Readonly<Record<string, Rewrite>> = { ...RUBY_REWRITES, ...RUBY_IDIOM_REWRITES, ...JAVASCRIPT_REWRITES };
