import {
  argumentsOf,
  calledName,
  calleeOf,
  callWith,
  keyOf,
  lastName,
  memberOf,
  receiverOf,
  stringIn,
} from '../../../languages/javascript/expressions';
import { anyOf } from '../../../base/regex-parts';
import { callsIn, functionFor } from '../../../languages/javascript/handlers';
import { isRequest } from '../../../languages/javascript/requests';
import { declaringToken } from '../../../languages/javascript/value-flow';
import { mentionsOf } from '../../../syntax/mentions';
import type { SyntaxNode } from '../../../syntax/node';
import type { NodeMatch } from '../../../match/match';
import { JAVASCRIPT_FACTS } from '../../../languages/javascript/facts';
import { holdersOf } from '../../../syntax/facts/values';

const LIMITER = /debounc|throttl|timeout|timer|delay/i;
const READS_KEY = /\.(key|keyCode|which|code)\b|\{\s*key\s*\}/;
const CHECKS_LENGTH = /\.length\s*[!=]==?\s*[1-9]/;
const CHECKS_BUSY = /if\s*\([\w.!]*(loading|pending|busy|inflight|fetching)/;
// A handler that waits for one key, for a complete value or for the last request does not send on each key.
const GATE = anyOf([READS_KEY, CHECKS_LENGTH, CHECKS_BUSY], 'i');
const NOT_TYPED_IN = /checkbox|radio|file|upload|select|switch|toggle|date|color/i;

/** The event, attribute, assignment or `source` whose handler sends a request each time that it runs. */
export function requestsOnEachKey({ node, mark }: NodeMatch): boolean {
  const handler = handlerOf(node);
  // These events mostly serve keyboard shortcuts, so the handler must also read what was typed.
  const mayBeShortcut = /key(down|press)/i.test(node.slice(mark.start, mark.end));
  if (mayBeShortcut && !/\.val(ue)?\b/.test(functionFor(handler)?.text ?? '')) return false;
  return sendsAtOnce(handler, 3) || feedsEffect(functionFor(handler));
}

function handlerOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.kind === 'jsx_attribute') return isTextField(node.parent) ? memberOf(node.parent, keyOf(node)) : undefined;
  if (node.kind === 'string')
    return argumentsOf(callWith(node))
      .slice(1)
      .findLast(({ kind }) => !/^(object|true|false)$/.test(kind));
  if (node.kind === 'call_expression') return argumentsOf(node).at(-1);
  return node.field('right') ?? node.field('value') ?? node;
}

function isTextField(tag: SyntaxNode | undefined): boolean {
  const name = tag?.field('name')?.text ?? '';
  const type = memberOf(tag, 'type');
  const takesText = !type || /^(text|search|email|url|tel|password)$/.test(stringIn(type) ?? '');
  return (
    takesText && /input|text(area|field)|search(bar|box|field)?$|autocomplete/i.test(name) && !NOT_TYPED_IN.test(name)
  );
}

function sendsAtOnce(expression: SyntaxNode | undefined, depth: number): boolean {
  const handler = depth > 0 ? functionFor(expression) : undefined;
  if (!handler || isLimited(handler)) return false;
  const sends = callsIn(handler).some((call) => isRequest(call) || sendsAtOnce(calleeOf(call), depth - 1));
  return sends && !isReplacedByLimited(expression);
}

function isLimited(handler: SyntaxNode): boolean {
  // Only what comes before the request can hold it back; its own `timeout: 5000` does not.
  const [firstRequest] = callsIn(handler).filter(isRequest);
  const lead = handler.slice(handler.start, firstRequest?.start ?? handler.end);
  return LIMITER.test(lead) || GATE.test(lead);
}

/** `this.search = debounce(this.search, 300)`. */
function isReplacedByLimited(expression: SyntaxNode | undefined): boolean {
  const name = lastName(calledName(expression) === 'bind' ? receiverOf(expression) : expression);
  const mentions = expression ? mentionsOf(name, expression.root) : [];
  return mentions.some((mention) => {
    const assignment = mention.closest('assignment_expression');
    return assignment?.field('left')?.end === mention.end && LIMITER.test(calledName(assignment.field('right')));
  });
}

/** React's way round: the handler sets state, and an effect that depends on that state sends the request. */
function feedsEffect(handler: SyntaxNode | undefined): boolean {
  const setters =
    handler && !isLimited(handler) ? callsIn(handler).filter((call) => /^set[A-Z]/.test(calledName(call))) : [];
  return setters.some((setter) => {
    const pair = declaringToken(calleeOf(setter))?.parent;
    const [state] = pair?.kind === 'array_pattern' ? pair.operands : [];
    const effects = state
      ? holdersOf(state, JAVASCRIPT_FACTS).map(({ parent }) =>
          parent?.kind === 'array' ? callWith(parent) : undefined,
        )
      : [];
    // Only the typed value changes on each key; `setPage(1)` does not.
    const isTyped = argumentsOf(setter).some(({ kind }) => /^(identifier|\w+_expression)$/.test(kind));
    const isSendingEffect = (effect: SyntaxNode | undefined): boolean =>
      effect !== undefined && calledName(effect) === 'useEffect' && sendsAtOnce(argumentsOf(effect)[0], 3);
    return isTyped && effects.some(isSendingEffect);
  });
}
