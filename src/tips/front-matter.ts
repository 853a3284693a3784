import { parse as parseToml, TomlError } from 'smol-toml';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { count, LIMITS, messageOf } from '../base/limits';
import { pageProperties } from './dialects/logseq';
import { visibleBody } from './dialects/visible-body';
import { Field, type KeyPath } from './field';
import { NOTE_KEYS, TRIGGER_KEYS } from './keys';
import { TAG_KEYS } from './tags';
import { TipError } from './tip';

export interface SplitNote {
  /** Always a mapping. After an `error`, it holds the title and tags if they could be saved. */
  readonly fields: Field;
  readonly error?: TipError;
  readonly body: string;
  /** The line of the file on which the body starts, counted from 1. */
  readonly bodyLine: number;
}

const BLOCK = /^(\s*\n)?(---|\+\+\+)[ \t]*\n((?:[^\n]*\n)*?)(?:\2|\.\.\.)[ \t]*(?:\n|$)/;
const KEY_LINE = /^["']?[\w-]+["']?[ \t]*(:(\s|$)|=)|^\s*\{/m;
const WORD_KEYS = ['title', 'alias', 'aliases', 'description', ...TAG_KEYS];
const USUAL_KEYS = [...WORD_KEYS, ...TRIGGER_KEYS, ...NOTE_KEYS, 'date', 'layout', 'author', 'created', 'id', 'slug'];
const USUAL_KEY_LINE = new RegExp(String.raw`^(# ?)?["']?(${USUAL_KEYS.join('|')})["']?[ \t]*[:=]`, 'm');

/** `text` has LF line endings. The name of its `file` tells MDX from Markdown. */
export function splitFrontMatter(text: string, file = ''): SplitNote {
  const note = splitProperties(text) ?? splitBlock(text);
  return { ...note, body: visibleBody(note.body, file) };
}

function splitProperties(text: string): SplitNote | undefined {
  const { values, length } = pageProperties(text);
  if (length === 0) return undefined;
  return {
    fields: new Field(values, () => 1),
    body: text.slice(length),
    bodyLine: text.slice(0, length).split('\n').length,
  };
}

/** What stands between two horizontal rules may parse as YAML: a heading as a comment, and `Note: …` as a key. */
function isProse(content: string): boolean {
  if (USUAL_KEY_LINE.test(content) || /^(title|tags)[ \t]*[:=]/im.test(content)) return false;
  const hasHeading = /^#{1,6}\s.*\n(\n|(?![^]))/m.test(content);
  if (!KEY_LINE.test(content)) return hasHeading || /^[^#\s]/m.test(content);
  return hasHeading || (/^(\n|#{1,6}\s)/.test(content) && !/^[a-z][\w-]*[ \t]*[:=]/m.test(content));
}

function splitBlock(text: string): SplitNote {
  const [block, blankLines = '', marker, content = ''] = BLOCK.exec(text) ?? [];
  if (block === undefined || isProse(content)) {
    const opening = /^(---|\+\+\+)[ \t]*\n\w+(:\s| ?=)/.exec(text)?.[1];
    const error =
      opening === undefined ? undefined : new TipError(1, `The front matter has no closing \`${opening}\` line`);
    return { fields: salvage(error ? text.slice(0, 2_000) : ''), error, body: text, bodyLine: 1 };
  }
  const rest = { body: text.slice(block.length), bodyLine: block.split('\n').length };
  try {
    if (content.length > LIMITS.frontMatterCharacters) {
      throw new TipError(
        1,
        `The front matter is longer than the limit of ${count(LIMITS.frontMatterCharacters)} characters`,
      );
    }
    const fields = (marker === '---' ? readYaml : readToml)(content, blankLines.split('\n').length + 1);
    return { ...rest, fields: fields.isMapping ? fields : fields.fail('must be a mapping of keys to values') };
  } catch (error) {
    if (error instanceof TipError) return { ...rest, fields: salvage(content), error };
    throw error;
  }
}

/** The usual fault is a title with an unquoted colon, and the note should keep that title. */
function salvage(content: string): Field {
  const valueOf = (key: string): string | undefined =>
    new RegExp(`^${key}[ \\t]*[:=](.*)`, 'im').exec(content)?.[1]?.trim();
  return new Field(
    { title: valueOf('title')?.replace(/^["']|["']$/g, ''), tags: valueOf('tags')?.replace(/["'[\]]/g, '') },
    () => 1,
  );
}

function readToml(toml: string, firstLine: number): Field {
  const lines = toml.split('\n').map((line) => line.replace(/^[\s["']+/, ''));
  // The parser keeps no positions, so each key is looked for below the one before it.
  const lineOf = (path: KeyPath): number =>
    firstLine +
    path.reduce<number>(
      (from, key) =>
        Math.max(
          from,
          lines.findIndex((line, index) => index >= from && line.startsWith(String(key))),
        ),
      0,
    );
  try {
    const table = parseToml(toml);
    if (typeof table.title === 'number') table.title = /^title[ \t]*=[ \t]*([^\s#]+)/m.exec(toml)?.[1] ?? table.title;
    return new Field(table, lineOf);
  } catch (error) {
    const cause = messageOf(error).split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
    throw new TipError(
      firstLine + (error instanceof TomlError ? error.line - 1 : 0),
      `The front matter is not valid TOML: ${cause}`,
    );
  }
}

function readYaml(yaml: string, firstLine: number): Field {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const lineAt = (offset: number): number =>
    firstLine + lineCounter.linePos(Math.min(offset, yaml.length - 1)).line - 1;
  const [error] = document.errors;
  if (error) throw new TipError(lineAt(error.pos[0]), `The front matter is not valid YAML: ${error.message}`);
  keepWordsAsWritten(document);
  try {
    return new Field(document.toJS({ maxAliasCount: 100 }) ?? {}, (path) => lineAt(offsetOf(document.contents, path)));
  } catch (cause) {
    throw new TipError(firstLine, `The front matter is not valid YAML: ${messageOf(cause)}`);
  }
}

/** `title: 3.10` is not the number 3.1. */
function keepWordsAsWritten({ contents }: Document): void {
  for (const { key, value } of isMap(contents) ? contents.items : []) {
    if (!isScalar(key) || !WORD_KEYS.includes(String(key.value).toLowerCase())) continue;
    for (const word of isSeq(value) ? value.items : [value])
      if (isScalar(word) && ['number', 'boolean'].includes(typeof word.value)) word.value = word.source;
  }
}

/** The offset of the key or item at `path`, or of the nearest one above it. */
function offsetOf(root: unknown, path: KeyPath): number {
  let node = root;
  let offset = 0;
  for (const part of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === part) : undefined;
    const located = pair?.key ?? (isSeq(node) ? node.items[Number(part)] : undefined);
    if (!isNode(located)) break;
    offset = located.range?.[0] ?? offset;
    node = pair ? pair.value : located;
  }
  return offset;
}
