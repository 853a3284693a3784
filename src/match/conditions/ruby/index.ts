import type { Condition } from '../condition';

export const RUBY_CONDITIONS: Readonly<Record<string, Condition>> = {};
