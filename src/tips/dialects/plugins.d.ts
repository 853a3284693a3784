// These packages ship no types.

declare module 'markdown-it-mark' {
  export default function plugin(parser: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-footnote' {
  export default function plugin(parser: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const emojiByName: Readonly<Record<string, string>>;
  export default emojiByName;
}
