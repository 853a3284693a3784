import type { Rewrite } from '../../fix';

export const RUBY_REWRITES: Readonly<Record<string, Rewrite>> = {};
