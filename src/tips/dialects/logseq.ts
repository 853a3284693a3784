import { cutOf, maskCode, withCuts } from './prose';

const PAGE_PROPERTY = /(?:- | {2})?([\w-]+)::(?: (.*))?(?:\n|$)/gy;
const BOOKKEEPING_KEY = /id|collapsed|heading|background-color|(?:logseq\.|card-|query-)[\w.-]+/;
const BOOKKEEPING = new RegExp(
  String.raw`^[ \t]*(?:(?:${BOOKKEEPING_KEY.source}):: .*|:LOGBOOK:\n(?:[ \t]*CLOCK: .*\n)*[ \t]*:END:)$`,
  'gm',
);

export interface PageProperties {
  readonly values: Readonly<Record<string, unknown>>;
  /** How much of the text they take up. */
  readonly length: number;
}

/** The `key:: value` lines that open a Logseq page. */
export function pageProperties(text: string): PageProperties {
  const lines = [...text.matchAll(PAGE_PROPERTY)];
  const entries = lines.flatMap(([, name = '', written = '']): [string, unknown][] => {
    const key = name.toLowerCase();
    if (key === 'tags' || key === 'alias')
      return [[key, written.split(/[,，]|\]\] | #/).map((item) => item.replace(/#?\[\[|\]\]/g, ''))]];
    return ['title', 'description', 'about', 'command'].includes(key) ? [[key, written.trim()]] : [];
  });
  return { values: Object.fromEntries(entries), length: lines.reduce((sum, [line]) => sum + line.length, 0) };
}

/** Hides the properties that Logseq writes under a block for its own use. */
export function withoutBookkeeping(body: string): string {
  if (body.search(BOOKKEEPING) < 0) return body;
  return withCuts(
    body,
    [...maskCode(body).matchAll(BOOKKEEPING)].map((match) => cutOf(match)),
  );
}
