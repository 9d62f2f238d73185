import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {isMember, propertyName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {closest} from '../../../../syntax/tree.js';
import type {Machine} from './machine.js';
import {ANY, fieldOf, union, type Value} from './values.js';

/**
 * The name of the property that a member reads or defines, or `ANY` if it is computed. The expression of a computed key
 * is run.
 */
export function keyFor(
  machine: Machine,
  node: t.MemberExpression | t.OptionalMemberExpression | t.ObjectMember,
): string {
  if (node.computed) machine.stringify(node, machine.evaluate(isMember(node) ? node.property : node.key));
  return propertyName(node) ?? ANY;
}

export function readField(machine: Machine, node: t.Node, owner: Value, key: string): Value {
  if (owner.some(thing => thing.kind === 'ref')) touchRef(machine, node);
  const isCode = owner.some(thing => thing.kind === 'function');
  if (isCode && key === 'name') machine.report(node, "observes a function's name");
  if (key === 'message' || key === 'stack') machine.stringify(node, owner);
  if (key === 'length' || key === 'size') return [];
  const held = fieldOf(owner, key).filter(thing => thing.kind !== 'an error');
  const getters = held.filter(thing => t.isMethod(thing.code) && thing.code.kind === 'get');
  if (getters.length === 0) return held;
  return union(
    held.filter(thing => !getters.includes(thing)),
    machine.call(node, getters, [], owner),
  );
}

export function writeField(machine: Machine, node: t.Node, owner: Value, key: string, value: Value): void {
  // Writing a ref is wrong only in render. An effect that runs less often still leaves the same value in it.
  if (!owner.some(thing => thing.kind === 'ref')) machine.mutate(node, owner);
  else if (machine.moment === 'render') touchRef(machine, node);
  for (const thing of owner) if (!thing.isOpaque && thing.kind !== 'ref') thing.hold(key, value);
}

function touchRef(machine: Machine, node: t.Node): void {
  if (!closest(node, isLazyInitialisation)) machine.sideEffect(node, 'accesses a ref');
}

/** `if (ref.current == null) …`, which React allows in render. */
function isLazyInitialisation(node: t.Node): boolean {
  if (!t.isIfStatement(node) || !t.isBinaryExpression(node.test) || !node.test.operator.startsWith('==')) return false;
  const body = t.isBlockStatement(node.consequent) ? node.consequent.body : [node.consequent];
  const [only] = body.map(statement => (t.isExpressionStatement(statement) ? statement.expression : undefined));
  const isSet = body.length === 1 && t.isAssignmentExpression(only) && propertyName(only.left) === 'current';
  return isSet && !node.alternate && propertyName(node.test.left) === 'current' && t.isNullLiteral(node.test.right);
}

export function iterate(machine: Machine, node: t.Node, iterable: Value): Value {
  const cursors = iterable.filter(thing => thing.kind === 'cursor');
  if (cursors.length > 0) machine.mutate(node, cursors);
  return union(
    ...iterable.map(thing => (thing.kind === 'map' ? [machine.make('array', fieldOf([thing]))] : fieldOf([thing]))),
  );
}

/** Gives `value` to a name, a member or a pattern. */
export function assign(machine: Machine, pattern: t.Node, value: Value, how: 'declare' | 'write'): void {
  const target = withoutTypes(pattern);
  if (t.isIdentifier(target)) {
    const binding = bindingOf(target);
    if (how === 'declare' && binding) machine.declare(binding, value);
    else machine.write(target, binding, value);
  } else if (isMember(target)) {
    writeField(machine, target, machine.evaluate(target.object), keyFor(machine, target), value);
  } else if (t.isAssignmentPattern(target)) {
    assign(
      machine,
      target.left,
      union(
        value,
        machine.maybe(() => machine.evaluate(target.right)),
      ),
      how,
    );
  } else if (t.isArrayPattern(target)) {
    const items = iterate(machine, target, value);
    for (const [index, element] of target.elements.entries()) {
      if (t.isRestElement(element)) assign(machine, element.argument, [machine.make('array', items)], how);
      else if (element)
        assign(
          machine,
          element,
          value.some(thing => thing.kind === 'map') ? items : fieldOf(value, String(index)),
          how,
        );
    }
  } else if (t.isObjectPattern(target)) {
    for (const part of target.properties) {
      if (t.isRestElement(part)) assign(machine, part.argument, shallowCopy(machine, part, value), how);
      else assign(machine, part.value, readField(machine, part, value, keyFor(machine, part)), how);
    }
  }
}

export function shallowCopy(machine: Machine, node: t.Node, source: Value, copy = machine.make('object')): Value {
  if (source.some(thing => thing.kind === 'ref')) touchRef(machine, node);
  for (const thing of source) {
    if (thing.isOpaque) copy.hold(ANY, [thing]);
    for (const [key, value] of thing.fields) copy.hold(key, value);
  }
  return [copy];
}
