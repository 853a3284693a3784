import { Field } from './field';
import { isDate, slugOf, topicsIn } from './heading-kinds';
import { tipFrom, type ParsedNote } from './read-tip';
import type { Section } from './sections';
import { listedTags, topicsOf } from './tags';
import type { Tip } from './tip';
import { nameInId } from './title';

// Each section gets a copy of these, so their size is bounded.
const MOST_TAGS = 20;
const DEFINITION = /^ {0,3}(\[[^[\]]{1,100}\]):.{1,1000}$/;
const LABEL = /\[[^[\]\n]{1,100}\]/g;

/** A note for each section, from the tokens that the whole file gave. */
export function readSections(file: Tip, parsed: ParsedNote, sections: readonly Section[]): Tip[] {
  const { id, root, origin } = file;
  const whole: Tip = { ...file, note: undefined, holdsSections: true };
  const lines = parsed.body.split('\n');
  const definitionsFor = linkDefinitions(lines);
  const freeSlug = slugger();
  const listed = listedTags(parsed.fields);
  const topics = listed.length > 0 ? listed : [...topicsOf(id), ...topicsIn(`${nameInId(id)} ${file.title}`)];
  const language = [parsed.fields.get('language')?.value].flat().slice(0, MOST_TAGS);
  return sections.map(({ title, lines: heading, start, end, groups }) => {
    const tokens = parsed.tokens.slice(start, end);
    const text = lines.slice(heading[1], parsed.tokens[end]?.map?.[0]).join('\n');
    const tags = [...topics.slice(0, MOST_TAGS), ...groups.filter((group) => !isDate(group)).flatMap(topicsIn)];
    const { tip } = tipFrom(
      { id: `${id}#${freeSlug(title)}`, file: file.file, root, origin },
      {
        fields: new Field({ title, tags, language: language.filter(Boolean) }, () => 1),
        body: [text, ...definitionsFor(text)].join('\n\n'),
        bodyLine: parsed.bodyLine,
        tokens,
      },
    );
    return { ...tip, section: { whole, line: parsed.bodyLine + heading[0] } };
  });
}

/** A repeated heading is numbered from its second use. */
function slugger(): (title: string) => string {
  const uses = new Map<string, number>();
  return (title) => {
    const base = slugOf(title) || 'section';
    let slug = base;
    while (uses.has(slug)) {
      const number = (uses.get(base) ?? 0) + 1;
      uses.set(base, number);
      slug = `${base}-${number}`;
    }
    uses.set(slug, 0);
    return slug;
  };
}

/** Links and footnotes are often defined at the end of the file, outside the section that uses them. */
function linkDefinitions(lines: readonly string[]): (text: string) => string[] {
  const byLabel = new Map(lines.map((line) => [DEFINITION.exec(line)?.[1]?.toLowerCase(), line]));
  return (text) => {
    const used = new Set(text.match(LABEL)?.map((label) => byLabel.get(label.toLowerCase())));
    for (const line of text.split('\n')) used.delete(line);
    return [...used].filter((line) => line !== undefined);
  };
}
