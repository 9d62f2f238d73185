import * as t from '@babel/types';

export type Name = t.Identifier | t.JSXIdentifier;

export interface Binding {
  identifier: t.Identifier;
  /** The declarator, function, catch clause, class, enum or import specifier that makes it. */
  declaration: t.Node;
  isParameter: boolean;
  scope: t.Node;
  /** The function whose calls each have their own copy. Undefined at module level. */
  owner: t.Function | undefined;
  reads: Name[];
  /** After the declaration. `x++` and `x += 1` are in both lists. */
  writes: t.Identifier[];
}

interface Nodes {
  all<Type extends t.Node['type']>(...types: Type[]): Extract<t.Node, {type: Type}>[];
  parentOf(node: t.Node): t.Node | undefined;
  ancestorsOf(node: t.Node): t.Node[];
  functionOf(node: t.Node): t.Function | undefined;
}

export const FUNCTIONS = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
] as const;

/** The variables that a pattern declares or assigns. */
export function namesIn(pattern: t.Node | null | undefined): t.Identifier[] {
  if (t.isIdentifier(pattern)) return [pattern];
  if (t.isArrayPattern(pattern)) return pattern.elements.flatMap(namesIn);
  if (t.isObjectPattern(pattern)) return pattern.properties.flatMap(namesIn);
  if (t.isObjectProperty(pattern)) return namesIn(pattern.value);
  if (t.isAssignmentPattern(pattern)) return namesIn(pattern.left);
  return t.isRestElement(pattern) ? namesIn(pattern.argument) : [];
}

/** The binding of every name that has one. */
export function findBindings(nodes: Nodes): Map<t.Node, Binding> {
  const found = new Map<t.Node, Binding>();
  const scopes = new Map<t.Node, Map<string, Binding>>();
  for (const [pattern, declaration, scope] of declarations(nodes)) {
    for (const identifier of namesIn(pattern)) {
      const owner = t.isFunction(scope) ? scope : nodes.functionOf(scope);
      const isParameter = t.isFunction(scope) && scope.params.some(parameter => parameter === pattern);
      const binding = {identifier, declaration, isParameter, scope, owner, reads: [], writes: []};
      scopes.set(scope, (scopes.get(scope) ?? new Map<string, Binding>()).set(identifier.name, binding));
      found.set(identifier, binding);
    }
  }
  const written = new Set<t.Node>(assignedPatterns(nodes).flatMap(namesIn));
  for (const name of nodes.all('Identifier', 'JSXIdentifier')) {
    if (found.has(name)) continue;
    const isRead = readsVariable(nodes, name);
    if (!isRead && !written.has(name)) continue;
    let binding: Binding | undefined;
    for (let at = nodes.parentOf(name); at && !binding; at = nodes.parentOf(at))
      binding = scopes.get(at)?.get(name.name);
    if (!binding) continue;
    found.set(name, binding);
    if (isRead) binding.reads.push(name);
    if (t.isIdentifier(name) && written.has(name)) binding.writes.push(name);
  }
  return found;
}

function* declarations(
  nodes: Nodes,
): Iterable<[pattern: t.Node | null | undefined, declaration: t.Node, scope: t.Node]> {
  const blockOf = (node: t.Node): t.Node => nodes.ancestorsOf(node).find(isBlockScope) ?? node;
  for (const statement of nodes.all('VariableDeclaration')) {
    const scope = (statement.kind === 'var' && nodes.functionOf(statement)?.body) || blockOf(statement);
    for (const declarator of statement.declarations) yield [declarator.id, declarator, scope];
  }
  for (const node of nodes.all('FunctionDeclaration', 'ClassDeclaration', 'TSEnumDeclaration')) {
    yield [node.id, node, blockOf(node)];
  }
  for (const node of nodes.all('FunctionExpression', 'ClassExpression')) yield [node.id, node, node];
  for (const node of nodes.all(...FUNCTIONS, 'ClassMethod'))
    for (const pattern of node.params) yield [pattern, node, node];
  for (const node of nodes.all('CatchClause')) yield [node.param, node, node];
  for (const node of nodes.all('ImportSpecifier', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier')) {
    yield [node.local, node, blockOf(node)];
  }
}

function isBlockScope(node: t.Node): boolean {
  return t.isBlock(node) || t.isFor(node) || t.isSwitchStatement(node);
}

function assignedPatterns(nodes: Nodes): t.Node[] {
  return [
    ...nodes.all('AssignmentExpression', 'ForOfStatement', 'ForInStatement').map(node => node.left),
    ...nodes.all('UpdateExpression').map(node => node.argument),
  ];
}

function readsVariable(nodes: Nodes, name: Name): boolean {
  const parent = nodes.parentOf(name);
  if (!parent) return false;
  if (t.isJSXOpeningElement(parent)) return !/^[a-z]/.test(name.name);
  if (t.isAssignmentExpression(parent) && parent.operator !== '=') return true;
  return t.isReferenced(name, parent, nodes.parentOf(parent));
}
