import { lazy } from '../base/cache';
import { nearMiss } from '../base/spelling';
import type { Span } from '../base/span';
import { noteRead, untraced } from '../syntax/footprint';
import type { Grammar } from '../syntax/grammar';
import type { SyntaxNode } from '../syntax/node';
import type { Layer, Source } from '../syntax/source';
import { lineOfKey, TipError, type Rule, type Trigger } from '../tips/tip';
import { rarest, type Anchors } from './anchor';
import { NO_CAPTURES, type Captures } from './captures';
import { RuleCompiler, type Matcher } from './compile-rule';
import type { Checks } from './condition';
import { markOf } from './mark';
import type { Finder, NodeMatch } from './match';
import { storedAnchors } from './stored-anchors';
import { checkVariables } from './variables';

interface Compiled {
  readonly matcher: Matcher;
  readonly constraints: readonly { readonly name: string; readonly matcher: Matcher; readonly line: number }[];
}

export function ruleFinder(trigger: Trigger, rule: Rule, grammar: Grammar, checks: Checks, isChecked: boolean): Finder {
  const stored = storedAnchors(trigger, grammar.name);
  const compiler = new RuleCompiler(grammar, trigger.utils, isChecked, stored !== undefined);
  const compiled = lazy((): Compiled => ({
    matcher: compiler.compile(rule),
    constraints: Object.entries(trigger.constraints).map(([name, inner]) => ({
      name,
      matcher: compiler.compileLater(inner),
      line: inner.line,
    })),
  }));
  const anchors = stored ?? vetted(trigger, rule, compiled(), compiler);
  const condition =
    trigger.when === undefined ? undefined : named(checks.conditions, trigger.when, 'when', lineOfKey(trigger, 'when'));

  const matchAt = (node: SyntaxNode, source: Source): NodeMatch | [] => {
    const { matcher, constraints } = compiled();
    let captures: Captures | undefined = matcher.test(node, NO_CAPTURES);
    for (const constraint of constraints) {
      for (const captured of captures?.get(constraint.name) ?? [])
        if (captures && captured.isNamed) captures = constraint.matcher.test(captured, captures);
    }
    const match = captures && new RuleMatch(source, node, captures, trigger.mark);
    return match && (condition?.(match) ?? true) ? match : [];
  };
  const nodesAt = ({ root, parsed }: Layer, places?: readonly Span[]): SyntaxNode[] | undefined => {
    if (!root) return undefined;
    compiler.grammar = parsed.grammar;
    return candidates(root, untraced(compiled).matcher, places);
  };
  return {
    anchors,
    kinds: anchors ? undefined : compiled().matcher.kinds,
    isLead: condition?.isLead,
    holdsInProject: condition?.holdsInProject as Finder['holdsInProject'],
    find: (source, layer, places, kept = []) =>
      (nodesAt(layer, places) ?? [])
        .flatMap((node) => matchAt(node, source))
        .concat(kept)
        // Of two matches with one mark the first counts, which must not depend on the places that led to them.
        .sort(anchors ? innerFirst : outerFirst),
    trials: (source, layer, places) =>
      nodesAt(layer, places)?.map((node) => ({ place: node, matches: () => [matchAt(node, source)].flat() })),
  };
}

/** Throws if the trigger has a mistake, and else gives its anchors. */
function vetted(
  trigger: Trigger,
  rule: Rule,
  { matcher, constraints }: Compiled,
  compiler: RuleCompiler,
): Anchors | undefined {
  const unbound = constraints.find(({ name }) => !compiler.variables.has(name));
  if (unbound)
    throw new TipError(
      unbound.line,
      `\`constraints\` names \`${unbound.name}\`, which no pattern captures. Write the name without its \`$\``,
    );
  checkVariables(trigger, compiler.variables, compiler.grammar.spec.patterns?.reserved);
  // What the top pattern captures lies inside the match, so a constraint's anchors are the match's too.
  const inMatch = constraints.filter(
    ({ name }) =>
      rule.pattern && !rule.pattern.selector && new RegExp(`(?<!\\$)\\$${name}\\b`).test(rule.pattern.context),
  );
  const anchors = rarest([matcher.anchors, ...inMatch.map((constraint) => constraint.matcher.anchors)]);
  if (!matcher.kinds && !anchors)
    throw new TipError(
      rule.line,
      '`rule` would be tried on every node. Add a `kind`, or a `pattern` that is more than a metavariable',
    );
  return anchors;
}

function innerFirst(a: NodeMatch, b: NodeMatch): number {
  return a.end - b.end || b.start - a.start || b.node.depth - a.node.depth;
}

function outerFirst(a: NodeMatch, b: NodeMatch): number {
  return a.start - b.start || innerFirst(b, a);
}

/** Its mark is worked out on demand, as a condition turns down most matches. */
class RuleMatch implements NodeMatch {
  readonly start: number;
  readonly end: number;
  private knownMark: Span | undefined;

  constructor(
    private readonly file: Source,
    readonly node: SyntaxNode,
    readonly captures: Captures,
    private readonly markKey: string | undefined,
  ) {
    ({ start: this.start, end: this.end } = node);
  }

  get source(): Source {
    noteRead();
    return this.file;
  }

  get mark(): Span {
    return (this.knownMark ??= markOf(this.node, this.captures, this.markKey));
  }
}

function candidates(root: SyntaxNode, { kinds }: Matcher, places: readonly Span[] | undefined): SyntaxNode[] {
  if (!places) return kinds ? root.findKinds(...kinds) : [root, ...root.descendants()];
  const seen = new Set<SyntaxNode>();
  const found: SyntaxNode[] = [];
  for (const place of places) {
    for (let node: SyntaxNode | undefined = root.covering(place); node && !seen.has(node); node = node.parent) {
      seen.add(node);
      if (!kinds || kinds.has(node.kind)) found.push(node);
    }
  }
  return found;
}

/** Looks up a built-in condition or rewrite that a tip names. */
export function named<Value>(table: Readonly<Record<string, Value>>, name: string, key: string, line: number): Value {
  if (Object.hasOwn(table, name)) return table[name] as Value;
  const meant = nearMiss(name, Object.keys(table));
  throw new TipError(
    line,
    `\`${key}\` names \`${name}\`, which is not built in.${meant ? ` Did you mean \`${meant}\`?` : ''}`,
  );
}
