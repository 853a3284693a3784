import { destinationOf } from '../../../languages/ruby/value-flow';
import { LEAD_REACH, type Condition } from '../../../match/condition';
import { bodiesRunBy } from '../../../languages/ruby/origins';
import { RUBY_FACTS } from '../../../languages/ruby/facts';
import { guardsOf } from '../../../syntax/facts/guards';
import type { SyntaxNode } from '../../../syntax/node';
import { callOf } from '../../../languages/ruby/call';
import { bindingOf } from '../../../syntax/facts/bindings';

const NEVER_FALSY = ['true', 'string', 'simple_symbol', 'integer', 'float', 'array', 'hash'];
const ASKS_CHEAPLY = /^(?:present\?|blank\?|nil\?|empty\?|include\?|key\?|fetch|to_s|to_i|downcase)$/;
const SETTING = /^[A-Z][A-Z\d_]+\b(?!::)/;

/** An assignment to an object's state that gives a `?` method its answer. */
export const memoizesPredicate: Condition = ({ node }) => {
  const method = node.closest('method', 'singleton_method');
  const name = method?.field('name');
  if (!method || !name?.text.endsWith('?') || destinationOf(node) !== name) return false;
  const [target, value] = node.operands;
  const variable = /^\(?(@@?\w+)/.exec(target?.text ?? '')?.[1];
  if (!variable || !value) return false;
  const isNeverFalsy = NEVER_FALSY.includes(value.kind) || value.field('method')?.text === 'new';
  if (isNeverFalsy || value.kind === 'false' || costsNothing(value)) return false;
  return !isLookedAtFirst(variable, node, method);
};

/** Only settings are read, here and in the helpers, so nobody would notice that it is done again. */
function costsNothing(value: SyntaxNode): boolean {
  const parts = new Set([value]);
  for (const part of parts) {
    if (part.findKinds('subshell', 'yield', 'super').length > 0) return false;
    for (const name of part.findKinds('identifier')) {
      const bodies = bodiesRunBy(name);
      for (const body of bodies) parts.add(body);
      if (bodies.length === 0 && !isCheap(name)) return false;
    }
  }
  return true;
}

function isCheap(name: SyntaxNode): boolean {
  const call = callOf(name.parent);
  if (call?.method !== name) return name.parent?.field('method') !== name && bindingOf(name, RUBY_FACTS) !== 'free';
  return name.text === 'cast' || (ASKS_CHEAPLY.test(name.text) && SETTING.test(call.receiver.text));
}

/** A test of the variable, or an earlier way to return it, may already remember a no. */
function isLookedAtFirst(variable: string, memo: SyntaxNode, method: SyntaxNode): boolean {
  const tests = guardsOf(memo, RUBY_FACTS).map(({ test }) => test);
  const returns = method.findKinds('return').filter(({ end }) => end <= memo.start);
  return [...tests, ...tests.flatMap(bodiesRunBy), ...returns].some(({ text }) =>
    text.match(/@@?\w+/g)?.includes(variable),
  );
}

// The nearest `def` above is that of a `?` method.
memoizesPredicate.isLead = (text, { start }) => {
  const before = text.slice(Math.max(0, start - LEAD_REACH), start);
  const nearest = before.lastIndexOf('def ');
  return nearest < 0 ? start > LEAD_REACH : /^def [\w.]+\?/.test(before.slice(nearest));
};
