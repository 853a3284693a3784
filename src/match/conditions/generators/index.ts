import type { Condition } from '../condition';

export const GENERATORS_CONDITIONS: Readonly<Record<string, Condition>> = {};
