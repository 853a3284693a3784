import type { Condition } from '../condition';
import { indexBlocksWrites, inMigrationTransaction } from './concurrent-index';
import { receivesUncheckedParams, usesOnlyClassName } from './constantize';
import { linkLacksRel } from './link-to-blank';
import { joinsAbsolutePath, startsStringPath } from './root-path';
import { asksChangesAfterSave } from './saved-changes';

export const RAILS_CONDITIONS: Readonly<Record<string, Condition>> = {
  'asks-changes-after-save': asksChangesAfterSave,
  'in-migration-transaction': inMigrationTransaction,
  'index-blocks-writes': indexBlocksWrites,
  'joins-absolute-path': joinsAbsolutePath,
  'link-lacks-rel': linkLacksRel,
  'receives-unchecked-params': receivesUncheckedParams,
  'starts-string-path': startsStringPath,
  'uses-only-class-name': usesOnlyClassName,
};
