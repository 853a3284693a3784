// What a name is bound to. Each answer is worked out on first use, and kept with the tree.
import { contains } from '../../base/span';
import { mentionsOf, pickMentions, type Picker } from '../mentions';
import type { SyntaxNode } from '../node';
import type { BindingKind, FactSyntax, Name, Site } from './fact-syntax';

export interface Mention extends Name {
  /** Undefined where it is only read. */
  readonly site?: Site;
}

export interface Variable {
  readonly declaration: Site;
  /** In source order, the declaration among them. */
  readonly mentions: readonly Mention[];
}

function mentionsIn(scope: SyntaxNode, { token, space }: Name, syntax: FactSyntax): Mention[] {
  return scope.remember(`mentions ${space} ${token.text}`, () =>
    mentionsOf(token.text, scope).flatMap((node) => {
      const name = syntax.nameOf(node);
      return name?.space === space ? { ...name, site: syntax.siteOf(name) } : [];
    }),
  );
}

function declarationPicker(space: string, syntax: FactSyntax): Picker<Mention> {
  return {
    key: `declaration ${space}`,
    pick(node) {
      const name = syntax.nameOf(node);
      const site = name?.space === space ? syntax.siteOf(name) : undefined;
      return name && site?.reach ? { ...name, site } : undefined;
    },
  };
}

function declarationOf(name: Name, syntax: FactSyntax): Mention | undefined {
  const { token } = name;
  const reaches = ({ site, token: { start } }: Mention): boolean =>
    site?.reach !== undefined &&
    contains(site.reach, token) &&
    !(site.isTentative && start > token.start) &&
    !syntax.isHidden?.(site.reach, token);
  const extentOf = ({ site }: Mention): number => (site?.reach ? site.reach.end - site.reach.start : Infinity);
  for (const scope of syntax.scopesOf(name)) {
    const declarations = scope.remember(`declarations ${name.space} ${token.text}`, () =>
      pickMentions(token.text, scope, declarationPicker(name.space, syntax)),
    );
    const visible = declarations.filter(reaches);
    const [firm] = visible.filter(({ site }) => !site?.isTentative).sort((a, b) => extentOf(a) - extentOf(b));
    if (visible.length > 0) return firm ?? visible[0];
  }
  return undefined;
}

/** The variable, constant, field or import that a name means, if this file declares it. */
export function variableOf(node: SyntaxNode, syntax: FactSyntax): Variable | undefined {
  const name = syntax.nameOf(node);
  const declared = name && declarationOf(name, syntax);
  const declaration = declared?.site;
  if (!declaration?.reach) return undefined;
  const { reach } = declaration;
  const { token } = declared as Mention;
  return token.remember('variable', () => ({
    declaration,
    // On demand: most who ask want only the declaration, and an import is mentioned all over its file.
    get mentions() {
      return token.remember('mentions of variable', () =>
        mentionsIn(reach, declared as Mention, syntax).filter((other) => declarationOf(other, syntax)?.token === token),
      );
    },
  }));
}

/** Undefined for a node that is no name. */
export function bindingOf(node: SyntaxNode, syntax: FactSyntax): BindingKind | undefined {
  const variable = variableOf(node, syntax);
  if (variable) return variable.declaration.kind;
  const methods = syntax.methodsFor?.(node);
  if (methods?.length) return 'defined';
  return (methods ?? syntax.nameOf(node)) ? 'free' : undefined;
}

const LONGEST_ALIAS_CHAIN = 8;

/** What a name or a callee is to the world outside the file, such as `asyncio.create_task`. Undefined for the file's own. */
export function qualifiedNameOf(
  node: SyntaxNode,
  syntax: FactSyntax,
  stepsLeft = LONGEST_ALIAS_CHAIN,
): string | undefined {
  if (stepsLeft === 0) return undefined;
  const normal = (name: string | undefined): string | undefined => name && (syntax.normalName?.(name) ?? name);
  const { name, receiver } = syntax.memberOf(node) ?? {};
  if (receiver) {
    const owner = qualifiedNameOf(receiver, syntax, stepsLeft - 1);
    return normal(owner && `${owner}.${name ?? ''}`);
  }
  const own = calleeOf(node, syntax);
  const variable = variableOf(own, syntax);
  if (!variable) return bindingOf(own, syntax) === 'free' ? normal(name ?? node.text) : undefined;
  const { imported, value } = variable.declaration;
  const isAlias =
    typeof value === 'object' &&
    !syntax.callKinds.includes(value.kind) &&
    variable.mentions.filter(({ site }) => site).length === 1;
  return isAlias && imported === undefined ? qualifiedNameOf(value, syntax, stepsLeft - 1) : normal(imported);
}

/** For a call of a name, that name. Any other node stands for itself. */
export function calleeOf(node: SyntaxNode, syntax: FactSyntax): SyntaxNode {
  return (
    (syntax.callKinds.includes(node.kind) ? (node.field('function') ?? node.field('constructor')) : undefined) ?? node
  );
}
