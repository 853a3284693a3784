import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { displayName, version } from '../../package.json';
import type { Library } from '../tips/library';
import type { Severity, Tip } from '../tips/tip';
import { LINE_TEXT, type Hint } from './scan-file';

const LEVELS: Record<Severity, string> = { warning: 'warning', info: 'note', hint: 'note', hover: 'note' };
const BASE = 'SRCROOT';

/** Hints as a SARIF 2.1.0 log. Its rules are the tips that have a hint. */
export function toSarif(hints: readonly Hint[], library: Library, hasReadEverything: boolean): object {
  const ids = [...new Set(hints.map(({ tip }) => tip))].sort();
  const fingerprintOf = fingerprinter();
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: { name: displayName, version, rules: ids.map((id) => ({ id, ...describeTip(library.get(id)) })) },
        },
        invocations: [{ executionSuccessful: hasReadEverything }],
        originalUriBaseIds: { [BASE]: { uri: pathToFileURL('./').href } },
        columnKind: 'utf16CodeUnits',
        results: hints.map((hint) => ({
          ...toResult(hint, ids.indexOf(hint.tip)),
          partialFingerprints: { 'tilLineHash/v1': fingerprintOf(hint) },
        })),
      },
    ],
  };
}

/** No line number goes in, so a hint keeps its fingerprint when it moves. Equal lines are told apart by their order. */
function fingerprinter(): (hint: Hint) => string {
  const counts = new Map<string, number>();
  return ({ tip, file, [LINE_TEXT]: line }) => {
    const identity = JSON.stringify([tip, file, line.replace(/\s+/g, '')]);
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, 32);
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    return `${hash}:${count}`;
  };
}

function describeTip(tip: Tip | undefined): object | undefined {
  return (
    tip && {
      shortDescription: { text: tip.title },
      fullDescription: { text: tip.summary || tip.title },
      help: { text: tip.body || tip.title, markdown: tip.body || tip.title },
      properties: { tags: [...new Set(tip.tags)] },
    }
  );
}

function toResult({ file, tip, severity, message, start, end }: Hint, ruleIndex: number): object {
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return {
    ruleId: tip,
    ruleIndex,
    level: LEVELS[severity],
    message: { text: literal(message) },
    locations: [{ physicalLocation: { artifactLocation: locationOf(file), region } }],
    properties: { severity },
  };
}

/** In a message, SARIF reads `{0}` as a placeholder and `[text](target)` as a link. */
function literal(message: string): string {
  return message.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](');
}

/** A file outside the current folder has an absolute path, as SARIF allows no `..` against a base. */
function locationOf(file: string): object {
  return isAbsolute(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: BASE };
}
