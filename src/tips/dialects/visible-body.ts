import { withoutBookkeeping } from './logseq';
import { mdxAsMarkdown } from './mdx';
import { cutOf, maskCode, withCuts } from './prose';
import { withoutRemarks } from './remarks';

// A no-break or full-width space, which a keyboard layout or an input method types unnoticed.
const ODD_HEADING_SPACE = /(?<=^#{1,6})[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000\ufeff]+/gm;

/** A body without what its own tool would not show, so that neither does a search. Every line keeps its number. */
export function visibleBody(body: string, file: string): string {
  const markdown = /\.mdx$/i.test(file) ? mdxAsMarkdown(body) : body;
  return withPlainHeadingSpaces(withoutBookkeeping(withoutRemarks(markdown)));
}

function withPlainHeadingSpaces(body: string): string {
  if (body.search(ODD_HEADING_SPACE) < 0) return body;
  return withCuts(
    body,
    [...maskCode(body).matchAll(ODD_HEADING_SPACE)].map((match) => cutOf(match, ' ')),
  );
}
