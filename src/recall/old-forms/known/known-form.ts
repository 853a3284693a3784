/** Code that a well-known remedy replaces. A note on the remedy seldom shows it. */
export interface KnownForm {
  /** The note's title has to match this. */
  readonly title: RegExp;
  /** And its title or code, inline or not, this. */
  readonly shows: RegExp;
  /** The two sides, as the hover shows them. “Not about this” is stored by `old`, so that must not change. */
  readonly old: string;
  readonly fresh: string;
  /** The keys of a trigger. */
  readonly finds: object;
  /** Set if the lesson is the same in each language. Then only a note's folder or tags tie it to one. */
  readonly isGeneral?: boolean;
  /** Set if it also finds code that only may go wrong. Such a form gets a hover and no mark. */
  readonly isWide?: boolean;
  /** Set if the code works. Such a form is marked only where a project seldom has it. */
  readonly isLongWay?: boolean;
}

export const patterns = (...all: string[]): object => ({ any: all.map((pattern) => ({ pattern })) });

/** A title with all of these, in any order and case. */
export const withAll = (...parts: RegExp[]): RegExp =>
  new RegExp(`^${parts.map(({ source }) => `(?=.*(?:${source}))`).join('')}`, 'i');
