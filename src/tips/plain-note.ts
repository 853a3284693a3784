import type { Token } from 'markdown-it';
import { readFenceInfo } from './fence';
import type { Field } from './field';
import { topicsOf } from './tags';
import type { NoteBlock, NoteParts, PlainNote, Tip } from './tip';

// A note says what it is about early on, and reading it must not hold up the editor.
const MOST_CODE = 6_000;
const BLOCK_OVERHEAD = 20;
const MOST_PROSE = 6_000;
const MOST_SPANS = 60;
const LONGEST_SPAN = 200;
const MOST_QUOTES = 5;
const LONGEST_QUOTE = 400;
const LONGEST_LEAD = 120;

const isString = (value: unknown): value is string => typeof value === 'string';

/** Undefined for a note that has, or tried to have, a trigger of its own, or that asks to appear nowhere. */
export function readPlainNote(tip: Tip, fields: Field, tokens: readonly Token[]): PlainNote | undefined {
  const about = fields.get('about')?.value;
  const hasTrigger = tip.triggers.length > 0 || ['rule', 'rules'].some((key) => fields.get(key));
  if (tip.origin === 'builtin' || hasTrigger || about === false) return undefined;
  const names = [about].flat();
  return {
    title: tip.title,
    topics: [...tip.tags, ...topicsOf(tip.id)],
    languages: [fields.get('language')?.value].flat().filter(isString),
    about: names.every(isString) ? names : [],
    ...notePartsOf(tokens),
  };
}

function leadOf(tokens: readonly Token[], index: number): string | undefined {
  const previous = tokens[index - 2];
  return previous?.type === 'inline' ? previous.content.slice(-LONGEST_LEAD) : undefined;
}

function notePartsOf(tokens: readonly Token[]): NoteParts {
  const blocks: NoteBlock[] = [];
  let room = MOST_CODE;
  const quotes: NoteBlock[] = [];
  for (const [index, { type, info, content }] of tokens.entries()) {
    const quoted = type === 'blockquote_open' ? tokens[index + 2] : undefined;
    if (quoted?.type === 'inline' && quotes.length < MOST_QUOTES)
      quotes.push({ language: '', code: quoted.content.slice(0, LONGEST_QUOTE), lead: leadOf(tokens, index) });
    if (room <= 0 || (type !== 'fence' && type !== 'code_block')) continue;
    blocks.push({ language: readFenceInfo(info).language, code: content.slice(0, room), lead: leadOf(tokens, index) });
    room -= content.length + BLOCK_OVERHEAD;
  }
  const inline = tokens.flatMap(({ children }) => children ?? []);
  const ofType = (wanted: string): Token[] => inline.filter(({ type }) => type === wanted);
  return {
    blocks,
    quotes,
    spans: ofType('code_inline')
      .slice(0, MOST_SPANS)
      .map(({ content }) => content.slice(0, LONGEST_SPAN)),
    prose: ofType('text')
      .map(({ content }) => content)
      .join(' ')
      .slice(0, MOST_PROSE),
    links: ofType('link_open')
      .slice(0, MOST_SPANS)
      .map((link) =>
        String(link.attrGet('href') ?? '')
          .slice(0, LONGEST_SPAN)
          .replace(/^\w+:\/\/[^/]*/, ''),
      ),
  };
}
