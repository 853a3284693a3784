import { cached } from '../base/cache';
import type { Span } from '../base/span';
import type { Anchor } from './anchor';

interface Entry<Owner> {
  readonly anchor: Anchor;
  readonly owners: Owner[];
}

const KEY_LENGTH = 3;
const KEY_MASK = 0x7fff;

/** The last three characters, five bits each, which also folds ASCII case. */
function roll(key: number, code: number): number {
  return ((key << 5) | (code & 31)) & KEY_MASK;
}

/** Finds all anchors in one pass, at a cost that follows the text and not the number of anchors. */
export class AnchorTable<Owner> {
  private readonly entries = new Map<string, Entry<Owner>>();
  private readonly buckets = new Map<number, Entry<Owner>[]>();
  private readonly hasBucket = new Uint8Array(KEY_MASK + 1);
  private readonly tooShortForKey: Entry<Owner>[] = [];

  add(anchor: Anchor, owner: Owner): void {
    const { owners } = cached(this.entries, JSON.stringify(anchor), () => this.newEntry(anchor));
    if (owners.at(-1) !== owner) owners.push(owner);
  }

  find(text: string, within: Span = { start: 0, end: text.length }): Map<Owner, Span[]> {
    const [from, to] = [Math.max(0, within.start), Math.min(text.length, within.end)];
    const hits = new Map<Owner, Span[]>();
    const tryAt = ({ anchor, owners }: Entry<Owner>, start: number): void => {
      if (!standsAt(anchor, text, start)) return;
      const span = { start, end: start + anchor.text.length };
      for (const owner of owners) cached(hits, owner, () => []).push(span);
    };
    const { hasBucket } = this;
    for (let index = from, key = 0; index < to; index++) {
      key = roll(key, text.charCodeAt(index));
      if (hasBucket[key] === 1) for (const entry of this.buckets.get(key) ?? []) tryAt(entry, index + 1 - KEY_LENGTH);
    }
    const part = text.slice(from, to);
    for (const entry of this.tooShortForKey) {
      const needle = entry.anchor.text;
      for (let at = part.indexOf(needle); at >= 0; at = part.indexOf(needle, at + 1)) tryAt(entry, from + at);
    }
    return hits;
  }

  private newEntry(anchor: Anchor): Entry<Owner> {
    const entry = { anchor, owners: [] };
    if (anchor.text.length < KEY_LENGTH) {
      this.tooShortForKey.push(entry);
      return entry;
    }
    let key = 0;
    for (let index = 0; index < KEY_LENGTH; index++) key = roll(key, anchor.text.charCodeAt(index));
    this.hasBucket[key] = 1;
    cached(this.buckets, key, () => []).push(entry);
    return entry;
  }
}

function standsAt(anchor: Anchor, text: string, start: number): boolean {
  if (start < 0 || (anchor.startsWord && continuesWord(text, start))) return false;
  const end = start + anchor.text.length;
  // A number can have a suffix of its own, as in Ruby's `100r`.
  if (anchor.endsWord && isWordCode(text.charCodeAt(end)) && !/^\d/.test(anchor.text)) return false;
  return anchor.ignoresCase
    ? text.slice(start, end).toLowerCase() === anchor.text
    : text.startsWith(anchor.text, start);
}

/** A token can begin straight after an escape or a number: `"\nfoo"`, `"\x41foo"`, `1if ready`. */
function continuesWord(text: string, start: number): boolean {
  return isWordCode(text.charCodeAt(start - 1)) && !/(\\\w{1,5}|\d)$/.test(text.slice(Math.max(0, start - 6), start));
}

function isWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}
