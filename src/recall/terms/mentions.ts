// How strongly a note's words point at a term in its code.
import type { Term } from '../../syntax/term-syntax';
import type { PlainNote } from '../../tips/tip';
import { meansIn } from '../sureness';

const ENDING = /(?<=\w{3})(ing|ed|es|e|s)$/;
const ONE_WORD = /^[\w-]+$/;
const LONGEST_TITLE = 200;
const SHORTEST_STEM = 4;
const PIECE = /[@!:]?[\w$.-]+|[^\s\w"'(),;:=[\]{}]+/g;

/** With a space at both ends, so that `includes` finds whole words. */
export function stemsOf(text: string): string {
  const parts = text.replace(/([a-z])([A-Z])/g, '$1 $2').match(/[a-z\d]+/gi) ?? [];
  return ` ${parts.map((word) => word.toLowerCase().replace(ENDING, '')).join(' ')} `;
}

function piecesOf(code: string): string {
  const pieces = (code.toLowerCase().match(PIECE) ?? []).map((piece) => piece.replace(/^[@!:$]/, ''));
  return ` ${pieces.join(' ')} `;
}

/** The stems that the title shares with `code`, other than those of `own`. */
export function sharedStems(title: string, code: string, own: string): string[] {
  const [inCode, ownStems] = [stemsOf(code), stemsOf(own)];
  const isShared = (stem: string): boolean => inCode.includes(` ${stem} `) && !ownStems.includes(` ${stem} `);
  const stems = stemsOf(title.slice(0, LONGEST_TITLE)).split(' ');
  return stems.filter((stem) => stem.length >= SHORTEST_STEM && isShared(stem));
}

export class Mentions {
  private readonly title: string;
  private readonly titleStems: string;
  private readonly spans: readonly string[];
  private readonly links: string;
  private readonly prose: string;

  constructor({ title, spans, links, prose }: PlainNote) {
    this.prose = stemsOf(prose);
    this.title = title.slice(0, LONGEST_TITLE).toLowerCase();
    this.titleStems = stemsOf(title.slice(0, LONGEST_TITLE));
    this.spans = spans.map(piecesOf);
    this.links = links.map(stemsOf).join('|');
  }

  isInTitle({ name, calledIn }: Pick<Term, 'name' | 'calledIn'>): boolean {
    const stems = stemsOf(name);
    return calledIn?.test(this.title) === true || (stems.trim() !== '' && this.titleStems.includes(stems));
  }

  titleWordsBeside(name: string): number {
    const own = stemsOf(name);
    return this.titleStems.split(' ').filter((stem) => stem.length >= SHORTEST_STEM && !own.includes(` ${stem} `))
      .length;
  }

  isMeans(name: string): boolean {
    return stemsOf(meansIn(this.title)).includes(stemsOf(name));
  }

  /** Whether the title has all its words, in any order. */
  isSpreadOverTitle(name: string): boolean {
    const stems = stemsOf(name).trim().split(' ');
    const telling = stems.filter((stem) => stem.length > 2);
    return telling.length > 0 && telling.every((stem) => this.titleStems.includes(` ${stem} `));
  }

  /** Whether the title has one of its words. */
  touchesTitle(text: string): boolean {
    return stemsOf(text)
      .split(' ')
      .some((stem) => stem.length > 2 && this.titleStems.includes(` ${stem} `));
  }

  /** The pieces of inline code that are about it: it is no small part of them. */
  timesInline(name: string): number {
    const pieces = piecesOf(name);
    const most = pieces.split(' ').length + 3;
    return this.spans.filter((span) => span.includes(pieces) && span.split(' ').length <= most).length;
  }

  /** Single words of inline code that the title has too, and a client's commands such as `\gexec`. */
  otherSubjects(): string[] {
    return this.spans
      .map((span) => span.trim())
      .filter((name) => name.startsWith('\\') || (ONE_WORD.test(name) && this.isInTitle({ name })));
  }

  /** Whether it is the first inline code, in a note with no client's command. */
  comesFirst(name: string): boolean {
    return this.spans[0] === piecesOf(name) && !this.spans.some((span) => span.startsWith(' \\'));
  }

  isInProse(name: string): boolean {
    const stems = stemsOf(name);
    return stems.trim() !== '' && this.prose.includes(stems);
  }

  isLinked(name: string): boolean {
    const stems = stemsOf(name);
    return stems.trim() !== '' && this.links.includes(stems);
  }
}
