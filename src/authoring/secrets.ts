// What in a command or its output is likely to be a secret. It errs towards masking, as a person reads the draft.

export const MASK = '<secret>';

const NAME = String.raw`[\w.-]{0,40}(?:secret|token|pass(?:word|wd|phrase)?|pwd|credentials?|auth|api[_-]?key|[_-]key|cookie)(?:[_-][\w-]{0,20})?`;
const VALUE = String.raw`"[^"\n]*"|'[^'\n]*'|[^\s"'&,;]+`;

/** The first group of each is what leads up to the secret, and stays. */
const SECRETS = [
  /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----\s)[^]*?(?=\s-----END|$)/g,
  /(\b[a-z][a-z\d+.-]{0,20}:\/\/[^\s:@/]{0,100}:)[^\s/]{1,200}(?=@)/gi,
  /(\b(?:authorization|cookie|x-api-key)["']?: *["']?(?:(?:bearer|basic|token) +)?)[^\n"']+/gi,
  /(\bbearer +)[\w.~+/=-]{8,}/gi,
  /(\s(?:-u|--user)[ =]["']?[^\s:]{1,100}:)[^\s"']+/g,
  /(\b(?:(?:mysql|mariadb)\w*\b[^\n|;]{0,200}? -p|(?:sshpass|docker login)\b[^\n|;]{0,200}? -p ?|redis-cli\b[^\n|;]{0,200}? -a ))\S+/g,
  /(\b(?:identified by|password) +)'[^'\n]*'/gi,
  new RegExp(String.raw`((?<![\w.-])${NAME}(?:["']? *(?:=>|=)|["']:) *|(?<!\S)--${NAME} +(?!-))(?:${VALUE})`, 'gi'),
  // After a bare colon, a sentence is a message: `Invalid token: it has expired`.
  new RegExp(String.raw`((?<![\w.-])${NAME}: +)(?:"[^"\n]*"|\S+$|\S*\d\S*)`, 'gim'),
  /()\b(?:gh[oprsu]_|github_pat_|glpat-|npm_|pypi-|xox[a-z]-|[sr]k[_-](?:live|test|proj|ant)[_-]|AKIA|ASIA|AIza)(?=[\w-]{0,80}[A-Z\d])[\w-]{12,}/g,
  /()\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
];
const LONG_WORD = /(?<![\w+=])[A-Za-z\d+=]{24,}/g;

export function withoutSecrets(text: string): string {
  const named = SECRETS.reduce((masked, secret) => masked.replace(secret, `$1${MASK}`), text);
  const isRandom = (word: string): boolean => (word.match(/\d+/g)?.length ?? 0) > 2 && /[a-z]/i.test(word);
  return named.replace(LONG_WORD, (word) => (isRandom(word) ? MASK : word));
}
