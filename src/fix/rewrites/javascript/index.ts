import type { Rewrite } from '../../fix';
import { conditionalProperties } from './conditional-properties';
import { filterBoolean } from './filter-boolean';

export const JAVASCRIPT_REWRITES: Readonly<Record<string, Rewrite>> = {
  'conditional-properties': conditionalProperties,
  'filter-boolean': filterBoolean,
};
