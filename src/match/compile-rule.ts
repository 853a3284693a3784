import { lazy } from '../base/cache';
import type { FactSyntax } from '../syntax/facts/fact-syntax';
import { untraced } from '../syntax/footprint';
import type { Grammar } from '../syntax/grammar';
import type { SyntaxNode } from '../syntax/node';
import {
  FACT_KEYS,
  lineOfKey,
  RELATIONS,
  TipError,
  type PatternSource,
  type Relation,
  type RelationName,
  type Rule,
} from '../tips/tip';
import { eitherOf, kindAnchors, rarest, type Anchors } from './anchor';
import { keepingPassedOver, NO_CAPTURES, spendStep, type Captures } from './captures';
import { callMatcher, factMatchers } from './compile-facts';
import { matchPattern } from './match-pattern';
import { compilePattern, patternAnchors, patternVariables } from './pattern';
import { textTest } from './regex';
import { regexAnchors } from './regex-anchors';
import { related } from './relations';

export interface Matcher {
  /** The kinds of node that it can match; undefined for any. */
  readonly kinds?: ReadonlySet<string>;
  readonly anchors?: Anchors;
  test(node: SyntaxNode, captures: Captures): Captures | undefined;
}

/** Compiles the rules of one trigger for one grammar. The result does not depend on the WASM instance. */
export class RuleCompiler {
  /** The metavariables that the compiled patterns can bind. */
  readonly variables = new Set<string>();
  private readonly compiledUtils = new Map<string, Matcher | 'in progress'>();

  /** With `isDeferring`, a part is compiled when a node first reaches it, and gives no anchors or variables. */
  constructor(
    /** Whoever runs a deferred part sets this, as the WASM instance may have been replaced. */
    public grammar: Grammar,
    private readonly utils: Readonly<Record<string, Rule>>,
    private readonly isChecked: boolean,
    private readonly isDeferring = false,
  ) {}

  /** For a rule whose kinds are not needed beforehand. */
  compileLater(rule: Rule): Matcher {
    if (!this.isDeferring) return this.compile(rule);
    const matcher = lazy(() => untraced(() => this.compile(rule)));
    return { test: (node, captures) => matcher().test(node, captures) };
  }

  /** In ast-grep's order, which decides where a shared metavariable is first bound. */
  compile(rule: Rule): Matcher {
    const { pattern, kind, regex, all, any, not, matches } = rule;
    const factKey = FACT_KEYS.find((key) => rule[key] !== undefined);
    const parts: (Matcher | undefined)[] = [
      kind === undefined ? undefined : this.kind(kind, lineOfKey(rule, 'kind')),
      rule.calls && callMatcher(rule.calls, this.facts(rule, 'calls')),
      pattern && this.pattern(pattern, lineOfKey(rule, 'pattern')),
      regex === undefined ? undefined : this.regex(regex, lineOfKey(rule, 'regex')),
      ...(all ?? []).map((inner) => this.compile(inner)),
      any && anyOf(any.map((inner) => this.compile(inner))),
      not && negation(this.compileLater(not)),
      matches === undefined ? undefined : this.util(matches, lineOfKey(rule, 'matches')),
      ...RELATIONS.map((name) => rule[name] && this.relation(name, rule[name])),
      ...(factKey ? factMatchers(rule, this.facts(rule, factKey), (inner) => this.compile(inner)) : []),
    ];
    return allOf(parts.filter((part) => part !== undefined));
  }

  private facts(rule: Rule, key: string): FactSyntax {
    const { facts, name } = this.grammar.spec;
    if (facts) return facts;
    throw new TipError(lineOfKey(rule, key), `\`${key}\` needs facts about the file, and none are known in ${name}`);
  }

  private pattern(source: PatternSource, line: number): Matcher {
    const pattern = compilePattern(source, this.grammar, line);
    for (const name of patternVariables(pattern)) this.variables.add(name);
    return {
      kinds: 'kind' in pattern ? new Set([pattern.kind]) : undefined,
      anchors: patternAnchors(pattern),
      test: (node, captures) => matchPattern(pattern, node, captures),
    };
  }

  private regex(source: string, line: number): Matcher {
    const isMatch = textTest(source, { line, isChecked: this.isChecked });
    return {
      anchors: this.isDeferring ? undefined : regexAnchors(source),
      test: (node, captures) => (isMatch(node.text) ? captures : undefined),
    };
  }

  private kind(kind: string, line: number): Matcher {
    if (!this.grammar.hasKind(kind))
      throw new TipError(line, `\`${kind}\` is not a kind of node in ${this.grammar.name}`);
    return {
      kinds: new Set([kind]),
      anchors: kindAnchors(this.grammar.spec, kind),
      test: (node, captures) => (node.kind === kind && node.isNamed ? captures : undefined),
    };
  }

  private util(name: string, line: number): Matcher {
    const rule = Object.hasOwn(this.utils, name) ? this.utils[name] : undefined;
    if (!rule) throw new TipError(line, `\`matches\` names \`${name}\`, which is not in \`utils\``);
    if (!this.compiledUtils.has(name)) {
      this.compiledUtils.set(name, 'in progress');
      try {
        this.compiledUtils.set(name, this.compile(rule));
      } catch (error) {
        // A deferred part is tried again, after a fault in the parser.
        this.compiledUtils.delete(name);
        throw error;
      }
    }
    const known = this.compiledUtils.get(name) as Matcher | 'in progress';
    // A recursive util is looked up when it runs.
    return known === 'in progress'
      ? { test: (node, captures) => (this.compiledUtils.get(name) as Matcher).test(node, captures) }
      : known;
  }

  private relation(name: RelationName, relation: Relation): Matcher {
    const { stopBy, field } = relation;
    const line = lineOfKey(relation, 'field');
    if (field !== undefined && !this.grammar.hasField(field))
      throw new TipError(line, `\`${field}\` is not a field in ${this.grammar.name}`);
    const inner = this.compileLater(relation);
    const stop = typeof stopBy === 'string' ? undefined : this.compileLater(stopBy);
    const reach = {
      field,
      stopsAt: (node: SyntaxNode): boolean =>
        stop ? stop.test(node, NO_CAPTURES) !== undefined : stopBy === 'neighbor',
    };
    return {
      anchors: name === 'has' ? inner.anchors : undefined,
      test(node, captures) {
        for (const other of related(name, node, reach)) {
          spendStep();
          const found = inner.test(other, captures);
          if (found) return keepingPassedOver(found, captures);
        }
        return undefined;
      },
    };
  }
}

function negation(inner: Matcher): Matcher {
  return { test: (node, captures) => (inner.test(node, captures) ? undefined : captures) };
}

function anyOf(parts: readonly Matcher[]): Matcher {
  return {
    kinds: parts.every((part) => part.kinds) ? new Set(parts.flatMap((part) => [...(part.kinds ?? [])])) : undefined,
    anchors: eitherOf(parts.map((part) => part.anchors)),
    test(node, captures) {
      for (const part of parts) {
        const found = part.test(node, captures);
        if (found) return found;
      }
      return undefined;
    },
  };
}

function allOf(parts: readonly Matcher[]): Matcher {
  const [first, ...others] = parts.flatMap((part) => part.kinds ?? []);
  const kinds = first && new Set([...first].filter((kind) => others.every((set) => set.has(kind))));
  return {
    kinds,
    anchors: rarest(parts.map((part) => part.anchors)),
    test(node, captures) {
      spendStep();
      let found: Captures | undefined = kinds && !kinds.has(node.kind) ? undefined : captures;
      for (let index = 0; found && index < parts.length; index++) found = parts[index]?.test(node, found);
      return found;
    },
  };
}
