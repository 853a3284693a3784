import type { MarkdownIt, StateCore, StateInline } from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { cutOf, maskCodeSpans, withCuts } from './prose';

const REFERENCE = /\[\^([^\s[\]]{1,100})\]/y;
const REFERENCES = new RegExp(REFERENCE.source, 'g');

const numbersByParse = new WeakMap<object, Map<string, number>>();

/**
 * Footnotes stay where they are written. The plugin's move to the end drops those that nothing refers to, and takes
 * quadratic time. Its `^[inline]` form is off, as in a programmer's note that is a regular expression.
 */
export function footnotes(parser: MarkdownIt): void {
  parser.use(footnote).disable(['footnote_inline', 'footnote_tail']);
  parser.inline.ruler.at('footnote_ref', reference);
  parser.core.ruler.before('inline', 'footnote_numbers', numberDefinitions);
  parser.core.ruler.after('inline', 'footnote_free_content', dropReferencesFromContent);
  const { rules } = parser.renderer;
  rules.footnote_ref = (tokens, index) =>
    `<sup><a href="#fn-${Number(tokens[index]?.info)}">${Number(tokens[index]?.info)}</a></sup>`;
  rules.footnote_reference_open = (tokens, index) =>
    `<ol class="footnote" id="fn-${Number(tokens[index]?.info)}" start="${Number(tokens[index]?.info)}"><li>`;
  rules.footnote_reference_close = () => '</li></ol>\n';
}

function numberDefinitions({ tokens, env }: StateCore): void {
  const numbers = new Map<string, number>();
  for (const token of tokens) {
    if (token.type !== 'footnote_reference_open') continue;
    const { label } = token.meta as { label: string };
    if (!numbers.has(label)) numbers.set(label, numbers.size + 1);
    token.info = String(numbers.get(label));
  }
  numbersByParse.set(env, numbers);
}

function reference(state: StateInline, isProbe: boolean): boolean {
  REFERENCE.lastIndex = state.pos;
  const [whole, label = ''] = REFERENCE.exec(state.src) ?? [];
  if (whole === undefined || state.pos + whole.length > state.posMax) return false;
  // A passage may have been parted from its definitions. `[^1]` is still a footnote then, and `[^abc]` is not.
  const number = numbersByParse.get(state.env)?.get(label) ?? (/^[1-9]\d?$/.test(label) ? label : undefined);
  if (number === undefined) return false;
  if (!isProbe) state.push('footnote_ref', '', 0).info = String(number);
  state.pos += whole.length;
  return true;
}

/** A paragraph's content becomes a summary, which is shown without the footnotes. */
function dropReferencesFromContent({ tokens, env }: StateCore): void {
  const numbers = numbersByParse.get(env);
  if (!numbers?.size) return;
  for (const token of tokens) {
    if (token.type !== 'inline') continue;
    const defined = [...maskCodeSpans(token.content).matchAll(REFERENCES)].filter(([, label = '']) =>
      numbers.has(label),
    );
    token.content = withCuts(
      token.content,
      defined.map((match) => cutOf(match)),
    );
  }
}
