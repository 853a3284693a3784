/** The front-matter keys that describe a trigger, at the top level or in an item of `rules`. */
export const TRIGGER_KEYS = [
  'language',
  'severity',
  'requires',
  'files',
  'ignores',
  'unlessFile',
  'unlessText',
  'unlessUses',
  'unlessConfig',
  'once',
  'overlaps',
  'rule',
  'text',
  'constraints',
  'utils',
  'when',
  'mark',
  'message',
  'fix',
  'rewrite',
  'safe',
  'caveat',
];

/** The keys that stand only at the top level. */
export const NOTE_KEYS = ['title', 'tags', 'about', 'command', 'error', 'rules'];
