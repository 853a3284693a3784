import type { Condition } from '../condition';
import { isLookupTable } from './lookup-table';

export const RUBY_CONDITIONS: Readonly<Record<string, Condition>> = { 'lookup-table': isLookupTable };
