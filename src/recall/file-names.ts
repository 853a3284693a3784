// In a note, `package.json` looks like a member of `package`.
import { words } from '../base/word-set';
import { isListed, languageOfPath } from '../languages';

const OTHER_ENDINGS = words('ini cfg conf txt csv xml png jpg gif svg pdf mp3 mp4 m4a gz dll cpp h');

export const isEnding = (word = ''): boolean => OTHER_ENDINGS.has(word) || isListed(languageOfPath(`file.${word}`));

export const isFileName = (name: string): boolean => name.includes('.') && isEnding(name.split('.').at(-1));
