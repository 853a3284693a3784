import type { Rewrite } from '../../fix';
import { filterBoolean } from './filter-boolean';

export const JAVASCRIPT_REWRITES: Readonly<Record<string, Rewrite>> = { 'filter-boolean': filterBoolean };
