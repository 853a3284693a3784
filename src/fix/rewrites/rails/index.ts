import type { Rewrite } from '../../fix';
import { concurrentIndex, disableDdlTransaction } from './concurrent-index';
import { addGeneratorDesc } from './generator-desc';
import { linkNoopener } from './link-noopener';
import { relativeToRoot, rootJoin } from './root-join';
import { savedChanges } from './saved-changes';

export const RAILS_REWRITES: Readonly<Record<string, Rewrite>> = {
  'add-generator-desc': addGeneratorDesc,
  'concurrent-index': concurrentIndex,
  'disable-ddl-transaction': disableDdlTransaction,
  'link-noopener': linkNoopener,
  'relative-to-root': relativeToRoot,
  'root-join': rootJoin,
  'saved-changes': savedChanges,
};
