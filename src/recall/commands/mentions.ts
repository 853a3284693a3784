// What a note's title and sentences single out.
import type { PlainNote } from '../../tips/tip';
import { COMMANDS, namesIn } from './subject';

const MOST_BODY = 8_000;
// "`-p` flag or the `--pretend`", "`--force` (`-f`)".
const FLAG_PAIR = /`(--?\w[\w-]{0,40})`(?=([^`.]{1,30})`(--?\w[\w-]{0,40})`)/g;
const SAYS_SAME = /\bor\b|\bshort|[(/]/;
const FENCE = /^ {0,3}(?:```|~~~).*$/m;
const ENDING = /(?:ing|ed|es|e|s)$/;
// How a sentence brings in a step that comes before the point, or checks it afterwards.
const ASIDE =
  /^(?:so |but )?(?:first|notice|similarly)\b|\b(?:confirm|verify|double.check|then (?:inspect|check|see))\b/i;
const ONE_WAY = / with(?:out)? an? /i;
const SPAN = /`[^`]*`/g;
const SENTENCE_END = /[.!?]\s+(?=[A-Z])/;
const BETWEEN_WORDS = /[^\w:.-]+|[:.](?!\w)/;
const FILLER = /^(?:no|the|and|for|with|from|all|to|of|in|on|a|an)$/;

function stemsOf(text: string): string[] {
  const words = text.toLowerCase().match(/[a-z][a-z\d]*/g) ?? [];
  return words
    .filter((word) => !FILLER.test(word))
    .map((word) => (word.length > 3 ? word.replace(ENDING, '').replace(/(.)\1$/, '$1') : word));
}

/** A paragraph, with the block that it leads up to. */
interface Passage {
  readonly text: string;
  /** Those of the title that its sentences repeat. */
  readonly stems: readonly string[];
  /** Empty if it leads up to none. */
  readonly code: string;
  readonly lastSentence: string;
}

function passagesIn(body: string, title: ReadonlySet<string>): Passage[] {
  const parts = body.split(FENCE);
  return parts.flatMap((part, index) => {
    if (index % 2 === 1) return [];
    return part
      .trim()
      .split('\n\n')
      .map((paragraph, place, all) => ({
        text: place === all.length - 1 ? `${paragraph}${parts[index + 1] ?? ''}` : paragraph,
        code: place === all.length - 1 ? (parts[index + 1] ?? '') : '',
        lastSentence: paragraph.replace(SPAN, '').split(SENTENCE_END).at(-1) ?? '',
        stems: [...new Set(stemsOf(paragraph))].filter((stem) => title.has(stem)),
      }));
  });
}

export class Mentions {
  private readonly title: ReadonlySet<string>;
  private readonly spans: ReadonlySet<string>;
  private readonly flagWords: readonly string[];
  private readonly passages: readonly Passage[];
  private readonly pairs: readonly (readonly string[])[];

  constructor(
    private readonly note: PlainNote,
    body: string,
  ) {
    this.title = new Set(stemsOf(note.title));
    this.passages = passagesIn(body.slice(0, MOST_BODY), this.title);
    this.spans = new Set(note.spans);
    this.flagWords = [...note.spans, ...note.title.split(/[\s`]/)]
      .filter((text) => text.startsWith('-'))
      .flatMap((text) => text.split(' '));
    this.pairs = Array.from(body.slice(0, MOST_BODY).matchAll(FLAG_PAIR)).flatMap(
      ([, one = '', between = '', other = '']) =>
        SAYS_SAME.test(between) && one.startsWith('--') !== other.startsWith('--') ? [[one, other]] : [],
    );
  }

  /** How much of a name such as `set-url` the title has, from 0 to 1. */
  shareInTitle(name: string): number {
    const stems = stemsOf(name).filter((stem) => stem.length > 1);
    return stems.filter((stem) => this.title.has(stem)).length / Math.max(1, stems.length);
  }

  /** How much of the title, the command's own name aside, is repeated where one of `texts` is brought up. */
  shareAround(texts: readonly string[], command: string): number {
    const own = stemsOf(command);
    const countOthers = (stems: Iterable<string>): number => [...stems].filter((stem) => !own.includes(stem)).length;
    const near = this.passages.filter(({ text }) => texts.some((wanted) => text.includes(wanted)));
    const whole = countOthers(this.title);
    return whole === 0 ? 1 : Math.max(0, ...near.map(({ stems }) => countOthers(stems))) / whole;
  }

  /** Whether the first block with this line is brought in as a step on the side. */
  leadsAside(line: string): boolean {
    return ASIDE.test(this.passages.find(({ code }) => code.includes(line))?.lastSentence ?? '');
  }

  /** In inline code that is more than a command line of this program. */
  isSpokenOf(name: string, program: string): boolean {
    return this.note.spans.some((span) => !span.startsWith(`${program} `) && namesIn(span).includes(name));
  }

  isInTitle(name: string): boolean {
    return this.shareInTitle(name) === 1;
  }

  /** Letter for letter, as whole words. */
  isSpeltInTitle(text: string): boolean {
    return ` ${this.note.title.toLowerCase().split(BETWEEN_WORDS).join(' ')} `.includes(` ${text.toLowerCase()} `);
  }

  /** As `shareInTitle`, without the words of its command or of a topic, which would be there anyway. */
  shareOfFlag(flag: string, command: string): number {
    const given = stemsOf([command, ...this.note.topics].join(' '));
    const own = stemsOf(flag).filter((stem) => stem.length > 1 && !given.includes(stem));
    return own.filter((stem) => this.title.has(stem)).length / Math.max(1, own.length);
  }

  isInSpans(name: string): boolean {
    return this.note.spans.some((span) => namesIn(span).includes(name));
  }

  isTitleOnly(command: string): boolean {
    const own = stemsOf(command);
    return [...this.title].every((stem) => own.includes(stem));
  }

  /** As in "Count With A Step": the title goes on to one way of using what it does. */
  isOnOneWay(program: string): boolean {
    const [, way] = this.note.title.split(ONE_WAY);
    return way !== undefined && !stemsOf(way).some((stem) => stemsOf(program).includes(stem));
  }

  /** That word is mostly a verb, which a line of output may start with too. */
  opensTitle(name: string): boolean {
    return this.note.title.toLowerCase().startsWith(`${name} `);
  }

  /** As inline code of its own. A manual calls `git log` `git-log`. */
  isQuoted(name: string): boolean {
    return this.spans.has(name) || this.spans.has(name.replaceAll(' ', '-'));
  }

  isTopic(name: string): boolean {
    return this.note.topics.some((topic) => topic.toLowerCase() === name);
  }

  /** The flags that it speaks of by themselves, as this program would read them. */
  flagsFor(program: string): string[] {
    return [...new Set(this.flagWords.flatMap((word) => COMMANDS.flagsIn(word, program)))];
  }

  spellingsOf(flag: string): string[] {
    return [...new Set([flag, ...(this.pairs.find((pair) => pair.includes(flag)) ?? [])])];
  }
}
