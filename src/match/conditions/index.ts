import type { Condition } from './condition';
import { JAVASCRIPT_CONDITIONS } from './javascript';
import { RAILS_CONDITIONS } from './rails';
import { RUBY_MORE_CONDITIONS } from './ruby-more';
import { POSTGRES_CONDITIONS } from './postgres';
import { GENERATORS_CONDITIONS } from './generators';
import { RUBY_CONDITIONS } from './ruby';

export const CONDITIONS: Readonly<Record<string, Condition>> = { ...RUBY_CONDITIONS, ...GENERATORS_CONDITIONS, ...POSTGRES_CONDITIONS, ...RUBY_MORE_CONDITIONS, ...RAILS_CONDITIONS, ...JAVASCRIPT_CONDITIONS };
