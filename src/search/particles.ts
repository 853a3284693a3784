// Korean and Japanese write a word's role onto its end, so that a query and a note seldom spell it alike.

const KOREAN = '에서는|에서|에는|으로|이란|이다|부터|까지|처럼|보다|[은는이가을를의에와과도로란만]';
const JAPANESE = '[はがをにのでともへ]';
const PARTICLE = new RegExp(`^(?:${KOREAN}|${JAPANESE})$`);
const AFTER_LONG_WORD = new RegExp(`(?<=[가-힣]{2})(?:${KOREAN})$`);
const ONE_SYLLABLE = new RegExp(`^([가-힣])(?:${KOREAN})?$`);
const ONE_KANJI = new RegExp(`^(\\p{sc=Han})${JAPANESE}$`, 'u');

/** Sets a Korean word of one syllable apart from that syllable inside longer words. */
export const WORD_END = '·';

export function isParticle(word: string): boolean {
  return PARTICLE.test(word);
}

/** The particle that ends a Korean word of two syllables or more. */
export function particleOf(run: string): string {
  return AFTER_LONG_WORD.exec(run)?.[0] ?? '';
}

/** A Korean word of one syllable, which no pair of characters finds once its particle differs. */
export function syllableWordIn(run: string): string | undefined {
  const syllable = ONE_SYLLABLE.exec(run)?.[1];
  return syllable && syllable + WORD_END;
}

export function kanjiBeforeParticle(pair: string): string | undefined {
  return ONE_KANJI.exec(pair)?.[1];
}
