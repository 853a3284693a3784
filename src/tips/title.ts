import type { Token } from 'markdown-it';
import { plainText } from './markdown';

export interface Heading {
  readonly title: string;
  /** Its lines in the body: from the first, up to but not including the last. */
  readonly lines: readonly [number, number];
}

/** A line of Obsidian tags: `#ruby #rails`, or one `#ruby` in lower case. */
export function isTagLine(line: string): boolean {
  // An emoji counts as a lower-case letter.
  const words = line.trim().replace(/\p{Extended_Pictographic}|\p{Emoji_Modifier}|\u200d|\ufe0f/gu, 'e');
  return /^(#[\p{L}\d_/-]+\s+)+#[\p{L}\d_/-]+$|^#\p{Ll}[\p{Ll}\d_/-]*$/u.test(words);
}

/** The heading that names a note: its first one if no prose comes before it, or else its first of level one. */
export function headingOf(tokens: readonly Token[]): Heading | undefined {
  let isAfterProse = false;
  for (const [index, { type, tag, level, map, content }] of tokens.entries()) {
    if (level > 0 || !map) continue;
    const inline = tokens[index + 1];
    if (type === 'heading_open' && (tag === 'h1' || !isAfterProse)) {
      const title = plainText(inline);
      if (title) return { title, lines: map };
    } else if (type === 'html_block' && !isAfterProse) {
      const title = /^<h[1-6][^<>]*>([^<\n]+)<\/h[1-6]>/i.exec(content)?.[1];
      if (title) return { title: title.trim(), lines: [map[0], map[0] + 1] };
    } else if (type === 'paragraph_open' && !isAfterProse) {
      const [line = ''] = inline?.content.split('\n', 1) ?? [];
      if (isTagLine(line) || plainText(inline) === '') continue;
      const title = /^#{1,6}([^#\s!].*)/.exec(line)?.[1];
      if (title) return { title: withoutClosingHashes(title), lines: [map[0], map[0] + 1] };
      isAfterProse = true;
    }
  }
  return undefined;
}

function withoutClosingHashes(title: string): string {
  return (/\b[CF]#$/.test(title) ? title : title.replace(/#{1,6}\s*$/, '')).trim();
}

/** `2019-04-01-find_by-exceptions` gives "Find_by exceptions". */
export function titleFromId(id: string): string {
  const name = nameInId(id);
  const undated = name.replace(/^\d{4}-?\d\d-?\d\d[-_ ]+(?=\S)/, '');
  if (/\s|^[\d-]+$/.test(undated)) return undated;
  return undated
    .replace(undated.includes('-') ? /-+/g : /_+/g, ' ')
    .replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** A README, or a Hugo bundle's `index`, is named by its folder. */
export function nameInId(id: string): string {
  const name = id.split('/').findLast((part) => !/^(_?index|readme)$/i.test(part)) ?? id;
  return name.replace(/^_+(?=[^_])/, '');
}
