import type { RecallSyntax } from '../../syntax/recall-syntax';

/** The names that the note makes up. */
export interface OwnNames {
  readonly defined: ReadonlySet<string>;
  /** Symbols, keys and instance variables. */
  readonly fields: ReadonlySet<string>;
  readonly variables: ReadonlySet<string>;
}

const anyOf = (flags: string, ...parts: RegExp[]): RegExp =>
  new RegExp(parts.map(({ source }) => source).join('|'), flags);

const AFTER_KEYWORD =
  /\b(?:def|defp|defmacro|class|module|function|func|fn|interface|type|procedure)\s+(?:self\.)?(\w+[?!]?)/;
const METHOD_HEAD = /^[ \t]+(?:async |static )*(\w+)\([^()\n]*\) \{$/;
const FUNCTION_VALUE = /(?:\b(?:const|let|var) |\.prototype\.)(\w+) = (?:async )?(?:function\b|\([^()\n]*\) =>|\w+ =>)/;
const FUNCTION_FIELD = /^[ \t]+(\w+) = (?:async )?\([^()\n]*\) =>/;
const DEFINITION = anyOf('gim', AFTER_KEYWORD, FUNCTION_VALUE, FUNCTION_FIELD, METHOD_HEAD);

const FUNCTION = /^[ \t]*(?:async )?(?:def|function) (\w+)\(/gm;

const SYMBOL = /(?<![:&\w]):(\w+[?!]?)/;
const INSTANCE_VARIABLE = /@(\w+)\b(?![.(])/;
const ASSIGNED_MEMBER = /\b(?:self|this)\.(\w+) ?=(?!=)/;
const KEY = /\b(\w+):(?!:)/;
const FIELD = anyOf('g', SYMBOL, INSTANCE_VARIABLE, ASSIGNED_MEMBER, KEY);

const ASSIGNED = /(?<![.\w])(\w+) ?(?:\|\|)?=(?![=~>])/;
const BLOCK_PARAMETERS = /\|([\w, ]+)\|/;
const PARAMETERS = /\b(?:def|function) [\w.?!]*\(([^()\n]*)\)/;
const ARROW_PARAMETERS = /\(([\w, ]*)\) =>/;
const DESTRUCTURED = /\b(?:const|let) \[([\w, ]+)\] =/;
const LOOPED = /\bfor ([\w, ]{1,60}) (?:in|of) /;
const VARIABLE = anyOf('g', ASSIGNED, DESTRUCTURED, LOOPED, BLOCK_PARAMETERS, PARAMETERS, ARROW_PARAMETERS);

const ASSIGNED_IMPORT = /^.*= require\(.*/gm;

/** A function that one of `allBlocks` defines may be called from another language. */
export function ownNamesIn(code: string, syntax: RecallSyntax, allBlocks: string): OwnNames {
  const { hasOnlyFunctions, atSignDecorates } = syntax;
  const rest = hasOnlyFunctions ? '' : code.replace(ASSIGNED_IMPORT, '');
  return {
    defined: new Set([...captured(DEFINITION, code), ...captured(FUNCTION, allBlocks)]),
    fields: captured(FIELD, atSignDecorates ? rest.replaceAll('@', '') : rest),
    variables: captured(VARIABLE, rest),
  };
}

function captured(pattern: RegExp, text: string): Set<string> {
  const groups = [...text.matchAll(pattern)].map((found) => found.slice(1).join(' '));
  return new Set(groups.flatMap((group) => group.match(/\w+[?!]?/g) ?? []));
}
