// The parts of an old form that belong to the note's example.
import { escape } from '../../match/examples/exactly';
import { holeFor, holeForAll, holeForExactly, type Hole } from '../../match/examples/holes';
import { Roles } from '../../match/examples/roles';
import { isField } from '../../syntax/authoring-syntax';
import type { Language } from '../../syntax/language';
import type { SyntaxNode } from '../../syntax/node';
import { isExampleName, looksLikeAttribute, partsOf } from '../subjects/vocabulary';
import { tokensOf, wordsOf } from './statements';

const ZERO_ONE_OR_EMPTY = /^(0|1|""|'')$/;
const MARKUP = String.raw`^[(\s]*<`;
const CONVERSION_OR_QUESTION = String.raw`^:to_|\?$`;
const LEAST_SIBLINGS = 2;

/** A name, a text or a number that the example made up, unlike a separator or a regular expression. */
export function isOwnData(roles: Roles, node: SyntaxNode): boolean {
  const isPlain = roles.is('literals', node) && !roles.is('telling', node) && !roles.isName(node);
  return (
    isPlain && !isPassedMethod(roles, node) && !node.kind.includes('regex') && /[a-z]{2}|[2-9]|\d\d/i.test(node.text)
  );
}

function isPassedMethod(roles: Roles, { parent }: SyntaxNode): boolean {
  return parent !== undefined && parent.kind === roles.syntax.blocks?.passKind;
}

function isReader(node: SyntaxNode): boolean {
  return isField(node, 'method') && !node.parent?.field('arguments') && !node.parent?.field('block');
}

/** Two blocks may name their parameters alike in the example, and differently in the user's code. */
function scopedName(variable: SyntaxNode): string {
  const binds = (node: SyntaxNode): boolean =>
    wordsOf((node.field('parameters') ?? node.field('parameter'))?.text ?? '').has(variable.text);
  const scope = variable.ancestors().find(binds);
  return scope ? `${variable.text}@${scope.start}` : variable.text;
}

/** `mentioned` has the words of the note's title and inline code: what it talks about is no accident of the example. */
export function exampleHoles(
  language: Language,
  old: SyntaxNode,
  fresh: SyntaxNode,
  mentioned: ReadonlySet<string>,
  wrapped?: SyntaxNode,
): Hole[] {
  const roles = new Roles(language);
  const carried = new Set([fresh, ...fresh.descendants()].map(({ text }) => text));
  const freshKeys = new Set([...fresh.descendants()].filter((node) => isField(node, 'key')).map(({ text }) => text));
  const freshWords = wordsOf(fresh.text);
  const isReworded = ({ text }: SyntaxNode): boolean => {
    const words = [...wordsOf(text)];
    return words.length > 0 && words.every((word) => freshWords.has(word) || freshWords.has(word.replace(/s$/, '')));
  };
  const rootOf = (node: SyntaxNode): SyntaxNode => {
    const receiver = roles.receiverOf(node);
    return receiver ? rootOf(receiver) : node;
  };
  // An example seldom shows its imports.
  const isModule = (node: SyntaxNode): boolean =>
    node.parent !== undefined &&
    roles.receiverOf(node.parent) === node &&
    (language.recall?.coreReceivers?.has(node.text) ?? false);
  const isApi = (node: SyntaxNode): boolean =>
    isModule(rootOf(node)) || (roles.isWellKnown(node) && !isExampleName(rootOf(node).text));

  const isOwnField = (node: SyntaxNode): boolean =>
    (['key', 'property', 'attribute'].some((field) => isField(node, field)) || isReader(node)) &&
    carried.has(node.text) &&
    !mentioned.has(node.text) &&
    (isExampleName(node.text) || looksLikeAttribute(node.text) || isKeyOfVariable(node));
  const isKeyOfVariable = (node: SyntaxNode): boolean => {
    const value = isField(node, 'key') ? node.parent?.field('value') : undefined;
    return value !== undefined && roles.isData(value);
  };
  const isOwnClass = (node: SyntaxNode): boolean =>
    roles.isWellKnown(node) &&
    !roles.isName(node) &&
    (partsOf(node.text).some(isExampleName) || isModelOfExample(node) || startsChain(node));
  // The calls of `Entry.objects.all()` say what it is, whichever class they start from.
  const startsChain = (node: SyntaxNode): boolean => {
    const { parent, text } = node;
    const isTwoDeep = parent?.parent && roles.receiverOf(parent) === node && roles.receiverOf(parent.parent) === parent;
    return isTwoDeep === true && /^[A-Z][a-z]+$/.test(text) && carried.has(text) && !mentioned.has(text);
  };
  // What `Event.order('random()')` shows holds for any class that has `order`.
  const isModelOfExample = (node: SyntaxNode): boolean =>
    wrapped !== undefined && wrapped.parent?.parent === node.parent && !mentioned.has(node.text);

  // As in `map(&:email)` and `pluck(:email)`, which no other kind of method allows.
  const becomesField = (node: SyntaxNode): boolean =>
    isPassedMethod(roles, node) &&
    [...fresh.descendants()].some((other) => other.text === node.text && !isPassedMethod(roles, other));

  // A loop that gets another head has to change its body too, whatever that does.
  const isBodyUnderNewHead = (node: SyntaxNode): boolean => {
    const headOf = (loop: SyntaxNode): string =>
      loop.text.slice(0, (loop.field('body')?.start ?? loop.end) - loop.start);
    const areLoops = [old, fresh].every((loop) => /^(for|while)/.test(loop.kind));
    return areLoops && node === old.field('body') && headOf(old) !== headOf(fresh);
  };

  // A callback that does nothing but what the new form does too may as well do something else.
  const isCallbackRespelt = (node: SyntaxNode): boolean =>
    roles.isBody(node) &&
    (node.parent?.kind.includes('function') ?? false) &&
    [...tokensOf(node.text)].every((token) => tokensOf(fresh.text).has(token) && !mentioned.has(token));

  function holesAt(node: SyntaxNode): Hole[] {
    const { text, kind } = node;
    if (roles.readsAsMetavariable(node)) return [holeForExactly(roles, node)];
    // What tidies a heredoc is not advice for any text.
    if (roles.isHeredoc(node) && isField(node, 'receiver')) return [holeFor(roles, node, { kind })];
    if (roles.isVariable(node)) return isModule(node) ? [] : [{ ...holeFor(roles, node), code: scopedName(node) }];
    if (isField(node, 'key') && isReworded(node) && !freshKeys.has(text))
      return [{ ...holeFor(roles, node), hint: 'KEY' }];
    if (node === wrapped) return roles.is('literals', node) ? [] : node.operands.flatMap(holesAt);
    if (isOwnField(node)) return [{ ...holeFor(roles, node), code: `.${text}`, hint: text }];
    if (roles.is('literals', node) && !roles.isName(node)) {
      if (roles.is('telling', node)) return [];
      if (becomesField(node)) return [holeFor(roles, node, { not: { regex: CONVERSION_OR_QUESTION } })];
      if (carried.has(text)) return [holeFor(roles, node)];
      if (ZERO_ONE_OR_EMPTY.test(text)) return [];
      const isPartOfIdiom = !isOwnData(roles, node) || [...wordsOf(text)].every((word) => mentioned.has(word));
      return isReworded(node) || !isPartOfIdiom ? [holeFor(roles, node, { kind })] : [];
    }
    if (node.operands.length === 0) {
      return isOwnClass(node) && !isModule(node) ? [holeFor(roles, node, { regex: '^[A-Z]' })] : familyHole(node);
    }
    if (isBodyUnderNewHead(node) || isCallbackRespelt(node)) return [holeForAll(node.operands, 'BODY')];
    if (carried.has(text)) {
      const isTopic = mentioned.has(roles.nameOf(node)?.text ?? '');
      if (kind.endsWith('_element')) return [holeFor(roles, node, { regex: MARKUP })];
      if (roles.isValue(node) && !isApi(node) && !isTopic) return [holeFor(roles, node)];
      if (roles.isBlock(node)) return [holeForAll(node.operands, 'BLOCK')];
      if (roles.isBody(node)) return [holeForAll(node.operands, 'BODY')];
    }
    return node.operands.flatMap(holesAt);
  }

  /** `onKeyPress`, in a note that also names `onClick` and `onSubmit`, stands for any of its family. */
  function familyHole(node: SyntaxNode): Hole[] {
    const [prefix = '', ...rest] = partsOf(node.text);
    if (rest.length === 0 || !carried.has(node.text)) return [];
    const regex = `^${escape(prefix)}[A-Z]`;
    const family = new RegExp(regex);
    const siblings = [...mentioned].filter((word) => family.test(word) && !carried.has(word));
    const isOneOfMany = family.test(node.text) && siblings.length >= LEAST_SIBLINGS;
    return isOneOfMany ? [{ ...holeFor(roles, node, { regex }), hint: 'NAME' }] : [];
  }

  return old.operands.flatMap(holesAt);
}
