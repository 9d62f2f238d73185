import * as t from '@babel/types';
import {entryProperty, withoutTypes} from '../../../case/parse.js';
import type {Draft} from '../../../shrink/draft.js';
import {insertAt} from '../../../shrink/edits.js';
import {isCall, isMember, propertyName} from '../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../syntax/scope.js';
import {endOf, nodesOf, parentOf, startOf} from '../../../syntax/tree.js';
import type {Change} from '../../types.js';

export function entryList(file: t.File, name: string): t.ArrayExpression | undefined {
  const value = entryProperty(file, name)?.value;
  const list = value && withoutTypes(value);
  return t.isArrayExpression(list) ? list : undefined;
}

/** The function that `node` is, or names. */
export function functionOf(node: t.Node | null | undefined): t.Function | undefined {
  const binding = bindingOf(node);
  const declaration =
    binding && binding.kind !== 'parameter' && binding.writes.length === 0 ? binding.declaration : node;
  const isWhole = t.isVariableDeclarator(declaration) && t.isIdentifier(declaration.id);
  const value = isWhole ? declaration.init && withoutTypes(declaration.init) : declaration;
  return t.isFunction(value) ? value : undefined;
}

/** The function that the entry point renders. */
export function componentOf(file: t.File): t.Function | undefined {
  const named = entryProperty(file, 'fn')?.value;
  const declaration = bindingOf(named)?.declaration;
  const value = t.isVariableDeclarator(declaration) ? declaration.init : named;
  return functionOf(isCall(value) ? value.arguments[0] : value);
}

/** The props of each render. Empty unless all are written as objects. */
export function rendersOf(file: t.File): t.ObjectExpression[] {
  const renders =
    entryList(file, 'sequentialRenders')?.elements ?? entryList(file, 'params')?.elements.slice(0, 1) ?? [];
  return renders.every(render => t.isObjectExpression(render)) ? renders : [];
}

/** The value that an object or array literal holds under `key`, following constants. */
export function valueAt(owner: t.Node | undefined, key: string | undefined): t.Node | undefined {
  const declaration = bindingOf(owner)?.declaration;
  const literal = t.isVariableDeclarator(declaration) && t.isIdentifier(declaration.id) ? declaration.init : owner;
  if (t.isArrayExpression(literal)) return literal.elements[Number(key)] ?? undefined;
  if (!t.isObjectExpression(literal) || key === undefined) return undefined;
  const property = literal.properties.findLast(part => propertyName(part) === key);
  return t.isObjectProperty(property) ? property.value : undefined;
}

/** The keys that lead from the props to `node`, if it is a prop or a part of one. */
export function propPath(node: t.Node, component: t.Function): string[] | undefined {
  const extend = (path: string[] | undefined, key: string | undefined): string[] | undefined =>
    path && key !== undefined ? [...path, key] : undefined;
  if (isMember(node)) return extend(propPath(node.object, component), propertyName(node));
  const binding = bindingOf(node);
  if (binding && binding.identifier !== node) return propPath(binding.identifier, component);
  const parent = parentOf(node);
  if (parent === component) return component.params[0] === node ? [] : undefined;
  if (t.isArrayPattern(parent))
    return extend(propPath(parent, component), String(parent.elements.indexOf(node as t.Identifier)));
  const pattern = parentOf(parent);
  if (t.isRestElement(parent)) return t.isObjectPattern(pattern) ? propPath(pattern, component) : undefined;
  return t.isObjectPattern(pattern) ? extend(propPath(pattern, component), propertyName(parent)) : undefined;
}

export function declaredIn(node: t.Node): Binding[] {
  return nodesOf(node).flatMap(inner => (bindingOf(inner)?.identifier === inner ? [bindingOf(inner) as Binding] : []));
}

/**
 * Gives the component more props. `pattern` is how it takes them, as in `a, b = 0`, and `properties(index)` is what a
 * render passes, as in `a: 1`. A single render becomes two, so that they can vary.
 */
export function withProps(draft: Draft, pattern: string, properties: (index: number) => string): Change | undefined {
  const [component, renders] = [componentOf(draft.file), rendersOf(draft.file)];
  const [first] = renders;
  if (!component || !first) return undefined;
  const [parameter] = component.params;
  const open = draft.source.indexOf('(', startOf(component));
  const listed = (index: number): string => (properties(index) === '' ? '' : `${properties(index)}, `);
  const edits = renders.map((render, index) => insertAt(startOf(render) + 1, listed(index)));
  if (renders.length === 1 && entryList(draft.file, 'sequentialRenders')) {
    edits.push(insertAt(endOf(first), `, {${listed(1)}${draft.text(first).slice(1)}`));
  }
  if (!parameter) return [...edits, insertAt(open + 1, `{${pattern}}`)];
  if (!t.isObjectPattern(parameter)) return undefined;
  const last = parameter.properties.at(-1);
  const isAtEnd = last && !t.isRestElement(last);
  return [
    ...edits,
    isAtEnd ? insertAt(endOf(last), `, ${pattern}`) : insertAt(startOf(parameter) + 1, `${pattern}${last ? ', ' : ''}`),
  ];
}

/** The statement of the component that gives its result, if it has just that one way to end. */
export function resultOf(component: t.Function | undefined): t.ReturnStatement | undefined {
  const last = t.isBlockStatement(component?.body) ? component.body.body.at(-1) : undefined;
  return t.isReturnStatement(last) ? last : undefined;
}
