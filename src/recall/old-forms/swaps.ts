// Old forms in which one call gives way to another, such as `each` to `find_each`.
import { escape } from '../../match/examples/exactly';
import { excerpt } from '../../match/examples/excerpt';
import { Roles } from '../../match/examples/roles';
import type { SyntaxNode } from '../../syntax/node';
import type { Layer } from '../../syntax/source';
import type { PlainNote } from '../../tips/tip';
import { isExampleName, looksLikeAttribute, partsOf } from '../subjects/vocabulary';
import type { Contrast } from './contrasts';
import { oldForm, type OldForm } from './form';
import { isDefinedIn, isEveryday } from './names';
import { givesReason } from './reasons';
import { wordsOf } from './statements';

/** One name of a chain of calls. */
interface Link {
  readonly node: SyntaxNode;
  readonly name: string;
  readonly receiver: SyntaxNode;
}

const WORTH = 0.85;
const OF_RESULT = /\b(?:returns|results?)\b/;
const ID = /(?:\b|_)(?:id|ids|pk)\b/;
const QUERY = /^\W+(?:select|show|pragma)\b/i;
const OF_TABLE = /\bfrom\s+(?!pg_|information_schema)/i;
const MOST_LINKS = 40;
const PLAIN_NAME = /^[a-z]\w*[?!]?$/;
const METHOD_IN_PROSE = /#\w+[?!]?/g;

/** The name alone could be anything, so the form keeps the call that stands next to it in both examples. */
export function* swapsOf(before: Layer, after: Layer, contrast: Contrast, note: PlainNote): Generator<OldForm> {
  const hasReason = givesReason(note);
  if (contrast.evidence !== 'stated' && !(contrast.evidence === 'implied' && hasReason)) return;
  const { language } = before;
  const roles = new Roles(language);
  const [oldLinks, freshLinks] = [linksIn(roles, before), linksIn(roles, after)];
  const spoken = wordsOf([note.title, ...note.spans, ...(note.prose.match(METHOD_IN_PROSE) ?? [])].join(' '));
  const onlyIn = (links: readonly Link[], others: readonly Link[]): Link[] =>
    links.filter(({ name }) => !others.some((other) => other.name === name));
  const isOfApi = ({ name }: Link): boolean =>
    !isExampleName(name) && !looksLikeAttribute(name) && !isDefinedIn(note, name);
  // A path such as `Rails.application.secrets` is a shape as it stands.
  const dropped = onlyIn(oldLinks, freshLinks).filter((link) => isOfApi(link) && !roles.isWellKnown(link.node));
  const added = onlyIn(freshLinks, oldLinks).filter(({ name }) => spoken.has(name));

  for (const old of dropped) {
    for (const fresh of added) {
      const [inner, freshInner] = [innerOf(old, oldLinks), innerOf(fresh, freshLinks)];
      const [outer, freshOuter] = [outerOf(old, oldLinks), outerOf(fresh, freshLinks)];
      // Two calls can become one, as `all.each` does in `find_each`.
      const isMerged = inner !== undefined && inner.node.text === `${fresh.receiver.text}.${inner.name}`;
      const hasSameReceiver = inner ? inner.name === freshInner?.name : old.receiver.text === fresh.receiver.text;
      const isPlainlyMeant = spoken.has(old.name) || dropped.every((link) => link === old || link === inner);
      const isInSamePlace = (hasSameReceiver || isMerged) && (!outer || outer.name === freshOuter?.name);
      if (!isPlainlyMeant || !isInSamePlace) continue;
      // Where the arguments or an operator change too, it takes a shape to tell what is replaced.
      if ((isMerged || !spoken.has(old.name)) && inputOf(roles, old) !== inputOf(roles, fresh)) continue;
      if (isOperand(old.node) && !isOperand(fresh.node)) continue;
      const isVariant = partsOf(fresh.name).includes(old.name) && !isEveryday(old.name, language);
      const keepsOuter = outer !== undefined && !isMerged && (!inner || isEveryday(inner.name, language));
      const chain = keepsOuter ? [old, outer] : inner ? [inner, old] : [old];
      if (!chain.every(isOfApi) || (chain.length === 1 && !isVariant)) continue;
      const { node } = keepsOuter ? outer : old;
      const subject = excerpt(before, { start: node.start, end: node.field('block')?.start ?? node.end }).trim();
      const companions = chain.length === 1 ? companionsOf(old, fresh, note) : [];
      // Advice about what a call gives back is lost on one that is made for its effect.
      const goesOn = !outer && freshOuter !== undefined;
      const isForResult = isStored(node) || goesOn || (!node.field('block') && OF_RESULT.test(note.prose));
      const keys = { ...keysFor(roles, chain, companions, isForResult), mark: old.name };
      const isOnFixedCall = inner !== undefined && !keepsOuter && hasFixedArguments(roles, inner.node);
      const isWorthAt = (found: SyntaxNode): boolean =>
        !isProbe(roles, found) &&
        (!isOnFixedCall || hasFixedArguments(roles, roles.receiverOf(found.field('function') ?? found)));
      const form = oldForm(contrast, keys, subject, fresh.name, hasReason ? WORTH : undefined);
      yield { ...form, isWorthAt, isProven: isForResult };
    }
  }
}

function isStored({ parent }: SyntaxNode): boolean {
  return /assignment|declarator/.test(parent?.kind ?? '');
}

function isOperand({ parent }: SyntaxNode): boolean {
  return /binary|comparison|subscript|element_reference|index/.test(parent?.kind ?? '');
}

/** Its arguments, and whether it has a block. */
function inputOf(roles: Roles, { node }: Link): string {
  return `${roles.argumentsOf(node)?.text ?? ''}${node.field('block') ? '{}' : ''}`;
}

/** Where brackets may be left out, `keys.each` would otherwise match `keys(prefix).each`. */
function argumentsPattern(roles: Roles, node: SyntaxNode, isInner: boolean): string {
  if (roles.argumentsOf(node)) return '($$$)';
  return isInner && roles.is('calls', node) ? '()' : '';
}

function keysFor(roles: Roles, chain: readonly Link[], companions: readonly string[], isForResult: boolean): object {
  const first = chain[0] as Link;
  const calls = chain.map(({ node, name }) => `.${name}${argumentsPattern(roles, node, node !== chain.at(-1)?.node)}`);
  const any = companions.map((name) => ({ pattern: `$RECEIVER.${name}` }));
  const rule = {
    pattern: `$RECEIVER${calls.join('')}`,
    ...(isForResult && { result: 'used' }),
    ...(any.length > 0 && { not: { scope: { has: { any, stopBy: 'end' } } } }),
  };
  // A query on a whole class is not one on the few things that an object has, or on a library's own list.
  const isOnClass = roles.is('constants', first.receiver) && isExampleName(first.receiver.text);
  if (isOnClass) return { rule, constraints: { RECEIVER: { regex: String.raw`^[A-Z]\w*$` } } };
  // With no call beside it, a name on the object itself is that object's own.
  return chain.length === 1 ? { rule, constraints: { RECEIVER: { not: { regex: '^(self|this)$' } } } } : { rule };
}

/** What else the note reads from that value. Code that reads `days` beside `seconds` knows what the note tells. */
function companionsOf(old: Link, fresh: Link, { blocks }: PlainNote): string[] {
  const member = new RegExp(String.raw`\b${escape(old.receiver.text)}\.(\w+)`, 'g');
  const names = blocks.flatMap(({ code }) => Array.from(code.matchAll(member), ([, name = '']) => name));
  return [...new Set(names)].filter((name) => name !== old.name && name !== fresh.name);
}

/** `where(active: true)` takes a share of everything, and `where(id: ids)` a handful. */
function hasFixedArguments(roles: Roles, call: SyntaxNode | undefined): boolean {
  const list = call && roles.argumentsOf(call);
  return list !== undefined && !ID.test(list.text) && ![...list.descendants()].some((node) => roles.isVariable(node));
}

/** A query that reads no table, such as a health check or a lock, gives too little for advice on its rows. */
function isProbe(roles: Roles, call: SyntaxNode): boolean {
  const query = roles.argumentsOf(call)?.operands[0]?.text ?? '';
  return QUERY.test(query) && !OF_TABLE.test(query);
}

function linksIn(roles: Roles, { root }: Layer): Link[] {
  const links = [...(root?.descendants() ?? [])].flatMap((member) => {
    const [receiver, name = ''] = [roles.receiverOf(member), roles.nameOf(member)?.text];
    const isCalled = member.parent?.field('function') === member;
    return receiver && PLAIN_NAME.test(name) ? { node: (isCalled && member.parent) || member, name, receiver } : [];
  });
  return links.slice(0, MOST_LINKS);
}

function innerOf({ receiver }: Link, links: readonly Link[]): Link | undefined {
  return links.find(({ node }) => node === receiver);
}

function outerOf({ node }: Link, links: readonly Link[]): Link | undefined {
  return links.find(({ receiver }) => receiver === node);
}
