import * as t from '@babel/types';
import {literalValue} from '../../../execution/app/literal-value.js';
import {isCall, isMember, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {nodesOf} from '../../../syntax/tree.js';
import type {Definition} from '../app-code/module.js';
import {BOOLEAN, constant, type Field, type Shape, unionOf} from '../shape.js';
import {ANY_ITEM, guessShape} from './guess.js';

const PLAIN: Record<string, Shape> = {
  string: {kind: 'string'},
  number: {kind: 'number'},
  bool: BOOLEAN,
  node: {kind: 'node'},
  element: {kind: 'element'},
  elementType: constant('"div"'),
};

/** The props that `Name.propTypes = {…}` or `static propTypes` declares. Those of a vague type count as guessed. */
export function propTypesOf(definition: Definition | undefined): Field[] {
  if (!definition) return [];
  const assigned = nodesOf(definition.module.tree).find(
    (node): node is t.AssignmentExpression =>
      t.isAssignmentExpression(node) &&
      isMember(node.left) &&
      propertyName(node.left) === 'propTypes' &&
      t.isIdentifier(node.left.object, {name: definition.name}),
  );
  const property = nodesOf(definition.node).find(
    (node): node is t.ClassProperty => t.isClassProperty(node) && t.isIdentifier(node.key, {name: 'propTypes'}),
  );
  return fieldsIn(assigned?.right ?? property?.value);
}

function throughConstant(node: t.Node | null | undefined): t.Node | null | undefined {
  const declaration = bindingOf(node)?.declaration;
  return t.isVariableDeclarator(declaration) && t.isIdentifier(declaration.id) ? declaration.init : node;
}

function fieldsIn(given: t.Node | null | undefined): Field[] {
  const node = throughConstant(given);
  if (!t.isObjectExpression(node)) return [];
  return node.properties.flatMap((property): Field[] => {
    if (t.isSpreadElement(property)) return fieldsIn(property.argument);
    const name = propertyName(property);
    if (name === undefined || !t.isObjectProperty(property)) return [];
    const shape = shapeOf(property.value, name);
    const optional = propertyName(property.value) !== 'isRequired';
    return [shape ? {name, optional, shape} : {name, optional, shape: vagueShape(property.value, name), guessed: true}];
  });
}

/** `PropTypes.shape(x).isRequired` gives `shape` and `x`. */
function validatorOf(given: t.Node | null | undefined): {kind?: string; argument?: t.Node} {
  const node = throughConstant(given);
  if (isMember(node) && propertyName(node) === 'isRequired') return validatorOf(node.object);
  if (isCall(node)) return {kind: validatorOf(node.callee).kind, argument: node.arguments[0]};
  return {kind: t.isIdentifier(node) ? node.name : propertyName(node)};
}

function shapeOf(node: t.Node | null | undefined, name: string): Shape | undefined {
  const {kind = '', argument} = validatorOf(node);
  const inner = (part: t.Node | null | undefined): Shape => shapeOf(part, name) ?? vagueShape(part, name);
  if (Object.hasOwn(PLAIN, kind)) return PLAIN[kind];
  if (kind === 'shape' || kind === 'exact') return {kind: 'object', fields: fieldsIn(argument)};
  if (kind === 'arrayOf' || kind === 'objectOf') {
    const item = shapeOf(argument, name);
    return item && {kind: kind === 'arrayOf' ? 'array' : 'record', item};
  }
  if (kind === 'instanceOf') return t.isIdentifier(argument, {name: 'Date'}) ? {kind: 'date'} : undefined;
  if (kind === 'oneOfType' && t.isArrayExpression(argument)) return unionOf(argument.elements.map(inner));
  const values = kind === 'oneOf' ? literalValue(argument) : undefined;
  return Array.isArray(values) && values.length > 0
    ? unionOf(values.map(value => constant(JSON.stringify(value))))
    : undefined;
}

function vagueShape(node: t.Node | null | undefined, name: string): Shape {
  const {kind} = validatorOf(node);
  const guess = guessShape(name);
  if (kind === 'func') return guess.kind === 'callback' ? guess : {kind: 'callback'};
  if (kind === 'array' || kind === 'arrayOf') return {kind: 'array', item: ANY_ITEM};
  return kind === 'object' ? ANY_ITEM : guess;
}
