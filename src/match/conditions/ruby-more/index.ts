import type { Condition } from '../condition';

export const RUBY_MORE_CONDITIONS: Readonly<Record<string, Condition>> = {};
