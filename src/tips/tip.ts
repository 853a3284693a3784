// Tips are plain data, so that the built-in ones can be read at build time and shipped as JSON.

import type { BindingKind, Result } from '../syntax/facts/fact-syntax';

export const SEVERITIES = ['warning', 'info', 'hint', 'hover'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** In order of precedence. */
export const ORIGINS = ['team', 'personal', 'builtin'] as const;
export type Origin = (typeof ORIGINS)[number];

export interface Tip {
  readonly id: string;
  readonly file: string;
  /** The tips folder that it was found in. */
  readonly root: string;
  readonly origin: Origin;
  readonly title: string;
  /** The first paragraph, as Markdown. */
  readonly summary: string;
  readonly tags: readonly string[];
  /** Its other names and its description, from the front matter. They are searched, and not shown. */
  readonly aliases?: readonly string[];
  /** The Markdown after the front matter, without the title. */
  readonly body: string;
  readonly examples: readonly Example[];
  readonly triggers: readonly Trigger[];
  /** The lines under `command`. */
  readonly commands?: readonly string[];
  /** The messages under `error`. Without that key, those that a plain note quotes count. */
  readonly errors?: readonly string[];
  /** Set on a note with no trigger, which is placed by what it is about. */
  readonly note?: PlainNote;
  /** Set on a note in a file of many: that file as one tip, and the line of the note's heading, counted from 1. */
  readonly section?: { readonly whole: Tip; readonly line: number };
  /** Set on a file of many notes, which can be read by its id but is not listed or placed. */
  readonly holdsSections?: boolean;
}

/** All that can tell what a note is about. */
export interface PlainNote extends NoteParts {
  readonly title: string;
  /** Its tags and folders. */
  readonly topics: readonly string[];
  /** As its front matter has them. */
  readonly languages: readonly string[];
  readonly about: readonly string[];
}

export interface NoteParts {
  readonly blocks: readonly NoteBlock[];
  /** The first paragraph of each block quote. */
  readonly quotes: readonly NoteBlock[];
  readonly spans: readonly string[];
  /** The words outside code. */
  readonly prose: string;
  /** The address of each link, without its host. */
  readonly links: readonly string[];
}

export interface NoteBlock {
  /** Empty if it has no label. */
  readonly language: string;
  readonly code: string;
  /** The end of the paragraph or heading that leads up to it. */
  readonly lead?: string;
}

export interface Example {
  readonly role: 'before' | 'after' | 'fine';
  readonly language: string;
  readonly code: string;
  /** The path to test it under, from the fence's `file=`. */
  readonly file?: string;
  readonly line: number;
}

/** A part of a tip that was read from front matter. */
export interface Located {
  readonly line: number;
  readonly keyLines?: Readonly<Record<string, number | undefined>>;
}

/** The line to blame for the value of `key`. */
export function lineOfKey({ line, keyLines }: Located, key: string): number {
  return keyLines?.[key] ?? line;
}

export interface Trigger extends Located {
  readonly languages: readonly string[];
  readonly severity: Severity;
  readonly requires: Readonly<Record<string, string>>;
  readonly files: readonly string[];
  readonly ignores: readonly string[];
  readonly unlessFile: readonly string[];
  readonly unlessText?: string;
  readonly unlessUses?: readonly string[];
  /** Regular expressions, by the path of the file that they are tried on. */
  readonly unlessConfig?: Readonly<Record<string, string>>;
  readonly once?: boolean;
  readonly overlaps: readonly string[];
  /** A trigger has either `rule` or `text`. */
  readonly rule?: Rule;
  readonly text?: string;
  readonly constraints: Readonly<Record<string, Rule>>;
  readonly utils: Readonly<Record<string, Rule>>;
  readonly when?: string;
  readonly mark?: string;
  readonly message?: string;
  readonly fix?: string;
  readonly rewrite?: string;
  readonly safe: boolean;
  readonly caveat?: string;
  /** Of a built-in trigger, worked out at build time. See `match/stored-anchors.ts`. */
  readonly storedAnchors?: Readonly<Record<string, readonly string[]>>;
}

export const RELATIONS = ['inside', 'has', 'precedes', 'follows'] as const;
export type RelationName = (typeof RELATIONS)[number];

/** Each holds a rule for other nodes, which the facts about the file lead to. */
export const FACT_RELATIONS = [
  'value',
  'mayBe',
  'reaches',
  'guardedBy',
  'scope',
  'earlier',
  'later',
  'definition',
  'calledFrom',
] as const;
export type FactRelationName = (typeof FACT_RELATIONS)[number];

export const FACT_KEYS = ['calls', 'bound', 'result', 'constant', 'escapes', ...FACT_RELATIONS] as const;

export interface FactRelation extends Rule {
  /** Under `guardedBy`: how the test must have come out. */
  readonly holds?: boolean;
}

export interface FactKeys extends Partial<Readonly<Record<FactRelationName, FactRelation>>> {
  readonly calls?: readonly string[];
  readonly bound?: readonly BindingKind[];
  readonly result?: readonly Result[];
  readonly constant?: boolean;
  readonly escapes?: boolean;
}

export interface Rule extends Located, FactKeys, Partial<Readonly<Record<RelationName, Relation>>> {
  readonly pattern?: PatternSource;
  readonly kind?: string;
  readonly regex?: string;
  readonly all?: readonly Rule[];
  readonly any?: readonly Rule[];
  readonly not?: Rule;
  readonly matches?: string;
}

export interface PatternSource {
  readonly context: string;
  readonly selector?: string;
}

export interface Relation extends Rule {
  readonly stopBy: 'neighbor' | 'end' | Rule;
  readonly field?: string;
}

/** Something wrong in a tip. Lines count from 1. */
export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export class TipError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** Turns a `TipError` into a problem, and lets any other error through. */
export function problemIn(file: string, error: unknown): Problem {
  if (!(error instanceof TipError)) throw error;
  return { file, line: error.line, message: error.message };
}
