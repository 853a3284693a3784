// What a note sets against what, as far as its text tells. No grammar is needed yet.
import { cached } from '../../base/cache';
import { isListed, languageNamed } from '../../languages';
import type { Language } from '../../syntax/language';
import type { PlainNote, Tip } from '../../tips/tip';
import { languagesOfNote } from '../subjects/note-languages';
import { halvesOfDiff, labelledHalves, withoutPrompts } from './blocks';
import { INTRODUCES_NEW } from './cues';
import { areKin } from './kin';
import { knownFormsOf } from './known';
import type { KnownForm } from './known/known-form';
import { orderOf, type Evidence } from './order';
import { commentedParts, passagesOf, withInlineExamples, type Passage } from './passages';
import { inSentences, offeredLater } from './sentences';
import { wordsOf } from './statements';

export interface Contrast {
  readonly language: Language;
  /** Set where it is read in another language than the note's. */
  readonly writtenIn?: Language;
  readonly old: string;
  /** Empty where the note names no successor. */
  readonly fresh: string;
  readonly evidence: Evidence;
  readonly isInline?: boolean;
  /** Set where the two sides are not the note's own. */
  readonly known?: KnownForm;
}

const MOST_CONTRASTS = 6;
const MOST_PARTS = 4;
const BARE_NAME = /^[#.]?(\w+[?!]?)(?:\(\))?$/;
const DIFF = /^(diff|patch)$/;
// An example that is further from the one before it starts a new topic.
const MOST_SENTENCES_BETWEEN = 6;

const read = new WeakMap<PlainNote, Contrast[]>();

/** Worked out on first use. A loop over many tips has to pause. */
export function contrastsOf({ note, body }: Tip): readonly Contrast[] {
  if (!note || note.about.length > 0) return [];
  return cached(read, note, () => {
    const passages = passagesOf(body);
    const own = languageOfNote(note);
    const sentences = passages.flatMap((passage) => passage.sentences);
    const inProse = own ? inSentences(note.title, sentences, own) : [];
    const found = [
      ...inBlocks(passages, own, note.title),
      ...inProse,
      ...inProse.flatMap((names) => shownIn(passages, names)),
      ...inMixedPairs(passages, own, note.title),
    ];
    const [unspoken, spoken] = [found.filter(isUnspoken), found.filter((contrast) => !isUnspoken(contrast))];
    const offered = spoken.length === 0 && own ? offeredLater(sentences, own) : [];
    const known = knownFormsOf(note).map((form): Contrast => ({
      ...form,
      old: form.known.old,
      fresh: form.known.fresh,
      evidence: 'stated',
    }));
    return [...known, ...[...spoken, ...offered, ...unspoken].slice(0, MOST_CONTRASTS)];
  });
}

function isUnspoken({ evidence }: Contrast): boolean {
  return evidence === 'shown';
}

/** That of its inline code, and of blocks that do not name theirs. */
function languageOfNote(note: PlainNote): Language | undefined {
  const [only, ...others] = languagesOfNote(note) ?? [];
  if (only) return others.length === 0 ? only : undefined;
  return note.languages.map(languageNamed).find(isListed);
}

function inBlocks(passages: readonly Passage[], own: Language | undefined, title: string): Contrast[] {
  const contrasts: Contrast[] = [];
  for (const [index, passage] of passages.entries()) {
    const { label, code } = passage;
    const language = label === '' || DIFF.test(label) ? own : languageNamed(label);
    if (!language || code === '') continue;
    const add = (old: string, fresh: string, evidence: Contrast['evidence']): void => {
      contrasts.push(between(old, fresh, language, evidence));
    };
    // Most diffs show a step of a walk-through, and only the words around them can tell.
    if (DIFF.test(label)) {
      const isAdvice = passage.sentences.some((sentence) => INTRODUCES_NEW.test(sentence));
      for (const [old, fresh] of halvesOfDiff(code)) add(old, fresh, isAdvice ? 'stated' : 'implied');
      continue;
    }
    const labelled = labelledHalves(code, language);
    for (const [old, fresh] of labelled) add(old, fresh, 'stated');
    const parts = labelled.length === 0 ? commentedParts(passage, language).slice(0, MOST_PARTS) : [];
    for (const [at, part] of parts.entries()) contrasts.push(...inPair(part, parts[at + 1], language, title));
    contrasts.push(...inPair(passage, nextExample(passages, index), language, title));
  }
  return contrasts;
}

/** Where at least one of two neighbouring examples stands in a sentence. */
function inMixedPairs(passages: readonly Passage[], own: Language | undefined, title: string): Contrast[] {
  const examples = withInlineExamples(passages);
  return examples.flatMap((first, index) => {
    const second = examples[index + 1];
    if (!second || !(first.isInline ?? second.isInline)) return [];
    const label = first.label || second.label;
    const language = label === '' ? own : languageNamed(label);
    return language ? inPair(first, second, language, title) : [];
  });
}

function inPair(first: Passage, second: Passage | undefined, language: Language, title: string): Contrast[] {
  if (!second?.code || second.sentences.length > MOST_SENTENCES_BETWEEN) return [];
  const order = orderOf(first, second, language, title);
  return order ? [between(order.old.code, order.fresh.code, language, order.evidence)] : [];
}

function between(old: string, fresh: string, language: Language, evidence: Contrast['evidence']): Contrast {
  return { language, evidence, old: withoutPrompts(old, language), fresh: withoutPrompts(fresh, language) };
}

/** The next block in the same language, past one that shows output. */
function nextExample(passages: readonly Passage[], index: number): Passage | undefined {
  const [own, ...later] = passages.slice(index, index + 3);
  const found = later.findIndex(({ label, code }) => label === own?.label && code !== '');
  const next = later[found];
  return next && { ...next, sentences: later.slice(0, found + 1).flatMap(({ sentences }) => sentences) };
}

/** The blocks that show two names which a sentence sets against each other. They tell where its advice holds. */
function shownIn(passages: readonly Passage[], { old, fresh, language, evidence }: Contrast): Contrast[] {
  const [from = '', to = ''] = [old, fresh].map((name) => BARE_NAME.exec(name)?.[1]);
  const showing = (name: string, other: string): Passage | undefined =>
    passages.find(({ code }) => wordsOf(code).has(name) && !wordsOf(code).has(other));
  const [first, second] = [showing(from, to), showing(to, from)];
  if (!first || !second || !from || !to) return [];
  return [between(first.code, second.code, language, evidence === 'stated' ? evidence : 'implied')];
}

/** By its labels and topics, or by a known form. */
export function mayContrastIn(note: PlainNote, language: Language): boolean {
  if (note.about.length > 0 || !(language.grammar ?? language.recall)) return false;
  const isAkin = (other: Language | undefined): boolean => other !== undefined && areKin(other, language);
  if (note.blocks.some((block) => isAkin(languageNamed(block.language))) || isAkin(languageOfNote(note))) return true;
  return knownFormsOf(note, language).length > 0;
}
