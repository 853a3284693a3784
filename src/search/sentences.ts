export interface Block {
  /** A line of code, or a paragraph, list item, heading or table row as one line of Markdown. */
  text: string;
  readonly isCode: boolean;
}

const FENCE = /^[\s>]*(?:```|~~~|\{%-? *(?:end)?highlight)/;
const QUOTE_MARKS = /^[\s>]*/;
const OPENER = /^(?:[-*+]|\d{1,9}[.)]|#{1,6})\s+/;
const STANDS_ALONE = /^(?:#{1,6}\s|\||[-=*_]{3,}\s*$|\[[^\]]{1,200}\]:)/;
// `Intl.Segmenter` would also end a sentence inside code, as at `valid?&.first`.
const SENTENCE_END = /(?<=[.!?][)"'”’]?)(?<!\b(?:e\.g|i\.e|vs|cf)\.) (?!\p{Ll})|(?<=[。！？])(?![。！？」』）”])/u;

/** Joins the lines that were only wrapped. */
export function blocksOf(body: string): Block[] {
  const blocks: Block[] = [];
  let isCode = false;
  let open: Block | undefined;
  for (const line of body.split('\n')) {
    const text = line.replace(QUOTE_MARKS, '');
    const isFence = FENCE.test(line);
    if (isFence) isCode = !isCode;
    if (isFence || text === '') open = undefined;
    else if (isCode) blocks.push({ text: line.trim(), isCode });
    else if (open && !OPENER.test(text) && !STANDS_ALONE.test(text)) open.text += ` ${text}`;
    else {
      const block = { text: text.replace(OPENER, ''), isCode };
      blocks.push(block);
      open = STANDS_ALONE.test(text) ? undefined : block;
    }
  }
  return blocks;
}

export function sentencesOf(prose: string): string[] {
  return prose.replace(/\s+/g, ' ').split(SENTENCE_END);
}
