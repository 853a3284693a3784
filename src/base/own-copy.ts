/** For a word that is kept: a slice would keep alive the whole text that it was cut from. */
export function ownCopy(word: string): string {
  return Array.from(word).join('');
}
