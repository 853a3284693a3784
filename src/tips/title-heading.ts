import type { Token } from 'markdown-it';
import { isDate, isStep, namesPart, slugOf } from './heading-kinds';
import { outlineOf } from './outline';
import { headingOf, nameInId, type Heading } from './title';

/** The heading that names the whole note. One that only opens the first of several sections does not. */
export function titleHeadingOf(id: string, tokens: readonly Token[]): Heading | undefined {
  const heading = headingOf(tokens);
  const outline = outlineOf(tokens);
  const own = outline.find(({ lines }) => lines[0] === heading?.lines[0]);
  const name = nameInId(id);
  const repeatsName = own !== undefined && slugOf(own.title) === slugOf(name);
  if (!own || repeatsName || isDate(name) || /^(\d+|readme)$/i.test(name)) return heading;
  const peers = outline.filter((other) => other !== own && other.depth <= own.depth);
  const opensSeries = namesPart(own.title) || (isStep(own.title) && peers.some(({ title }) => isStep(title)));
  if (own.depth === 1) return opensSeries && peers.length > 0 ? undefined : heading;
  return opensSeries || peers.some(({ title }) => !namesPart(title)) ? undefined : heading;
}
