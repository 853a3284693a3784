import type { Condition } from '../condition';

export const POSTGRES_CONDITIONS: Readonly<Record<string, Condition>> = {};
