import type { Rewrite } from '../../fix';

export const JAVASCRIPT_REWRITES: Readonly<Record<string, Rewrite>> = {};
