import type { MarkdownIt } from 'markdown-it';
import emojiByName from 'markdown-it-emoji/lib/data/full.mjs';

// The plugin's own rule would find an emoji in `std::thread::spawn` and `10:100:1`, so only its table is used.
const CODES = /(?<![\w:])(?::[\w+-]{1,50}:)+/g;

export function withEmoji(text: string): string {
  return text.replace(CODES, (codes) =>
    codes.replace(
      /:([^:]+):/g,
      (code, name: string) => (Object.hasOwn(emojiByName, name) && emojiByName[name]) || code,
    ),
  );
}

/** `:bulb:` */
export function emoji(parser: MarkdownIt): void {
  parser.core.ruler.before('text_join', 'emoji', ({ tokens }) => {
    for (const { children } of tokens)
      for (const token of children ?? []) if (token.type === 'text') token.content = withEmoji(token.content);
  });
}
