import type { Condition } from '../condition';

export const RAILS_CONDITIONS: Readonly<Record<string, Condition>> = {};
