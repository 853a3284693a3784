import { maskCodeSpans } from './dialects/prose';
import type { Field } from './field';
import type { Tip } from './tip';

export const TAG_KEYS = ['tags', 'tag', 'categories', 'category'];

// Folders that a site generator or a calendar imposes say nothing about the topic.
const NO_TOPIC = /^(_?posts?|_drafts|_?notes|_?tils?|content|docs|blog|[\d-]+)$/i;
const INLINE_TAG = /(?<=^|\s)#((?:[\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}\d_/-]|\u200d)+)(\S?)/gu;
// An issue's number, a colour, a method as Ruby's manuals name it, or a line of C.
const NO_TAG = /^([\d/_-]|\w+_\w+$|(?=.*\d)[\da-f]{3,8}$|([a-f])\2+$|(include|define|ifn?def|if|else|endif|pragma)$)/i;

/** Obsidian's `#tags` among the words of a paragraph. */
export function inlineTags(paragraph: string): string[] {
  if (!paragraph.includes('#')) return [];
  return [
    ...maskCodeSpans(paragraph)
      .replace(/\[[^[\]]{0,300}\]|<[^<>]{0,300}>/g, '\0')
      .matchAll(INLINE_TAG),
  ]
    .filter(([, tag = '', next = '']) => !NO_TAG.test(tag) && /^[.,;。、，]?$/.test(next))
    .map(([, tag = '']) => tag);
}

/**
 * From a list, or from a string that is split at commas or, as Jekyll does, at spaces. Zola keeps them under
 * `taxonomies`.
 */
export function listedTags(fields: Field): string[] {
  const tables = [fields, fields.get('taxonomies')].flatMap((table) => (table?.isMapping ? table.entries() : []));
  const values = tables.filter(([key]) => TAG_KEYS.includes(key.toLowerCase())).map(([, { value }]) => value);
  return tidyTags(
    values.flatMap((value): unknown =>
      typeof value === 'string' ? value.split(/[,，]/.test(value) ? /[,，]/ : /\s+/) : value,
    ),
  );
}

export function listedAliases(fields: Field): string[] {
  const listed = fields.entries().filter(([key]) => /^(alias(es)?|description)$/i.test(key));
  return tidyTags(listed.map(([, { value }]) => value));
}

export function tidyTags(values: readonly unknown[]): string[] {
  const words = values.flat().filter((value) => typeof value === 'string' || typeof value === 'number');
  return [...new Set(words.map((word) => String(word).trim().replace(/^#/, '')).filter(Boolean))];
}

/** A tip about a bug, lost data, a security hole or a real cost. */
export function isPitfall({ tags }: Pick<Tip, 'tags'>): boolean {
  return tags.some((tag) => tag.toLowerCase() === 'pitfall');
}

/** For sorting: pitfalls first, and otherwise as they were. */
export function pitfallsFirst(a: Pick<Tip, 'tags'>, b: Pick<Tip, 'tags'>): number {
  return Number(isPitfall(b)) - Number(isPitfall(a));
}

/** The folders of an id that name a topic. */
export function topicsOf(id: string): string[] {
  return id
    .split('/')
    .slice(0, /(^|\/)index$/.test(id) ? -2 : -1)
    .filter((folder) => !NO_TOPIC.test(folder));
}
