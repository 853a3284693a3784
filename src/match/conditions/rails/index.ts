import type { Condition } from '../condition';
import { indexBlocksWrites, inMigrationTransaction } from './concurrent-index';
import { receivesUncheckedParams, usesOnlyClassName } from './constantize';
import { generatorAround } from './generator-class';
import { generatorLacksHelp } from './generator-help';
import { raiseReachesGeneratorUser } from './generator-raise';
import { linkLacksRel } from './link-to-blank';
import { joinsAbsolutePath, startsStringPath } from './root-path';
import { asksChangesAfterSave } from './saved-changes';

export const RAILS_CONDITIONS: Readonly<Record<string, Condition>> = {
  'asks-changes-after-save': asksChangesAfterSave,
  'generator-lacks-help': generatorLacksHelp,
  'in-generator': ({ node }) => generatorAround(node) !== undefined,
  'in-migration-transaction': inMigrationTransaction,
  'index-blocks-writes': indexBlocksWrites,
  'joins-absolute-path': joinsAbsolutePath,
  'link-lacks-rel': linkLacksRel,
  'raise-reaches-generator-user': raiseReachesGeneratorUser,
  'receives-unchecked-params': receivesUncheckedParams,
  'starts-string-path': startsStringPath,
  'uses-only-class-name': usesOnlyClassName,
};
