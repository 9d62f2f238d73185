import * as t from '@babel/types';
import {closest, functionAround, keyOf, nodesOf, parentOf, startOf} from './tree.js';

export type Name = t.Identifier | t.JSXIdentifier;

export interface Binding {
  name: string;
  identifier: t.Identifier;
  /** The declarator, function, class, catch clause, import specifier or type that declares it. */
  declaration: t.Node;
  kind: 'const' | 'let' | 'var' | 'function' | 'parameter' | 'import' | 'other';
  /** The node within which it is visible. */
  scope: t.Node;
  /** The function whose calls each have their own copy of it. Undefined at module level. */
  owner: t.Function | undefined;
  /** Every mention but `identifier`, in source order. Types and closing tags count. */
  references: Name[];
  /** The mentions that read its value at run time. */
  reads: Name[];
  /** The mentions that assign to it. `x++` and `x += 1` are reads as well. */
  writes: t.Identifier[];
}

export interface Scopes {
  /** In source order. */
  bindings: Binding[];
  /** Mentions of what the file does not declare. */
  free: Name[];
}

const bindingsByName = new WeakMap<t.Node, Binding>();
// The key is the list from `nodesOf`, so `forgetNodes` drops these too.
const scopesByNodes = new WeakMap<readonly t.Node[], Scopes>();

/** What a name declares or refers to, once its file has been through `scopesOf`. */
export function bindingOf(node: t.Node | null | undefined): Binding | undefined {
  return node ? bindingsByName.get(node) : undefined;
}

export function scopesOf(file: t.File): Scopes {
  const scopes = scopesByNodes.get(nodesOf(file)) ?? resolve(file);
  scopesByNodes.set(nodesOf(file), scopes);
  return scopes;
}

function resolve(file: t.File): Scopes {
  const tables = new Map<t.Node, Map<string, Binding>>();
  const scopes: Scopes = {bindings: [], free: []};
  const mentions: Name[] = [];
  for (const node of nodesOf(file)) {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') continue;
    bindingsByName.delete(node);
    const declared = node.type === 'Identifier' ? declaredBy(node) : undefined;
    if (!declared || node.type !== 'Identifier' || tables.get(declared.scope)?.has(node.name)) {
      if (declared || isMention(node)) mentions.push(node);
      continue;
    }
    const owner = closest(declared.scope, at => t.isFunction(at)) as t.Function | undefined;
    const binding: Binding = {
      name: node.name,
      identifier: node,
      ...declared,
      owner,
      references: [],
      reads: [],
      writes: [],
    };
    tables.set(binding.scope, (tables.get(binding.scope) ?? new Map<string, Binding>()).set(node.name, binding));
    bindingsByName.set(node, binding);
    scopes.bindings.push(binding);
  }
  for (const node of mentions) {
    const scope = closest(node, ancestor => tables.get(ancestor)?.has(node.name) ?? false);
    const binding = scope && tables.get(scope)?.get(node.name);
    if (!binding) {
      scopes.free.push(node);
      continue;
    }
    bindingsByName.set(node, binding);
    binding.references.push(node);
    if (isRead(node)) binding.reads.push(node);
    if (t.isIdentifier(node) && isWritten(node)) binding.writes.push(node);
  }
  for (const names of [scopes.free, ...scopes.bindings.map(({references}) => references)])
    names.sort((a, b) => startOf(a) - startOf(b));
  return scopes;
}

/** The variables that a pattern declares or assigns. */
export function namesIn(pattern: t.Node | null | undefined): t.Identifier[] {
  if (t.isIdentifier(pattern)) return [pattern];
  if (t.isArrayPattern(pattern)) return pattern.elements.flatMap(namesIn);
  if (t.isObjectPattern(pattern)) return pattern.properties.flatMap(namesIn);
  if (t.isObjectProperty(pattern)) return namesIn(pattern.value);
  if (t.isAssignmentPattern(pattern)) return namesIn(pattern.left);
  return t.isRestElement(pattern) ? namesIn(pattern.argument) : [];
}

/** The whole destructuring pattern of which `node` is a target, or `node` itself. */
export function patternAround(node: t.Node): t.Node {
  const parent = parentOf(node);
  const isTarget =
    t.isArrayPattern(parent) ||
    t.isObjectPattern(parent) ||
    t.isRestElement(parent) ||
    (t.isAssignmentPattern(parent) && parent.left === node) ||
    (t.isObjectProperty(parent) && parent.value === node && t.isObjectPattern(parentOf(parent)));
  return isTarget ? patternAround(parent) : node;
}

/** Whether a name or a member is assigned to here. */
export function isWritten(node: t.Node): boolean {
  const pattern = patternAround(node);
  const parent = parentOf(pattern);
  if (t.isTSNonNullExpression(parent) || t.isTSAsExpression(parent)) return isWritten(parent);
  if (t.isVariableDeclarator(parent)) return parent.id === pattern;
  if (t.isAssignmentExpression(parent) || t.isForXStatement(parent)) return parent.left === pattern;
  return t.isUpdateExpression(parent) || t.isUnaryExpression(parent, {operator: 'delete'});
}

function isRead(name: Name): boolean {
  const parent = parentOf(name) as t.Node;
  if (t.isTSType(parent) || t.isTSQualifiedName(parent)) return false;
  return (
    (t.isAssignmentExpression(parent) && parent.operator !== '=') || t.isReferenced(name, parent, parentOf(parent))
  );
}

function declaredBy(identifier: t.Identifier): Pick<Binding, 'declaration' | 'kind' | 'scope'> | undefined {
  const pattern = patternAround(identifier);
  const declaration = parentOf(pattern) as t.Node;
  const key = keyOf(pattern);
  if (key === 'params' || key === 'param') return {declaration, kind: 'parameter', scope: declaration};
  if (key === 'local' && !t.isExportSpecifier(declaration)) {
    return {declaration, kind: 'import', scope: blockAround(declaration)};
  }
  if (key !== 'id' || t.isTSEnumMember(declaration) || t.isPrivateName(declaration)) return undefined;
  if (t.isVariableDeclarator(declaration)) {
    const {kind} = parentOf(declaration) as t.VariableDeclaration;
    if (kind !== 'var') return {declaration, kind: kind === 'let' ? 'let' : 'const', scope: blockAround(declaration)};
    return {declaration, kind, scope: functionAround(declaration) ?? (closest(declaration, isProgram) as t.Node)};
  }
  const scope = t.isExpression(declaration) ? declaration : blockAround(declaration);
  return {declaration, kind: t.isFunction(declaration) ? 'function' : 'other', scope};
}

function isProgram(node: t.Node): boolean {
  return node.type === 'Program';
}

function blockAround(node: t.Node): t.Node {
  return closest(
    parentOf(node),
    ancestor => t.isBlock(ancestor) || t.isFor(ancestor) || t.isSwitchStatement(ancestor),
  )!;
}

function isMention(node: Name): boolean {
  const parent = parentOf(node) as t.Node;
  const key = keyOf(node);
  if (node.type === 'JSXIdentifier') {
    if (t.isJSXMemberExpression(parent)) return key === 'object';
    return (t.isJSXOpeningElement(parent) || t.isJSXClosingElement(parent)) && !/^[a-z]|-/.test(node.name);
  }
  if (key === 'key' || key === 'property') return 'computed' in parent && parent.computed === true;
  if (t.isTSQualifiedName(parent)) return key === 'left';
  if (t.isTSTypeReference(parent)) return node.name !== 'const';
  return !['label', 'imported', 'exported', 'meta', 'id', 'parameters', 'parameterName'].includes(key ?? '');
}
