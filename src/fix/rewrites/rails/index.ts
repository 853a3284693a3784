import type { Rewrite } from '../../fix';

export const RAILS_REWRITES: Readonly<Record<string, Rewrite>> = {};
