import type { Condition } from './condition';
import { RUBY_CONDITIONS } from './ruby';

export const CONDITIONS: Readonly<Record<string, Condition>> = { ...RUBY_CONDITIONS };
