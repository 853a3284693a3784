import type { Condition } from '../condition';
import { generatorAround } from './generator-class';
import { generatorLacksHelp } from './lacks-help';
import { raiseReachesGeneratorUser } from './raise-reaches-user';

export const GENERATORS_CONDITIONS: Readonly<Record<string, Condition>> = {
  'in-generator': ({ node }) => generatorAround(node) !== undefined,
  'generator-lacks-help': generatorLacksHelp,
  'raise-reaches-generator-user': raiseReachesGeneratorUser,
};
