import type { Condition } from './condition';
import { JAVASCRIPT_CONDITIONS } from './javascript';
import { RUBY_CONDITIONS } from './ruby';
import { RUBY_IDIOM_CONDITIONS } from './ruby-idioms';

export const CONDITIONS: Readonly<Record<string, Condition>> = { ...RUBY_CONDITIONS, ...RUBY_IDIOM_CONDITIONS, ...JAVASCRIPT_CONDITIONS };
