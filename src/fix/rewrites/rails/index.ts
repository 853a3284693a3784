import type { Rewrite } from '../../fix';
import { concurrentIndex, disableDdlTransaction } from './concurrent-index';
import { linkNoopener } from './link-noopener';
import { relativeToRoot, rootJoin } from './root-join';
import { savedChanges } from './saved-changes';

export const RAILS_REWRITES: Readonly<Record<string, Rewrite>> = {
  'concurrent-index': concurrentIndex,
  'disable-ddl-transaction': disableDdlTransaction,
  'link-noopener': linkNoopener,
  'relative-to-root': relativeToRoot,
  'root-join': rootJoin,
  'saved-changes': savedChanges,
};
