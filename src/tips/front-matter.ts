import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { messageOf } from '../base/limits';
import { Field, type KeyPath } from './field';
import { TipError } from './tip';

export interface SplitNote {
  /** Throws a `TipError` if the front matter is broken. */
  readonly readFields: () => Field;
  readonly body: string;
  /** The line of the file on which the body starts, counted from 1. */
  readonly bodyLine: number;
}

const NO_FIELDS = new Field({}, () => 1);

/** `text` has LF line endings. */
export function splitFrontMatter(text: string): SplitNote {
  const block = /^---[ \t]*\n((?:[^\n]*\n)*?)---[ \t]*(?:\n|$)/.exec(text);
  if (!block) return { readFields: /^---[ \t]*\n\w+:\s/.test(text) ? failUnclosed : () => NO_FIELDS, body: text, bodyLine: 1 };
  return { readFields: () => readYaml(block[1] ?? '', 2), body: text.slice(block[0].length), bodyLine: block[0].split('\n').length };
}

function failUnclosed(): never {
  throw new TipError(1, 'The front matter has no closing `---` line');
}

function readYaml(yaml: string, firstLine: number): Field {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => firstLine + lineCounter.linePos(Math.min(offset, yaml.length - 1)).line - 1;
  const [error] = document.errors;
  if (error) throw new TipError(lineAt(error.pos[0]), `The front matter is not valid YAML: ${error.message}`);
  try {
    return new Field(document.toJS({ maxAliasCount: 100 }) ?? {}, (path) => lineAt(offsetOf(document.contents, path)));
  } catch (cause) {
    throw new TipError(firstLine, `The front matter is not valid YAML: ${messageOf(cause)}`);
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
