import type { Rewrite } from '../../fix';
import { hashOverCase } from './hash-over-case';

export const RUBY_REWRITES: Readonly<Record<string, Rewrite>> = { 'hash-over-case': hashOverCase };
