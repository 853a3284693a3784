// Old forms that a note need not show: it names the remedy, and what that replaces is well known.
import { languageNamed } from '../../../languages';
import type { Language } from '../../../syntax/language';
import type { PlainNote } from '../../../tips/tip';
import { languagesOfNote, languagesOfTopics } from '../../subjects/note-languages';
import { areKin } from '../kin';
import { JAVASCRIPT_FORMS } from './javascript';
import type { KnownForm } from './known-form';
import { JAVASCRIPT_LONG_WAYS, PYTHON_LONG_WAYS } from './long-ways';
import { PYTHON_FORMS } from './python';
import { RAILS_FORMS } from './rails';
import { CONTROLLER_FORMS } from './rails-controllers';
import { REACT_FORMS } from './react';
import { RUBY_FORMS } from './ruby';

export const KNOWN_FORMS: ReadonlyMap<Language, readonly KnownForm[]> = new Map([
  [languageNamed('ruby'), [...RUBY_FORMS, ...RAILS_FORMS, ...CONTROLLER_FORMS]],
  [languageNamed('javascript'), [...JAVASCRIPT_FORMS, ...REACT_FORMS, ...JAVASCRIPT_LONG_WAYS]],
  [languageNamed('python'), [...PYTHON_FORMS, ...PYTHON_LONG_WAYS]],
]);

const LONGEST_TITLE = 200;
const LONGEST_LINE = 200;
// A note makes its point early on.
const MOST_LINES = 200;

/** With `host`, only those that code in it can hold. */
export function knownFormsOf(note: PlainNote, host?: Language): { language: Language; known: KnownForm }[] {
  const title = note.title.slice(0, LONGEST_TITLE);
  const wanted = [...KNOWN_FORMS].filter(([language]) => !host || areKin(language, host));
  return wanted.flatMap(([language, forms]) =>
    forms
      .filter(
        (known) => known.title.test(title) && (mayBeIn(note, language) || (known.isGeneral && isOnNoLanguage(note))),
      )
      .filter(({ shows }) => shows.test(codeOf(note)))
      .map((known) => ({ language, known })),
  );
}

/** Where the note does not tell its language, the remedy does. */
function mayBeIn(note: PlainNote, language: Language): boolean {
  return languagesOfNote(note)?.some((own) => areKin(own, language)) ?? true;
}

/** Its examples are in some language, but it is filed under none. */
function isOnNoLanguage(note: PlainNote): boolean {
  const filedUnder = [...note.languages, ...note.topics.flatMap((topic) => topic.split(/[-_/ .]/))];
  return languagesOfNote(note)?.length !== 0 && languagesOfTopics(filedUnder).length === 0;
}

function codeOf({ title, spans, blocks }: PlainNote): string {
  const lines = [title, ...spans, ...blocks.flatMap(({ code }) => code.split('\n', MOST_LINES))];
  return lines
    .slice(0, MOST_LINES)
    .map((line) => line.slice(0, LONGEST_LINE))
    .join('\n');
}
