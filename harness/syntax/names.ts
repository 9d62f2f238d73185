import * as t from '@babel/types';
import {withoutTypes} from '../case/parse.js';
import {bindingOf} from './scope.js';
import {parentOf} from './tree.js';

export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;

export function isCall(node: t.Node | null | undefined): node is Call {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isMember(node: t.Node | null | undefined): node is Member {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

/** The key that a member reads or a property defines, if the source spells it out. */
export function propertyName(node: t.Node | null | undefined): string | undefined {
  if (!isMember(node) && !t.isObjectMember(node)) return undefined;
  const key = isMember(node) ? node.property : node.key;
  if (t.isStringLiteral(key) || t.isNumericLiteral(key)) return String(key.value);
  return t.isIdentifier(key) && !node.computed ? key.name : undefined;
}

/** `f` for `f()` and for `o.f()`. An import goes by the name that its module gives it. */
export function calleeName(call: Call | t.NewExpression): string | undefined {
  const callee = withoutTypes(call.callee);
  if (!t.isIdentifier(callee)) return propertyName(callee);
  const declaration = bindingOf(callee)?.declaration;
  return t.isImportSpecifier(declaration) && t.isIdentifier(declaration.imported)
    ? declaration.imported.name
    : callee.name;
}

/** `Object.keys` for that global. Undefined for anything that the file declares. */
export function globalName(node: t.Node): string | undefined {
  if (t.isIdentifier(node)) return bindingOf(node) ? undefined : node.name;
  const owner = isMember(node) ? globalName(node.object) : undefined;
  return owner && `${owner}.${propertyName(node) ?? ''}`;
}

/** Any hook, `use` among them. */
export function isHookName(name: string | undefined): boolean {
  return /^use([A-Z0-9]|$)/.test(name ?? '');
}

/** A hook that every render must call in the same order: any but `use`, which may stand in a branch or a loop. */
export function isOrderedHookName(name: string): boolean {
  return name !== 'use' && isHookName(name);
}

export function isComponentName(name: string | undefined): boolean {
  return /^[A-Z]/.test(name ?? '');
}

/** The name of the hook that `node` calls, if it is such a call. */
export function hookName(node: t.Node | null | undefined): string | undefined {
  const name = isCall(node) ? calleeName(node) : undefined;
  return isHookName(name) ? name : undefined;
}

/** Its own name, or that of the variable that holds it. */
export function functionName(node: t.Function): string | undefined {
  const parent = parentOf(node);
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) return parent.id.name;
  return 'id' in node ? node.id?.name : undefined;
}

export function isLog(node: t.Node | null | undefined): node is Call {
  return isCall(node) && (globalName(node.callee)?.startsWith('console.') ?? false);
}

export function isJsx(node: t.Node | null | undefined): node is t.JSXElement | t.JSXFragment {
  return node?.type === 'JSXElement' || node?.type === 'JSXFragment';
}

/** `div` for `<div>`. Undefined for a component or a fragment. */
export function hostTag(node: t.Node | undefined): string | undefined {
  const name = t.isJSXElement(node) ? node.openingElement.name : undefined;
  return t.isJSXIdentifier(name) && /^[a-z]/.test(name.name) ? name.name : undefined;
}

export function isBlankText(node: t.Node): boolean {
  return node.type === 'JSXText' && /^[ \t\r]*\n[ \t\r\n]*$/.test(node.value);
}

export function isTypeWrapper(
  node: t.Node | null | undefined,
): node is t.TSAsExpression | t.TSSatisfiesExpression | t.TSNonNullExpression {
  return t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node) || t.isTSNonNullExpression(node);
}

/** `f` for `f()` and `o.f()`, as the call spells it: unlike `calleeName`, this follows no import. Otherwise empty. */
export function spelledCalleeName(node: t.Node | null | undefined): string {
  if (!isCall(node)) return '';
  const name = isMember(node.callee) && !node.callee.computed ? node.callee.property : node.callee;
  return t.isIdentifier(name) ? name.name : '';
}
