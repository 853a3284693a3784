import { eastAsianWidth } from 'get-east-asian-width';

const graphemes = new Intl.Segmenter();

/** How many cells of a terminal this printable text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of graphemes.segment(text)) {
    if (/^[\p{Mn}\p{Me}\p{Cf}]/u.test(segment)) continue;
    width += /\p{Emoji_Presentation}/u.test(segment) ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0);
  }
  return width;
}

export function columnsOf({ columns }: NodeJS.WriteStream): number {
  return columns >= 20 ? columns : 80;
}

/** As much of the text's start, or of its end, as fits. */
export function clip(text: string, width: number, keeps: 'start' | 'end' = 'start'): string {
  const near = keeps === 'start' ? text.slice(0, width * 8) : text.slice(-width * 8);
  if (near === text && widthOf(text) <= width) return text;
  const parts = Array.from(graphemes.segment(near), ({ segment }) => segment);
  let room = width - 1;
  const fits = (part: string): boolean => (room -= widthOf(part)) >= 0;
  return keeps === 'start' ? `${parts.filter(fits).join('')}…` : `…${parts.reverse().filter(fits).reverse().join('')}`;
}
