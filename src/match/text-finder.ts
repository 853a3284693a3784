import { cached } from '../base/cache';
import type { Span } from '../base/span';
import { blankOut, commentsOf } from '../syntax/comments';
import { familyOf, type Quoting, type Region } from '../syntax/language';
import type { Layer, Source } from '../syntax/source';
import type { Trigger } from '../tips/tip';
import { spendStep } from './captures';
import { onOneLine } from './mark';
import type { Finder, TextMatch } from './match';
import { compileRegex } from './regex';
import { regexAnchors } from './regex-anchors';
import { storedAnchors } from './stored-anchors';
import { checkVariables } from './variables';

const withoutComments = new WeakMap<Layer, string>();

export function codeOf(layer: Layer): string {
  return cached(withoutComments, layer, () => blankOut(layer.text, commentsOf(layer)));
}

/** Named groups are the metavariables of a `text` trigger. */
export function textFinder(trigger: Trigger, expression: string, isChecked: boolean): Finder {
  const regex = compileRegex(expression, { line: trigger.line, isByLine: true, isChecked });
  const groups = (): string[] => Object.keys(regex().namedGroups());
  if (!isChecked) checkVariables(trigger, new Set(groups()));

  function matchesIn({ start: offset, text }: Region, source: Source): TextMatch[] {
    const matches: TextMatch[] = [];
    const matcher = regex().matcher(text);
    const spansOf = (group: string | number): Span[] =>
      matcher.end(group) > matcher.start(group)
        ? [{ start: offset + matcher.start(group), end: offset + matcher.end(group) }]
        : [];
    while (matcher.find()) {
      spendStep();
      const [whole] = spansOf(0);
      if (!whole) continue;
      const captures = new Map(groups().map((name) => [name, spansOf(name)]));
      const comments = blankedWords(
        source.text.slice(whole.start, whole.end),
        text.slice(whole.start - offset, whole.end - offset),
      );
      matches.push({
        ...whole,
        source,
        captures,
        comments,
        mark: onOneLine(markIn(whole, captures, source.text, trigger.mark), source.text),
      });
    }
    return matches;
  }

  const quotingIn = ({ language }: Layer): Quoting | undefined =>
    familyOf(language).some(({ id }) => trigger.languages.includes(id)) ? undefined : language.quotes;

  return {
    anchors: storedAnchors(trigger, undefined) ?? regexAnchors(expression),
    find(source, layer, places) {
      const regions = quotingIn(layer)?.regions(layer, places) ?? [{ start: 0, text: codeOf(layer) }];
      return regions.flatMap((region) => matchesIn(region, source));
    },
    trials(source, layer, places) {
      const quoting = quotingIn(layer);
      if (!quoting) return undefined;
      const known = new Map<Region, TextMatch[]>();
      const matchesOnce = (region: Region): TextMatch[] => cached(known, region, () => matchesIn(region, source));
      return places?.map((place) => ({ place, matches: () => quoting.regions(layer, [place]).flatMap(matchesOnce) }));
    },
  };
}

function blankedWords(original: string, searched: string): string[] {
  return [...searched.matchAll(/\s+/g)].flatMap(
    (gap) => original.slice(gap.index, gap.index + gap[0].length).match(/\S+/g) ?? [],
  );
}

function markIn(whole: Span, captures: TextMatch['captures'], text: string, mark: string | undefined): Span {
  if (mark === undefined) return whole;
  if (mark.startsWith('$')) return captures.get(mark.slice(1))?.[0] ?? whole;
  const offset = text.slice(whole.start, whole.end).toLowerCase().indexOf(mark.toLowerCase());
  return offset < 0 ? whole : { start: whole.start + offset, end: whole.start + offset + mark.length };
}
