// How sure it is that a note is about every use of its subject.

/**
 * `sure`: the title names the subject and is about no more than that.
 * `named`: the title names it, and says more.
 * `likely`: the title tells in other words what the subject does.
 * `unsure`: the note may be about one way to use it, or have it on the side.
 * `doubtful`: unsure, of a plain or everyday name or one that no example has, and with nothing that the call must
 * have beside it; or about what is typed into a console.
 */
export type Sureness = 'sure' | 'named' | 'likely' | 'unsure' | 'doubtful';

// With no more words than these beside the name, a title is about the subject as such.
export const MOST_OTHER_WORDS = 1;

const LEADS_TO_MEANS = /\b(?:with|using|via)\b/i;
const USE_FOR = /^us(?:e|ing) .{1,100} (?:for|to) /i;

const FINITE_VERB = / (?:is|are|returns|ignores|skips|raises|swallows|breaks|matters|does not|doesn['’]t|won['’]t) /i;
const OPENS_CLAUSE = /\b(?:if|whether|how|that|when|where|which|who|what|why)\b/i;

/** “Empty ranges are truthy” states a fact, about “Empty ranges”. “Check if a range is empty” states none. */
export function claimedOf(title: string): string | undefined {
  const verb = FINITE_VERB.exec(`${title} `);
  const before = verb ? title.slice(0, verb.index) : undefined;
  return before === undefined || OPENS_CLAUSE.test(before) ? undefined : before;
}

/** As "Use Slice To Reorder Keys" does. */
export const tellsOfOneUse = (title: string): boolean => USE_FOR.test(title);

/** What stands after "with", as in "Count Things With Tally". The rest of such a title says what that is for. */
export function meansIn(title: string): string {
  return title.split(LEADS_TO_MEANS).slice(1).join(' ');
}
