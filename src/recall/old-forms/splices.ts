// Old forms that splice a value into a text, where the new form passes it beside the text.
import { excerpt } from '../../match/examples/excerpt';
import { Roles } from '../../match/examples/roles';
import type { SyntaxNode } from '../../syntax/node';
import type { Layer } from '../../syntax/source';
import type { PlainNote } from '../../tips/tip';
import type { Contrast } from './contrasts';
import { oldForm, type OldForm } from './form';
import { worthIn } from './reasons';

interface TextCall {
  readonly call: SyntaxNode;
  readonly name: string;
  readonly text: SyntaxNode;
  readonly hasMoreArguments: boolean;
  readonly splice?: SyntaxNode;
}

const WORTH = 1;
const SPLICE = /interpolation|substitution/;
// A placeholder can stand for a value, and not for the name of a table or a piece of the query.
const BEFORE_VALUE = String.raw`(?:[=<>]|\b(?:like|LIKE|ilike|ILIKE))\s*['"]?%?$`;
const AFTER_NAME = String.raw`^["\x60\]]?\.`;
// Constants, numbers and formatted dates, what was made safe or is a name, and SQL that a helper builds.
const HARMLESS = String.raw`^\W+[A-Z\d]|(?i:quot|sanit|escap|table|column|sql)|(?:\b|_)id\b|\.(?:class|to_i|to_f|strftime|iso\w+)\b|\.to_f?s\(:|\bint\(|\+=|connection\.|^\W+(q_|\w+\()`;
const FROM_CONSTANT = String.raw`^[A-Z][A-Z\d_]+\b`;

export function* splicesOf(before: Layer, after: Layer, contrast: Contrast, note: PlainNote): Generator<OldForm> {
  if (contrast.evidence === 'loose') return;
  const roles = new Roles(before.language);
  const passing = textCallsIn(roles, after).filter(({ splice, hasMoreArguments }) => !splice && hasMoreArguments);
  for (const { call, name, text, splice } of textCallsIn(roles, before)) {
    const fresh = passing.find((other) => other.name === name);
    if (!splice || !fresh || !new RegExp(BEFORE_VALUE).test(text.text.slice(0, splice.start - text.start))) continue;
    const patterns = ['$RECEIVER.', ''].flatMap((on) => [`${on}${name}($TEXT)`, `${on}${name}($TEXT, $$$)`]);
    const has = {
      kind: splice.kind,
      follows: { regex: BEFORE_VALUE },
      not: {
        any: [{ regex: HARMLESS }, { has: { value: { regex: FROM_CONSTANT } } }, { precedes: { regex: AFTER_NAME } }],
      },
    };
    const keys = { rule: { any: patterns.map((pattern) => ({ pattern })) }, constraints: { TEXT: { has } } };
    yield oldForm(contrast, keys, excerpt(before, call), excerpt(after, fresh.call), worthIn(note, WORTH));
  }
}

/** The calls whose first argument is a text. */
function textCallsIn(roles: Roles, { root }: Layer): TextCall[] {
  return [...(root?.descendants() ?? [])].flatMap((call) => {
    const [text, ...others] = (roles.is('calls', call) && roles.argumentsOf(call)?.operands) || [];
    const name = roles.nameOf(call)?.text;
    if (!text?.kind.includes('string') || name === undefined) return [];
    const splice = text.operands.find(({ kind }) => SPLICE.test(kind));
    return { call, name, text, splice, hasMoreArguments: others.length > 0 };
  });
}
