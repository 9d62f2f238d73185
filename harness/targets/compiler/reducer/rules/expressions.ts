import * as t from '@babel/types';
import {withoutTypes} from '../../../../case/parse.js';
import {isCall, isJsx, isMember, propertyName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {childrenOf} from '../../../../syntax/tree.js';
import {assign, iterate, keyFor, readField, shallowCopy} from './access.js';
import {evaluateCall} from './calls.js';
import {evaluateJsx} from './jsx.js';
import type {Machine} from './machine.js';
import {ANY, Thing, union, type Value} from './values.js';

const PRIMITIVE_GLOBALS = new Set(['undefined', 'NaN', 'Infinity']);

export function evaluate(machine: Machine, expression: t.Node): Value {
  const node = withoutTypes(expression);
  if (t.isIdentifier(node) || t.isJSXIdentifier(node)) {
    const binding = bindingOf(node);
    if (binding && binding.kind !== 'import') return machine.read(node, binding);
    return PRIMITIVE_GLOBALS.has(node.name) ? [] : [machine.make('a global')];
  }
  if (isMember(node)) return readField(machine, node, machine.evaluate(node.object), keyFor(machine, node));
  if (isCall(node) || t.isNewExpression(node)) return evaluateCall(machine, node);
  if (isJsx(node)) return evaluateJsx(machine, node);
  if (t.isFunction(node)) return [new Thing('function', machine.moment, node)];
  if (t.isClass(node)) return [classOf(machine, node)];
  if (t.isArrayExpression(node)) return [arrayOf(machine, node)];
  if (t.isObjectExpression(node)) return [objectOf(machine, node)];
  if (t.isRegExpLiteral(node)) return [machine.make(/[gy]/.test(node.flags) ? 'cursor' : 'object')];
  if (t.isThisExpression(node))
    return machine.calls.findLast(({code}) => !t.isArrowFunctionExpression(code))?.self ?? [];
  return operate(machine, node);
}

function operate(machine: Machine, node: t.Node): Value {
  switch (node.type) {
    case 'ConditionalExpression':
      machine.evaluate(node.test);
      return union(...machine.branch(...[node.consequent, node.alternate].map(arm => () => machine.evaluate(arm))));
    case 'LogicalExpression': {
      const left = machine.evaluate(node.left);
      // An object is never falsy, so `&&` never gives the one on its left.
      return union(
        node.operator === '&&' ? [] : left,
        machine.maybe(() => machine.evaluate(node.right)),
      );
    }
    case 'BinaryExpression': {
      const [left, right] = [machine.evaluate(node.left), machine.evaluate(node.right)];
      if (/^[=!]=/.test(node.operator)) machine.compare(node, left, right);
      if (/^(\+|[<>]=?)$/.test(node.operator)) machine.stringify(node, union(left, right));
      return [];
    }
    case 'AssignmentExpression':
      return evaluateAssignment(machine, node);
    case 'UpdateExpression':
    case 'UnaryExpression':
      machine.evaluate(node.argument);
      if (t.isUpdateExpression(node) || node.operator === 'delete') assign(machine, node.argument, [], 'write');
      return [];
    case 'TemplateLiteral':
      for (const part of node.expressions) machine.stringify(part, machine.evaluate(part));
      return [];
    case 'TaggedTemplateExpression':
      return machine.call(node, machine.evaluate(node.tag), [
        [],
        ...node.quasi.expressions.map(part => machine.evaluate(part)),
      ]);
    case 'SpreadElement':
      return iterate(machine, node, machine.evaluate(node.argument));
    case 'YieldExpression': {
      const exit = machine.calls.at(-1)?.exit;
      if (exit) exit.value = union(exit.value, machine.evaluate(node.argument));
      return [];
    }
    case 'JSXMemberExpression':
      return readField(machine, node, machine.evaluate(node.object), node.property.name);
    default:
      return (
        childrenOf(node)
          .map(child => machine.evaluate(child))
          .at(-1) ?? []
      );
  }
}

function evaluateAssignment(machine: Machine, node: t.AssignmentExpression): Value {
  const before = node.operator === '=' ? [] : machine.evaluate(node.left);
  let value = union(before, machine.evaluate(node.right));
  if (!['=', '||=', '&&=', '??='].includes(node.operator)) {
    machine.stringify(node, value);
    value = [];
  }
  assign(machine, node.left, value, 'write');
  return value;
}

function arrayOf(machine: Machine, node: t.ArrayExpression): Thing {
  const array = machine.make('array');
  const hasSpread = node.elements.some(element => t.isSpreadElement(element));
  for (const [index, element] of node.elements.entries()) {
    array.hold(hasSpread ? ANY : String(index), machine.evaluate(element));
  }
  return array;
}

function objectOf(machine: Machine, node: t.ObjectExpression): Thing {
  const object = machine.make('object');
  for (const part of node.properties) {
    if (t.isSpreadElement(part)) shallowCopy(machine, part, machine.evaluate(part.argument), object);
    else object.hold(keyFor(machine, part), machine.evaluate(t.isObjectMethod(part) ? part : part.value));
  }
  return object;
}

/** A class is its constructor, with the methods as its fields. `new` copies those fields into the instance. */
function classOf(machine: Machine, node: t.Class): Thing {
  const constructor = node.body.body.find(member => t.isClassMethod(member, {kind: 'constructor'}));
  const thing = new Thing('function', machine.moment, constructor as t.ClassMethod | undefined);
  for (const member of node.body.body) {
    if (!t.isClassMethod(member) || member === constructor) continue;
    thing.hold(t.isIdentifier(member.key) ? member.key.name : (propertyName(member) ?? ANY), machine.evaluate(member));
  }
  return thing;
}
