// A built-in trigger ships with its anchors, so that it is not compiled until a file has one of them.
import type { Trigger } from '../tips/tip';
import type { Anchors } from './anchor';

const FLAGS = ['startsWord', 'endsWord', 'ignoresCase'] as const;

/** A rule's anchors depend on the grammar, and those of a text do not. */
export function keyOfAnchors({ rule }: Trigger, grammarName: string | undefined): string {
  return rule ? (grammarName ?? '') : '';
}

/** Each as its flags in one digit, and then its text. */
export function packAnchors(anchors: Anchors): string[] {
  const digitOf = (anchor: Anchors[number]): number =>
    FLAGS.reduce((sum, flag, bit) => sum + (Number(anchor[flag]) << bit), 0);
  return [...new Set(anchors.map((anchor) => `${digitOf(anchor)}${anchor.text}`))];
}

export function storedAnchors(trigger: Trigger, grammarName: string | undefined): Anchors | undefined {
  return trigger.storedAnchors?.[keyOfAnchors(trigger, grammarName)]?.map((packed) => {
    const isSet = (bit: number): boolean => (Number(packed[0]) & (1 << bit)) !== 0;
    return { text: packed.slice(1), startsWord: isSet(0), endsWord: isSet(1), ignoresCase: isSet(2) };
  });
}
