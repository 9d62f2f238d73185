import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {isValue} from '../../../../shrink/reductions/expressions.js';
import {removalOf, removalWithUses} from '../../../../shrink/removal.js';
import {hookName, isCall, isMember} from '../../../../syntax/names.js';
import {type Binding, bindingOf} from '../../../../syntax/scope.js';
import {closest, contains, keyOf, nodesOf, parentOf} from '../../../../syntax/tree.js';
import type {Change} from '../../../types.js';
import {componentOf, declaredIn, propPath, rendersOf, resultOf, valueAt, withProps} from '../fixture.js';

type Series = (render: number) => string | undefined;

const CONSTANT: Series = () => '0';
export const COUNTING: Series = render => String(render);
export const ALTERNATING: Series = render => String((render + 1) % 2);

export function withProp(
  draft: Draft,
  name: string,
  series: Series,
  edits: Change | undefined,
  pattern = name,
): Change {
  const added = withProps(draft, pattern, index => (series(index) === undefined ? '' : `${name}: ${series(index)}`));
  return added && edits ? [...added, ...edits] : [];
}

/** What the renders hold at the end of `path`. */
function seriesAt(draft: Draft, path: string[]): Series | undefined {
  const values = rendersOf(draft.file).map(render => path.reduce<t.Node | undefined>(valueAt, render));
  const texts = values.map(value => value && draft.operand(value));
  return texts.some(text => text !== undefined) ? index => texts[Math.min(index, texts.length - 1)] : undefined;
}

/**
 * Replaces a computed value by a new prop. For a part of a prop, such as `user.id`, the new one takes the same values.
 * Otherwise it counts the renders, or stays 0.
 */
export const expressionsToProps = reduction('expressions to props', function* (draft) {
  const component = componentOf(draft.file);
  if (!component) return;
  const name = draft.freshName('p');
  const varies = (node: t.Node): boolean =>
    nodesOf(node).some(part => hookName(part) ?? contains(component, bindingOf(part)?.identifier ?? draft.file));
  for (const node of nodesOf(component.body)) {
    if (!isValue(node) || t.isIdentifier(node) || node === resultOf(component)?.argument || !varies(node)) continue;
    if (t.isFunction(node) && keyOf(node) === 'arguments') continue;
    if (t.isExpressionStatement(parentOf(node)) || t.isLoop(parentOf(node)) || keyOf(node) === 'callee') continue;
    const path = isMember(node) ? propPath(node, component) : undefined;
    const same = path && seriesAt(draft, path);
    const twins = nodesOf(component.body).filter(
      other => other.type === node.type && draft.text(other) === draft.text(node),
    );
    if (same)
      yield withProp(
        draft,
        name,
        same,
        twins.map(twin => draft.replace(twin, name)),
      );
    const guesses =
      keyOf(node) === 'object' ? [] : keyOf(node) === 'test' ? [COUNTING, ALTERNATING] : [COUNTING, CONSTANT];
    for (const series of guesses)
      yield withProp(draft, name, series, [draft.replace(node, keyOf(node) === 'children' ? `{${name}}` : name)]);
  }
});

/**
 * Turns a variable into a prop: state, a hook's result, or a part of a pattern. What was declared with it, such as its
 * setter, is removed with its uses.
 */
export const variablesToProps = reduction('variables to props', function* (draft) {
  const component = componentOf(draft.file);
  for (const binding of component ? declaredIn(component) : []) {
    const pattern = parentOf(binding.identifier);
    const part = t.isAssignmentPattern(pattern) ? pattern : binding.identifier;
    const isProp = t.isObjectProperty(parentOf(part)) && parentOf(parentOf(part)) === component?.params[0];
    if (isProp || binding.references.length === 0 || !mayBecomeProp(part)) continue;
    const edits = withoutDeclaration(draft, binding, part);
    const path = component && propPath(part, component);
    const same = path && !t.isRestElement(pattern) && seriesAt(draft, path);
    const guesses =
      part === pattern ? [(): string => 'null', (): undefined => undefined] : [COUNTING, ALTERNATING, CONSTANT];
    for (const series of same ? [same] : guesses) yield withProp(draft, binding.name, series, edits, draft.text(part));
  }
});

function mayBecomeProp(node: t.Node): boolean {
  const parent = parentOf(node);
  if (t.isAssignmentPattern(node) || t.isRestElement(parent)) return true;
  if (t.isVariableDeclarator(parent)) return !t.isFor(parentOf(parentOf(parent))) && !t.isFunction(parent.init);
  return t.isArrayPattern(parent) ? parent.elements[0] === node : t.isObjectProperty(parent);
}

function withoutDeclaration(draft: Draft, binding: Binding, part: t.Node): Change | undefined {
  const {declaration} = binding;
  if (!t.isVariableDeclarator(declaration)) {
    const parent = parentOf(part);
    return [removalOf(draft, t.isObjectProperty(parent) || t.isRestElement(parent) ? parent : part)];
  }
  const others = declaredIn(declaration.id).filter(other => other !== binding);
  const uses = removalWithUses(draft, ...others.map(other => other.identifier));
  const changes = binding.references.flatMap(use => statementChanging(use) ?? []);
  return uses && [removalOf(draft, declaration), ...uses, ...changes.map(statement => draft.remove(statement))];
}

/** `x = …;`, `x.p = …;` or `x.m(…);` for `x`. A prop allows none of them. */
function statementChanging(use: t.Node): t.Node | undefined {
  const statement = closest(use, node => t.isStatement(node));
  if (!t.isExpressionStatement(statement)) return undefined;
  const {expression} = statement;
  const target = t.isAssignmentExpression(expression)
    ? expression.left
    : isCall(expression)
      ? expression.callee
      : expression;
  return contains(target, use) ? statement : undefined;
}

/** `const {a = 0, ...rest} = object` moves into the parameter, and the object's properties into the renders. */
export const patternsToProps = reduction('patterns to props', function* (draft) {
  const component = componentOf(draft.file);
  for (const node of component ? nodesOf(component.body) : []) {
    if (!component || !t.isVariableDeclarator(node) || !t.isObjectPattern(node.id) || !node.init) continue;
    const {id, init} = node;
    const path = propPath(init, component);
    const sourceAt = (index: number): t.Node | undefined =>
      path
        ? path.reduce<t.Node | undefined>(valueAt, rendersOf(draft.file).at(index) ?? rendersOf(draft.file)[0])
        : init;
    const inner = (object: t.Node | undefined): string =>
      t.isObjectExpression(object) || t.isObjectPattern(object)
        ? object.properties.map(part => draft.text(part)).join(', ')
        : '';
    const keys = id.properties.flatMap(part => (t.isObjectProperty(part) ? [`${draft.text(part.key)}: 0`] : []));
    for (const properties of [(index: number): string => inner(sourceAt(index)), (): string => keys.join(', ')]) {
      const added = withProps(draft, inner(id), properties);
      if (added) yield [...added, removalOf(draft, node)];
    }
  }
});
