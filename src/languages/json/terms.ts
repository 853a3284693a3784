import type { Term, TermSyntax } from '../../syntax/term-syntax';
import { keyNamed, keyTerm } from '../shared-terms';

const TOKEN = /"((?:[^"\\\n]|\\.)*)"?(\s*:)?|[{}[\]]/g;
const SCALAR = /\s*("[^"\n]{0,260}"|true|false)/y;

export const JSON_TERMS: TermSyntax = {
  termsIn,
  termNamed: keyNamed,
  sign: /^[ \t]*"[^"\n]+": /m,
  fileKinds: [
    { title: 'package.json', path: /\/package\.json$/, sign: /\bpackage\.json|"(scripts|devDependencies)":/ },
    { title: 'tsconfig.json', path: /\/[tj]sconfig[^/]*$/, sign: /\b[tj]sconfig\b|"compilerOptions"/ },
    {
      title: 'VS Code’s settings',
      path: /\/(\.vscode|User)\/settings\.json$|\.code-workspace$/,
      sign: /\bvs.?code\b|\.vscode\/settings/i,
    },
  ],
};

function* termsIn(code: string): Generator<Term> {
  const open: (string | undefined)[] = [];
  let key: string | undefined;
  for (const { 0: token, 1: name, 2: colon, index } of code.matchAll(TOKEN)) {
    if (token === '{' || token === '[') open.push(key);
    else if (name === undefined) open.pop();
    key = colon ? name : undefined;
    if (key === undefined) continue;
    SCALAR.lastIndex = index + token.length;
    const parents = open.slice(-4).filter((parent) => parent !== undefined);
    const isOutermost = open.length === 1 && parents.length === 0;
    yield { ...keyTerm(key, index + 1, parents.reverse(), SCALAR.exec(code)?.[1]), isOutermost };
  }
}
