import type { Token } from 'markdown-it';
import { abbreviate } from '../base/lines';
import { withEmoji } from './dialects/emoji';
import { readFenceInfo } from './fence';
import type { Field } from './field';
import { splitFrontMatter } from './front-matter';
import { listedErrors } from './listed-errors';
import { plainText, sharedMarkdown } from './markdown';
import { readPlainNote } from './plain-note';
import { readTriggers } from './read-triggers';
import { misspeltKey } from './slips';
import { inlineTags, listedAliases, listedTags, tidyTags, topicsOf } from './tags';
import { problemIn, TipError, type Example, type Problem, type Tip, type Trigger } from './tip';
import { isTagLine, titleFromId, type Heading } from './title';
import { titleHeadingOf } from './title-heading';

export type TipPlace = Pick<Tip, 'id' | 'file' | 'root' | 'origin'>;

export interface ReadTip {
  readonly tip: Tip;
  /** At most one: the first fault usually explains the rest. */
  readonly problems: readonly Problem[];
}

export interface ParsedNote {
  readonly fields: Field;
  readonly unreadable?: TipError;
  readonly body: string;
  readonly bodyLine: number;
  readonly tokens: readonly Token[];
  /** The one that gives the title. */
  readonly heading?: Heading;
}

const LONGEST_TITLE = 200;

/** A tip whose front matter is broken still loads, without triggers. */
export function readTip(place: TipPlace, text: string): ReadTip {
  return tipFrom(place, parseNote(place, text));
}

export function parseNote(place: TipPlace, text: string): ParsedNote {
  const { fields, error: unreadable, body, bodyLine } = splitFrontMatter(text.replace(/\r\n?/g, '\n'), place.file);
  const tokens = sharedMarkdown().parse(body, {});
  return { fields, unreadable, body, bodyLine, tokens, heading: titleHeadingOf(place.id, tokens) };
}

export function tipFrom(place: TipPlace, { fields, unreadable, body, bodyLine, tokens, heading }: ParsedNote): ReadTip {
  const examples = examplesIn(tokens, bodyLine);
  const { triggers, error } = unreadable ? { triggers: [], error: unreadable } : triggersOf(fields, examples);

  const title = listedTitle(fields) ?? heading?.title ?? titleFromId(place.id);
  const titleLines = heading?.title === title ? heading.lines : undefined;
  const paragraphs = tokens.filter(
    (token, index) => token.type === 'inline' && tokens[index - 1]?.type === 'paragraph_open',
  );
  const tags = [
    ...listedTags(fields),
    ...tidyTags(
      paragraphs.flatMap(({ content }) =>
        content
          .split('\n')
          .filter(isTagLine)
          .flatMap((line) => line.split(/\s+/)),
      ),
    ),
  ];
  const commands = [fields.get('command')?.value].flat().filter((line) => typeof line === 'string');
  const errors = listedErrors(fields);
  const aliases = listedAliases(fields);
  const tip: Tip = {
    ...place,
    title: abbreviate(title, LONGEST_TITLE),
    summary: summaryOf(paragraphs, heading),
    tags: tidyTags([
      tags.length > 0 ? tags : topicsOf(place.id),
      paragraphs.flatMap(({ content }) => inlineTags(content)),
    ]),
    body: (titleLines
      ? body
          .split('\n')
          .toSpliced(titleLines[0], titleLines[1] - titleLines[0])
          .join('\n')
      : body
    )
      .replace(/^\s*\n/, '')
      .trimEnd(),
    examples,
    triggers,
    ...(commands.length > 0 && { commands }),
    ...(errors && { errors }),
    ...(aliases.length > 0 && { aliases }),
  };
  const note = unreadable ? undefined : readPlainNote(tip, fields, tokens);
  return { tip: note ? { ...tip, note } : tip, problems: error ? [problemIn(place.file, error)] : [] };
}

function triggersOf(fields: Field, examples: readonly Example[]): { triggers: Trigger[]; error?: TipError } {
  try {
    const slip = misspeltKey(fields);
    const triggers = slip?.concernsTrigger
      ? []
      : readTriggers(fields, examples.find(({ language }) => language)?.language);
    // Read for its complaint alone: a value that is not text would be dropped in silence.
    if (triggers.length === 0) fields.get('command')?.strings();
    return { triggers, error: slip?.error };
  } catch (error) {
    if (error instanceof TipError) return { triggers: [], error };
    throw error;
  }
}

export function listedTitle(fields: Field): string | undefined {
  const value = fields.entries().find(([key]) => key.toLowerCase() === 'title')?.[1].value;
  return typeof value === 'string' || typeof value === 'number'
    ? withEmoji(String(value)).trim() || undefined
    : undefined;
}

function summaryOf(paragraphs: readonly Token[], heading: Heading | undefined): string {
  for (const paragraph of paragraphs) {
    // A `#NoSpace` title is, to Markdown, the first line of a paragraph.
    const lines = paragraph.content.split('\n').slice(paragraph.map?.[0] === heading?.lines[0] ? 1 : 0);
    const prose = lines.filter((line) => !isTagLine(line)).join('\n');
    if (prose !== '' && plainText(paragraph) !== '') return prose;
  }
  return '';
}

function examplesIn(tokens: readonly Token[], bodyLine: number): Example[] {
  return tokens.flatMap((token) => {
    if (token.type !== 'fence') return [];
    const { role, language, file } = readFenceInfo(token.info);
    return role ? { role, language, file, code: token.content, line: bodyLine + (token.map?.[0] ?? 0) } : [];
  });
}
