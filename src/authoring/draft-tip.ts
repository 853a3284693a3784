import { count, LIMITS, Refusal } from '../base/limits';
import { contains, type Span } from '../base/span';
import type { Grammars } from '../syntax/grammars';
import { Source, type SourceFile } from '../syntax/source';
import { isNote, isReadme } from '../tips/list-notes';
import type { Trigger } from '../tips/tip';
import { candidatesFor } from './candidates';
import { excerpt } from '../match/examples/excerpt';
import { matchesOf } from './matches';
import { checkNote, fence, headingText, toYaml } from './note-text';
import { overlaps, resolveSelection, unquoted, type Selected } from './selection';

export interface Draft {
  /** The id that it would like to have. */
  readonly id: string;
  readonly text: string;
  /** Where the title stands in the text. */
  readonly title: Span;
  /** False if no trigger could be made, as for a comment. It is a plain note then. */
  readonly hasTrigger: boolean;
}

const SUMMARY = 'Say what you learned. This paragraph is shown on hover.';
const LONGEST_SELECTION = LIMITS.noteBytes / 25;
const UNTELLING = /^(do|end|const|let|var|function|def|self|true|false|nil|null|await|async)$/;

/** A note about the selected code. Its trigger passes the note's own example, and matches the selection. */
export async function draftTip(file: SourceFile, selection: Span, grammars: Grammars, title?: string): Promise<Draft> {
  if (selection.end - selection.start > LONGEST_SELECTION)
    throw new Refusal(`the selection is longer than the limit of ${count(LONGEST_SELECTION)} characters`);
  const source = await Source.parse(file, grammars);
  try {
    const selected = resolveSelection(source, selection);
    const script = unquoted(file, selected);
    if (script) return await draftTip(script.file, script.span, grammars, title);
    for (const { language, keys, example, kept } of candidatesFor(selected)) {
      if (example.length > LONGEST_SELECTION) continue;
      const draft = compose({ language, ...keys }, fence(example, language, 'before'), subjectOf(kept), title);
      const {
        tip: {
          triggers: [trigger],
        },
        problems,
      } = await checkNote(draft.text, grammars);
      if (trigger && problems.length === 0 && matchesSelection(trigger, source, selected))
        return { ...draft, hasTrigger: true };
    }
    const language = selected.layer.language.id;
    const code = excerpt(selected.layer, selected.span);
    return { ...compose({ language }, code === '' ? '' : fence(code, language), [], title), hasTrigger: false };
  } finally {
    source.dispose();
  }
}

function subjectOf(kept: string): string[] {
  const namesIn = (code: string): string[] =>
    [...new Set(code.match(/[\p{L}_][\p{L}\d_]*[?!]?/gu))].filter((name) => !UNTELLING.test(name));
  // What is called says more than the keys that it is given.
  const choices = [namesIn(kept.replace(/\b\w+: /g, ' ')), namesIn(kept), kept.match(/[|&*<>=!~?+%^-]+/g) ?? []];
  return choices.find(({ length }) => length > 0)?.slice(0, 3) ?? [];
}

function compose(
  keys: { language: string },
  code: string,
  subject: readonly string[],
  given: string | undefined,
): Omit<Draft, 'hasTrigger'> {
  const title =
    given?.trim() ||
    (subject.length > 0 ? `About ${subject.map((name) => `\`${name}\``).join(', ')}` : 'What I learned');
  const head = `---\n${toYaml(keys)}---\n# `;
  const heading = headingText(title);
  return {
    id: `${slugOf(keys.language) || 'notes'}/${slugOf(given ?? '') || slugOf(subject.join(' ')) || 'tip'}`,
    text: `${[head + heading, SUMMARY, code].filter(Boolean).join('\n\n')}\n`,
    title: { start: head.length, end: head.length + heading.length },
  };
}

export function slugOf(text: string): string {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return Array.from(words.join('-')).slice(0, 60).join('').replace(/-$/, '');
}

function matchesSelection(trigger: Trigger, source: Source, { layer, span, nodes }: Selected): boolean {
  return matchesOf(trigger, source, layer).some((match) =>
    match.node ? contains(match, nodes[0] ?? span) : overlaps(match, span),
  );
}

/** `id`, or the first of `id-2`, `id-3` and so on that is free and would be loaded as a note. */
export async function freeId(id: string, isTaken: (id: string) => Promise<boolean>): Promise<string> {
  for (let number = 1; ; number++) {
    const numbered = number === 1 ? id : `${id}-${number}`;
    // Windows keeps these names for devices.
    const isAlwaysRead = isNote(`${numbered}.md`) && !isReadme(`${numbered}.md`);
    if (isAlwaysRead && !/\/(con|prn|aux|nul|com\d|lpt\d)$/.test(numbered) && !(await isTaken(numbered)))
      return numbered;
  }
}
