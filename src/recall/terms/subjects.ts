// The terms that a note is about.
import { cached } from '../../base/cache';
import { isListed, languageNamed } from '../../languages';
import type { TermName } from '../../syntax/term-syntax';
import type { PlainNote, Tip } from '../../tips/tip';
import { aboutEntries } from '../subjects/about';
import type { Sureness } from '../sureness';
import { chooseTerms } from './choice';
import { filesNamedBy, type NamedFiles } from './file-kinds';
import { sharedStems } from './mentions';
import { blocksIn, isFiledUnder, isNameOf, TERM_LANGUAGES, type TermLanguage } from './note-code';
import { signsOfOneUse } from './one-use';

export interface TermSubject extends TermName {
  readonly language: TermLanguage;
  readonly score: number;
  /** Undefined for every file of the language. */
  readonly files?: readonly NamedFiles[];
  /** Stems from the title, of which one must stand near it: a note on renaming a table is not about an index. */
  readonly neighbours?: readonly string[];
  /** The note's `prisma` at the top of package.json is not the one among its dependencies. */
  readonly isOutermost?: boolean;
  readonly sureness?: Sureness;
  readonly isDeclared?: boolean;
}

const DECLARED = 100;
const LONGEST_NAME = 200;

const read = new WeakMap<PlainNote, TermSubject[]>();

/** Worked out on first use. A loop over many tips has to pause. */
export function termSubjectsOf({ note }: Tip): readonly TermSubject[] {
  if (!note) return [];
  const subjectsIn = note.about.length > 0 ? declaredSubjects : derivedSubjects;
  return cached(read, note, () => TERM_LANGUAGES.flatMap((language) => subjectsIn(note, language)));
}

function declaredSubjects(note: PlainNote, language: TermLanguage): TermSubject[] {
  const { terms } = language;
  const code = blocksIn(note, language);
  const shown = new Set(code.flatMap((block) => Array.from(terms.termsIn(block), ({ name }) => name)));
  return aboutEntries(note).flatMap(({ name: written, language: label }) => {
    const term = terms.termNamed(written.slice(0, LONGEST_NAME));
    if (!term) return [];
    const isImplied = isFiledUnder(note, language) || shown.has(term.name) || terms.ownName?.test(written);
    const isOwn = label ? isNameOf(label, language) : isImplied && !namesAnother(note, language);
    const named = terms.fileKinds && !label ? filesNamedBy(note, language, code) : [];
    const files = named.length > 0 ? named : undefined;
    return isOwn ? { ...term, language, files, score: DECLARED, isDeclared: true } : [];
  });
}

/** To a site generator, `language` is `en` or `zh-CN`. */
function namesAnother({ languages }: PlainNote, language: TermLanguage): boolean {
  return languages.some((name) => isListed(languageNamed(name))) && !languages.some((name) => isNameOf(name, language));
}

function derivedSubjects(note: PlainNote, language: TermLanguage): TermSubject[] {
  const { terms } = language;
  const isFiled = isFiledUnder(note, language);
  const code = isFiled && note.blocks.length === 0 ? note.spans : blocksIn(note, language);
  if (code.length === 0 || namesAnother(note, language)) return [];
  if (!terms.fileKinds && !isFiled && !beginsIn(note, language)) return [];

  const files = terms.fileKinds && filesNamedBy(note, language, code);
  const hasNoFiles = files?.length === 0;
  const fitting = code.map((block) =>
    [...terms.termsIn(block)].filter(({ isSyntax }) => (isSyntax ? isFiled && hasNoFiles : !hasNoFiles)),
  );
  return chooseTerms(note, language, fitting).flatMap(({ uses, score, sureness }) => {
    const [{ name, value, parent, standing, isSyntax, isOutermost }] = uses;
    const signs = signsOfOneUse(note, language, uses[0], code);
    if (signs?.length === 0) return [];
    const isBroad = standing === 'everyday' || standing === 'common';
    const context = isBroad ? code.join('\n') : terms.fileKinds && (value ?? '');
    const shared = sharedStems(note.title, context ?? '', standing === 'everyday' ? [name, value].join(' ') : name);
    // Many of a title's words are somewhere in a file of settings. The first tells most.
    const near = terms.fileKinds && isBroad ? shared.slice(0, 1) : shared;
    const needsValue = standing === 'everyday' || (terms.valuesTell && uses.every((use) => use.value === value));
    return {
      name,
      parent,
      isOutermost,
      value: needsValue ? value : undefined,
      language,
      score,
      sureness,
      neighbours: signs ?? (near.length > 0 ? near : undefined),
      files: isSyntax ? undefined : files,
    };
  });
}

/** A note that begins in another language shows this one as its result, or on the side. */
function beginsIn(note: PlainNote, language: TermLanguage): boolean {
  return blocksIn({ ...note, blocks: note.blocks.slice(0, 1) }, language).length > 0;
}
