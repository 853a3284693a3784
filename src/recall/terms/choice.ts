// Which of the terms in a note's code its words are about.
import { groupBy } from '../../base/group';
import type { Term } from '../../syntax/term-syntax';
import type { PlainNote } from '../../tips/tip';
import { MOST_OTHER_WORDS, tellsOfOneUse, type Sureness } from '../sureness';
import { isWalkThrough } from '../walk-through';
import { Mentions, sharedStems } from './mentions';
import { isNameOf, type TermLanguage } from './note-code';

export interface ChosenTerm {
  readonly uses: readonly [Term, ...Term[]];
  readonly score: number;
  readonly sureness: Sureness;
}

interface Sample {
  readonly note: PlainNote;
  readonly language: TermLanguage;
  readonly mentions: Mentions;
  /** How many different terms the note's code has. */
  readonly nameCount: number;
}

const POINTS = { title: 4, spreadOverTitle: 3, inline: 3, prose: 1, again: 1, link: 1, alone: 2, wholeCode: 1 };
const PLAIN_WORD = /^[a-z]+$/i;
const MOST_REPEATS = 2;
const LEAST_SCORE = 3;
const NEAR_BEST = 0.75;
const MOST_SUBJECTS = 2;
const MOST_CANDIDATES = 60;
const MOST_BESIDE = 2;
// With more keys than these, a sample is a whole file, most of which any such file has.
const MOST_IN_EXCERPT = 10;

/** Best first. */
export function chooseTerms(
  note: PlainNote,
  language: TermLanguage,
  blocks: readonly (readonly Term[])[],
): ChosenTerm[] {
  const terms = blocks.flat();
  const mentions = new Mentions(note);
  const possible = terms.filter(({ standing, value }) => standing !== 'everyday' || value !== undefined);
  const groups = [...groupBy(possible, wordOf).values()].slice(0, MOST_CANDIDATES);
  const telling = groups.filter(([term]) => term.standing !== 'common' && term.standing !== 'rival');
  const nameCount = new Set(terms.map(({ name }) => name)).size;
  const isSmall = nameCount <= 1 + MOST_BESIDE;
  const hasOtherSubject = mentions.otherSubjects().some((span) => !isNameOf(span, language));
  const otherCode = note.blocks.filter((block) => block.language && !isNameOf(block.language, language));

  const hasNamedCall = terms.some(
    ({ standing, name }) =>
      standing === 'rival' &&
      name.includes('_') &&
      (mentions.timesInline(name) > 0 || mentions.isSpreadOverTitle(name)),
  );

  /** It only finds something for the note's real subject, or shows what that did. */
  function isSideLookup(uses: readonly [Term, ...Term[]]): boolean {
    const [{ name, calledIn }] = uses;
    if (uses.some(({ standing }) => standing !== 'lookup') || mentions.isInTitle({ name, calledIn })) return false;
    const isSpokenOf = mentions.timesInline(name) > 0 || mentions.isSpreadOverTitle(name);
    return !isSpokenOf || hasNamedCall || !blocks[0]?.includes(uses[0]);
  }

  function scoreOf(term: Term): number {
    const name = wordOf(term);
    if (term.standing === 'shape' && !mentions.isInTitle({ name: '', calledIn: term.calledIn })) return 0;
    const isInTitle = mentions.isInTitle({ name, calledIn: term.calledIn });
    const inTitle = isInTitle ? POINTS.title : mentions.isSpreadOverTitle(name) ? POINTS.spreadOverTitle : 0;
    if (!isInTitle && term.standing === 'common') return 0;
    // A key that the note's program reads is the example's own.
    const isExample = language.terms.fileKinds && otherCode.some(({ code }) => code.includes(name));
    const inline = mentions.timesInline(name);
    if (inTitle === 0 && (isExample || (hasOtherSubject && inline < 2 && !mentions.comesFirst(name)))) return 0;
    const isAlone = telling.length === 1 && telling[0]?.[0] === term && note.blocks.length > 0;
    const points = [
      inTitle,
      inline > 0 ? POINTS.inline + POINTS.again * Math.min(MOST_REPEATS, inline - 1) : 0,
      inline === 0 && mentions.isInProse(name) ? POINTS.prose : 0,
      mentions.isLinked(name) ? POINTS.link : 0,
      isAlone ? POINTS.alone + (isSmall ? POINTS.wholeCode : 0) : 0,
    ];
    return points.reduce((sum, each) => sum + each);
  }

  const named = groups
    .filter((uses) => !isSideLookup(uses))
    .map((uses) => ({ uses, score: scoreOf(uses[0]), sureness: surenessOf(uses[0], mentions, note.title) }))
    .filter(({ score }) => score >= LEAST_SCORE);
  // What the note says of `union`, it says on its way to `union all`.
  const ranked = named
    .map((chosen) => {
      const parts = named.filter((other) => isPartOf(other, chosen));
      return { ...chosen, score: Math.max(chosen.score, ...parts.map(({ score }) => score)) };
    })
    .filter((chosen) => !named.some((other) => isPartOf(chosen, other)))
    .sort((a, b) => b.score - a.score);
  const least = (ranked[0]?.score ?? 0) * NEAR_BEST;
  const [best, ...others] = ranked.filter(({ score, uses }) => score > least && uses[0].standing !== 'rival');
  if (!best) return [];
  // Beside the best, one that the title lacks is its equal or else a side mention.
  const beside = others.filter(
    ({ uses: [term], score }) =>
      score === best.score || (mentions.isSpreadOverTitle(wordOf(term)) && !sharesWord(term, best.uses[0])),
  );
  const sample = { note, language, mentions, nameCount };
  const chosen = [best, ...beside];
  const hinted = chosen.filter(
    ({ uses: [{ name, value, calledIn }] }) =>
      mentions.isInTitle({ name, calledIn }) || mentions.touchesTitle(`${name} ${value ?? ''}`),
  );
  return (hinted.length > 0 ? hinted : chosen).filter(({ uses }) => standsOut(uses[0], sample)).slice(0, MOST_SUBJECTS);
}

/** Among many steps or many keys, a term has to be both in the title and in a sentence. */
function standsOut(term: Term, { note, language, mentions, nameCount }: Sample): boolean {
  const word = wordOf(term);
  const isQuoted = mentions.timesInline(word) > 0;
  const isKey = language.terms.fileKinds !== undefined && !term.isSyntax;
  // A title may have a word such as "release" by chance.
  const isPlainKey = isKey && PLAIN_WORD.test(word);
  if (isWalkThrough(note)) return isQuoted && !isPlainKey && mentions.isInTitle({ ...term, name: word });
  if (!isKey) return true;
  const isAllItShows = nameCount <= 1 + MOST_BESIDE && note.blocks.length === 1;
  if (nameCount <= MOST_IN_EXCERPT) return isQuoted || !isPlainKey || isAllItShows;
  // The `actions` of `actions/checkout` is only its owner.
  if (term.standing === 'everyday') return mentions.isSpreadOverTitle(word.slice(word.lastIndexOf('/') + 1));
  return isQuoted && mentions.touchesTitle(word);
}

/** Of two such, as `:last-child` and `:last-of-type`, the weaker is there for contrast. */
function sharesWord(one: Term, other: Term): boolean {
  return sharedStems(one.name, other.name, '').length > 0;
}

function surenessOf(term: Term, mentions: Mentions, title: string): Sureness {
  const name = wordOf(term);
  if (term.calledIn && mentions.isInTitle({ name: '', calledIn: term.calledIn }))
    return tellsOfOneUse(title) ? 'unsure' : 'sure';
  if (mentions.isInTitle({ name })) {
    const isAllItSays = mentions.titleWordsBeside(name) <= MOST_OTHER_WORDS || mentions.isMeans(name);
    return isAllItSays ? 'sure' : 'unsure';
  }
  // A plain word, such as `rotate`, has more uses than the one that the title tells of.
  return /[^a-z()]/i.test(name) && mentions.timesInline(name) > 0 ? 'likely' : 'unsure';
}

/** An everyday term goes by its value. */
function wordOf({ name, standing, value }: Term): string {
  return standing === 'everyday' ? (value ?? name) : name;
}

function isPartOf({ uses: [part] }: ChosenTerm, { uses: [whole] }: ChosenTerm): boolean {
  return part.name !== whole.name && ` ${whole.name} `.includes(` ${part.name} `);
}
