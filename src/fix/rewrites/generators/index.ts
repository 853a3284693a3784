import type { Rewrite } from '../../fix';
import { addGeneratorDesc } from './add-desc';

export const GENERATORS_REWRITES: Readonly<Record<string, Rewrite>> = { 'add-generator-desc': addGeneratorDesc };
