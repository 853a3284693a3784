import { cached } from '../../base/cache';
import { words } from '../../base/word-set';
import { isListed, languageNamed, LANGUAGES } from '../../languages';
import type { Language } from '../../syntax/language';
import type { NoteBlock, PlainNote } from '../../tips/tip';
import type { NoteLanguage } from './clues';

/** Of languages that share their notes, the first stands for all. */
export const NOTE_LANGUAGES = LANGUAGES.filter(
  (language): language is NoteLanguage =>
    language.recall !== undefined && LANGUAGES.find(({ recall }) => recall === language.recall) === language,
);

const UNLABELLED = /^(|text|txt|plain|plaintext|console)$/;

// Their notes show code as text to work on.
const TOOLS = words('vim neovim nvim emacs tmux unix git');
const EDITOR = /\b(?:with|in|from) (?:n?vim|neovim|emacs)\b/i;
const CALL = /\w\(/;
const CALL_OR_ASSIGNMENT = /\w\(|\w\.[a-z_]+\b(?![./-])|\w :\w| = /;

const known = new WeakMap<PlainNote, NoteLanguage[] | undefined>();

/** Undefined if nothing in the note tells. */
export function languagesOfNote(note: PlainNote): readonly NoteLanguage[] | undefined {
  return cached(known, note, () => {
    // To a site generator, `language` is `en` or `zh-CN`.
    const listed = note.languages.filter(isProgrammingLanguage);
    return listed.length > 0 ? languagesOfTopics(listed) : guessLanguages(note);
  });
}

/** The code that may be in this language. */
export function codeIn(blocks: readonly NoteBlock[], language: NoteLanguage): string[] {
  const looksLikeCode = language.recall.namespaces ? CALL : CALL_OR_ASSIGNMENT;
  const mayBe = (code: string): boolean =>
    hasSign(code, language) || (looksLikeCode.test(code) && !NOTE_LANGUAGES.some((other) => hasSign(code, other)));
  return blocks
    .filter(({ language: label, code }) => (UNLABELLED.test(label) ? mayBe(code) : languageOfTopic(label) === language))
    .map(({ code }) => code);
}

/** Who labels the code of a note leaves its output without a label. A console session is both. */
export function withoutOutput(blocks: readonly NoteBlock[], language: NoteLanguage): readonly NoteBlock[] {
  if (!blocks.some(({ language: label }) => languageOfTopic(label) === language)) return blocks;
  const isSession = (code: string): boolean => language.recall.prompt?.test(code) === true;
  return blocks.filter(({ language: label, code }) => !UNLABELLED.test(label) || isSession(code));
}

/** Topics come before fences, since a note often shows what its code results in, which may be another language. */
function guessLanguages({ topics, title, blocks }: PlainNote): NoteLanguage[] | undefined {
  const labels = blocks.map(({ language }) => language).filter((label) => !UNLABELLED.test(label));
  const byLabel = languagesOfTopics(labels);
  const byTopic = languagesOfTopics(topics.flatMap((topic) => topic.split(/[-_/ .]/)));
  if (EDITOR.test(title)) return [];
  if (byTopic.some((language) => codeIn(blocks, language).length > 0)) return byTopic;
  if (byTopic.length > 0) return [...new Set([...byTopic, ...byLabel])];
  if (topics.some((topic) => TOOLS.has(topic.toLowerCase()))) return [];
  if ([...topics, ...labels].some(isForeign)) return [];
  if (byLabel[0]?.recall.isOftenOutput) return byLabel;
  if (labels.length > 0) return byLabel.filter(({ recall }) => !recall.isOftenOutput);
  const bySigns = NOTE_LANGUAGES.filter((language) => blocks.some(({ code }) => hasSign(code, language)));
  const found = bySigns.length > 0 ? bySigns : languagesOfTopics(title.match(/[A-Za-z]{3,}/g) ?? []);
  return found.length > 0 ? found : undefined;
}

/** The language that a tag, a folder or a fence's label stands for. */
function languageOfTopic(topic: string): NoteLanguage | undefined {
  const named = languageNamed(topic);
  return (
    NOTE_LANGUAGES.find(({ recall }) => recall === named.recall) ??
    NOTE_LANGUAGES.find(({ recall }) => recall.topics?.has(named.id))
  );
}

export function languagesOfTopics(topics: readonly string[]): NoteLanguage[] {
  return [...new Set(topics.flatMap((topic) => languageOfTopic(topic) ?? []))];
}

function hasSign(code: string, { recall }: NoteLanguage): boolean {
  return recall.signs?.some((sign) => sign.test(code)) ?? false;
}

function isProgrammingLanguage(name: string): boolean {
  return isListed(languageNamed(name)) || languageOfTopic(name) !== undefined;
}

function isCompanion({ id }: Language): boolean {
  return NOTE_LANGUAGES.some(({ recall }) => recall.companions?.has(id));
}

/** A language in which no note appears, and which shows that the note is about none in which one does. */
function isForeign(name: string): boolean {
  return isProgrammingLanguage(name) && !languageOfTopic(name) && !isCompanion(languageNamed(name));
}
