// Old forms that are a shape of code, such as `a.present? ? a : b`.
import { contains } from '../../base/span';
import { canBePattern, differing, type NodePair } from '../../match/examples/difference';
import { excerpt, patternText } from '../../match/examples/excerpt';
import { holeForAll, Names, type Hole } from '../../match/examples/holes';
import { Roles } from '../../match/examples/roles';
import { patternIn, shellFor } from '../../match/examples/shells';
import { isField } from '../../syntax/authoring-syntax';
import type { Language } from '../../syntax/language';
import { isSameCode, type SyntaxNode } from '../../syntax/node';
import type { Layer } from '../../syntax/source';
import type { PlainNote } from '../../tips/tip';
import { isExampleName } from '../subjects/vocabulary';
import type { Contrast } from './contrasts';
import { exampleHoles } from './example-holes';
import { oldForm, type OldForm } from './form';
import { isDefinedIn, isEveryday } from './names';
import { givesReason, worthIn } from './reasons';
import { isBorneOut, wrappedIn } from './rewriting';
import { changeBetween, tokensOf, wordsOf } from './statements';

const WORTH = { stated: 0.95, implied: 0.85, equated: 0.8, shown: 0.7, loose: undefined };
const MOST_GROWTH = 1.3;
const LONGEST_PATTERN = 160;
const BREAK_IN_CHAIN = /\n *\./g;
const CALLEE = /^(?:new |(\w+)\.)(\w+)(?=\()/;
const OPERATOR = /^(?:[-+*/%&|<>!?]+|[=!<>]=+|in|not|and|or|unless|if|for|while|async|\[)$/;

/** Narrowest first. None is verified yet. */
export function* shapesOf(before: Layer, after: Layer, contrast: Contrast, note: PlainNote): Generator<OldForm> {
  if (!before.root || !after.root) return;
  const { language, parsed } = before;
  const { evidence } = contrast;
  const roles = new Roles(language);
  const change = changeBetween(roles, before.root, after.root);
  if (!change) return;
  const mentioned = wordsOf(note.spans.filter((span) => ![contrast.old, contrast.fresh].includes(span)).join(' '));
  if (!isBorneOut(roles, change, evidence, wordsOf(note.spans.join(' ')))) return;
  const wrapped = wrappedIn(change.from, change.to);
  for (const [from, to] of holdingAllChanges(change.from, change.to)) {
    if (roles.is('literals', from) || !canBePattern(roles, from) || from === wrapped || onlyStores(from, to)) continue;
    const general = exampleHoles(language, from, to, mentioned, wrapped);
    const isTelling = isMeaningful({ from, to, wrapped }, general, language, mentioned);
    if (!isTelling && !(evidence === 'stated' && isCalleeReplaced(roles, from, to, language))) continue;
    const holes = isTelling ? general : argumentHoles(roles, from, to, general);
    const shell = shellFor(parsed.grammar, roles, from.kind, excerpt(before, from));
    const names = new Names();
    const pattern = patternText(before, from, holes, names).replace(BREAK_IN_CHAIN, '.');
    if (!shell || pattern.length > LONGEST_PATTERN || isOfOwnFunction(from, pattern, note)) continue;
    const neighbours = change.alsoDropped.map((statement) => {
      const node = statement.kind === 'expression_statement' ? (statement.operands[0] ?? statement) : statement;
      const has = {
        pattern: patternText(before, node, exampleHoles(language, node, to, mentioned), names),
        stopBy: 'end',
      };
      return { inside: { has, stopBy: 'end' } };
    });
    const spellings = new Set([pattern, roles.syntax.blocks?.respelled?.(pattern) ?? pattern]);
    const any = [...spellings].map((spelling) => ({ pattern: patternIn(shell, from.kind, spelling) }));
    const own = any.length > 1 ? { any } : any[0];
    const rule = neighbours.length > 0 ? { all: [own, ...neighbours] } : own;
    const constraints = Object.keys(names.constraints).length > 0 ? { constraints: names.constraints } : {};
    // Praise for much longer code is praise for something more that it does.
    const doesMore = !wrapped && to.text.length > from.text.length * MOST_GROWTH && !/deprecat/i.test(note.prose);
    const isMatterOfTaste = !givesReason(note) && isOnlyRenamed(from, to);
    if (evidence === 'implied' && doesMore && !givesReason(note)) continue;
    const sureness = (evidence === 'implied' && doesMore) || isMatterOfTaste ? undefined : WORTH[evidence];
    const worth = sureness && worthIn(note, sureness, evidence === 'stated');
    yield oldForm(contrast, { rule, ...constraints }, excerpt(before, from), excerpt(after, to), worth);
  }
}

/** No application has the function that the note writes for its example, or its parameters. */
function isOfOwnFunction({ kind, parent }: SyntaxNode, pattern: string, note: PlainNote): boolean {
  const isParameter = kind === 'keyword_argument' && /^\w/.test(pattern);
  const name = /^\w+(?=\()/.exec(isParameter ? (parent?.parent?.text ?? '') : pattern)?.[0];
  return name !== undefined && isDefinedIn(note, name);
}

/** One word for another, as `refute` for `assert_not`. */
function isOnlyRenamed(from: SyntaxNode, to: SyntaxNode): boolean {
  const [old, fresh] = [from.text.split(/\b/), to.text.split(/\b/)];
  const [changed = '', ...others] = old.filter((token, index) => token !== fresh[index]);
  return old.length === fresh.length && others.length === 0 && /\w/.test(changed);
}

/** Where a value is put is no part of its form. */
function onlyStores(from: SyntaxNode, to: SyntaxNode): boolean {
  const [a, b] = [from.field('left'), to.field('left')];
  return from.kind.startsWith('assignment') && from.kind === to.kind && a !== undefined && a.text === b?.text;
}

/** `yaml.load(…)` says too little to be found on any receiver, and enough with its own. */
function isCalleeReplaced(roles: Roles, from: SyntaxNode, to: SyntaxNode, language: Language): boolean {
  const [callee, owner, name = ''] = CALLEE.exec(from.text) ?? [];
  const isWholeCall = callee !== undefined && roles.argumentsOf(from)?.start === from.start + callee.length;
  if (!isWholeCall || to.text.includes(`${callee}(`)) return false;
  if (owner === undefined) return !isEveryday(name, language) && !language.recall?.coreReceivers?.has(name);
  const hasVariant = to.text.includes(`_${name}(`);
  return !isExampleName(owner) && !wordsOf(to.text).has(name) && (hasVariant || !isEveryday(name, language));
}

/** Arguments that go to the new call as they are may be any. */
function argumentHoles(roles: Roles, from: SyntaxNode, to: SyntaxNode, holes: readonly Hole[]): Hole[] {
  const list = roles.argumentsOf(from);
  if (!list || list.operands.length === 0) return [];
  const isPassedOn = list.text === roles.argumentsOf(to)?.text;
  return isPassedOn ? [holeForAll(list.operands, 'ARGUMENTS')] : holes.filter((hole) => contains(list, hole));
}

/** A node beside which something else changes too is only half of the form. */
function holdingAllChanges(from: SyntaxNode, to: SyntaxNode): NodePair[] {
  const pairs = differing(from, to);
  const changesIn = ([a, b]: NodePair): number =>
    a.operands.filter((node, index) => !b.operands[index] || !isSameCode(node, b.operands[index])).length;
  return pairs.slice(
    Math.max(
      0,
      pairs.findLastIndex((pair) => changesIn(pair) > 1),
    ),
  );
}

/** Whether the new form drops something, and enough is left beside the holes to tell this code from any other. */
function isMeaningful(
  { from, to, wrapped }: { from: SyntaxNode; to: SyntaxNode; wrapped: SyntaxNode | undefined },
  holes: readonly Hole[],
  language: Language,
  mentioned: ReadonlySet<string>,
): boolean {
  const roles = new Roles(language);
  const isKept = (node: SyntaxNode): boolean => !node.isExtra && !holes.some((hole) => contains(hole, node));
  const kept = [...from.descendants(isKept)].filter((node) => node.children.length === 0 && isKept(node));
  const names = kept.filter(({ isNamed }) => isNamed).map(({ text }) => text);
  const operators = kept.filter(({ isNamed, text }) => !isNamed && OPERATOR.test(text)).map(({ text }) => text);
  const fresh = tokensOf(to.text);
  const dropsSomething = [...tokensOf([...names, ...operators].join(' '))].some((token) => !fresh.has(token));
  const families = holes.filter(({ hint, constraint }) => hint === 'NAME' && constraint).length;
  const repeats = holes.length - new Set(holes.map(({ code }) => code)).size;
  const isOwnDefinition = kept.some((node) => isField(node, 'name') && node.parent?.field('body'));
  // `console` says nothing about a call that the note turns into another call on `console`.
  const sharedOwners =
    holes.length === 0
      ? []
      : kept.filter((node) => fresh.has(node.text) && node.parent && roles.receiverOf(node.parent) === node);
  const signs = names.length - sharedOwners.length + families + Math.min(1, operators.length) + Math.min(1, repeats);
  const isRareName = names.some((name) => !isEveryday(name, language) && /[a-z][-_A-Z]/.test(name));
  // A name that both forms have, and that the note does not speak of, is only the example's.
  const isTopic = (node: SyntaxNode): boolean =>
    node.isNamed &&
    /[a-z]/i.test(node.text) &&
    (!fresh.has(node.text) || mentioned.has(node.text) || !roles.isName(node));
  const hasTopic = families > 0 || repeats > 0 || kept.some(isTopic);
  if (isOwnDefinition) return false;
  if (wrapped && !dropsSomething) return signs >= 2;
  return dropsSomething && hasTopic && (signs >= 2 || isRareName);
}
