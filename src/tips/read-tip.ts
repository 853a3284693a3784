import MarkdownIt, { type Token } from 'markdown-it';
import { lazy } from '../base/cache';
import { nameOf } from '../base/paths';
import { readFenceInfo } from './fence';
import { splitFrontMatter } from './front-matter';
import { readTriggers } from './read-triggers';
import { problemIn, type Example, type Problem, type Tip } from './tip';

export type TipPlace = Pick<Tip, 'id' | 'file' | 'root' | 'origin'>;

export interface ReadTip {
  readonly tip: Tip;
  readonly problems: readonly Problem[];
}

const markdown = lazy(() => new MarkdownIt());

/** A tip whose front matter is broken still loads, without triggers. */
export function readTip(place: TipPlace, text: string): ReadTip {
  const { readFields, body, bodyLine } = splitFrontMatter(text.replace(/\r\n?/g, '\n'));
  const tokens = markdown().parse(body, {});
  const examples = examplesIn(tokens, bodyLine);
  const heading = tokens[0]?.type === 'heading_open' ? tokens[1] : undefined;
  const note: Tip = {
    ...place,
    title: heading?.content ?? nameOf(place.id),
    summary: tokens[tokens.findIndex((token) => token.type === 'paragraph_open') + 1]?.content ?? '',
    tags: [],
    body: body.split('\n').slice(heading?.map?.[1] ?? 0).join('\n').trim(),
    examples,
    triggers: [],
  };
  try {
    const fields = readFields();
    const triggers = readTriggers(fields, examples.find((example) => example.language)?.language);
    return { tip: { ...note, tags: fields.get('tags')?.strings() ?? [], triggers }, problems: [] };
  } catch (error) {
    return { tip: note, problems: [problemIn(place.file, error)] };
  }
}

function examplesIn(tokens: readonly Token[], bodyLine: number): Example[] {
  return tokens.flatMap((token) => {
    const { role, language, file } = readFenceInfo(token.type === 'fence' ? token.info : '');
    return role ? { role, language, file, code: token.content, line: bodyLine + (token.map?.[0] ?? 0) } : [];
  });
}
