import type { Condition } from '../condition';
import { booleanWouldDo } from './boolean-would-do';

export const JAVASCRIPT_CONDITIONS: Readonly<Record<string, Condition>> = { 'boolean-would-do': booleanWouldDo };
