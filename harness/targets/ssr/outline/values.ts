import * as t from '@babel/types';
import {withoutTypes} from '../../../case/parse.js';
import {calleeName, isMember, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {parentOf} from '../../../syntax/tree.js';
import {attributeOf, isDataCall} from './components.js';
import type {Resource} from './resources.js';

/** One use of a component. */
export interface Frame {
  owner: t.Function;
  /** What gave it its props, and where that stood. The entry point's component has neither. */
  element?: t.JSXElement;
  caller?: Frame;
  resources: readonly Resource[];
}

/** Expressions, with the frame that gives their names meaning. */
export interface Closure {
  nodes: readonly t.Node[];
  frame: Frame;
}

const MAX_TEXT = 100_000;
const MAX_HOPS = 50;

/** What a prop or a constant stands for. Undefined for any other expression. */
export function lookUp(node: t.Node, frame: Frame): Closure | undefined {
  const prop = propNameOf(node, frame.owner);
  if (prop !== undefined && frame.element && frame.caller) {
    const value = attributeOf(frame.element, prop)?.value;
    return {nodes: value ? [value] : prop === 'children' ? frame.element.children : [], frame: frame.caller};
  }
  const declaration = t.isIdentifier(node) ? bindingOf(node)?.declaration : undefined;
  const isConstant = t.isVariableDeclarator(declaration) && t.isIdentifier(declaration.id);
  return isConstant && declaration.init ? {nodes: [declaration.init], frame} : undefined;
}

function propNameOf(node: t.Node, owner: t.Function): string | undefined {
  const [props] = owner.params;
  if (isMember(node)) {
    const isProps = propertyName(node.object) === 'props' || (props && bindingOf(node.object)?.identifier === props);
    return isProps ? propertyName(node) : undefined;
  }
  const property = parentOf(bindingOf(node)?.identifier);
  return props && parentOf(property) === props ? propertyName(property) : undefined;
}

/** The text that an expression gives, if the source spells it out. */
export function textOf(wrapped: t.Node | null | undefined, frame: Frame, hops = 0): string | undefined {
  if (!wrapped || hops > MAX_HOPS) return undefined;
  const node = withoutTypes(wrapped);
  const inner = (part: t.Node | undefined): string | undefined => textOf(part, frame, hops + 1);
  if (t.isStringLiteral(node) || t.isNumericLiteral(node)) return String(node.value);
  if (t.isJSXExpressionContainer(node)) return inner(node.expression);
  if (t.isBinaryExpression(node, {operator: '+'})) {
    const [left, right] = [inner(node.left), inner(node.right)];
    return left === undefined || right === undefined ? undefined : left + right;
  }
  if (t.isCallExpression(node) && calleeName(node) === 'use') return inner(node.arguments[0]);
  if (isRepeat(node)) {
    const unit = inner(node.callee.object);
    return unit?.repeat(Math.min(node.arguments[0].value, MAX_TEXT / (unit.length || 1)));
  }
  if (isDataCall(node)) return inner(resourceOf(node, frame, hops + 1)?.value);
  const closure = lookUp(node, frame);
  return closure?.nodes.length === 1 ? textOf(closure.nodes[0], closure.frame, hops + 1) : undefined;
}

export function resourceOf(call: t.CallExpression, frame: Frame, hops = 0): Resource | undefined {
  if (isMember(call.callee) && isMissing(call.callee.object, frame, hops)) return undefined;
  const key = textOf(call.arguments[0], frame, hops);
  return frame.resources.find(resource => resource.key === key);
}

/** A prop that nobody passed, or that is a mere literal. */
function isMissing(node: t.Node | undefined, frame: Frame, hops: number): boolean {
  const value = t.isJSXExpressionContainer(node) ? node.expression : node;
  if (!value || t.isLiteral(value)) return true;
  const closure = lookUp(value, frame);
  return closure !== undefined && hops < MAX_HOPS && isMissing(closure.nodes[0], closure.frame, hops + 1);
}

export type Repeat = t.CallExpression & {callee: t.MemberExpression; arguments: [t.NumericLiteral]};

/** `text.repeat(600)`, as long text is written. */
export function isRepeat(node: t.Node): node is Repeat {
  return t.isCallExpression(node) && propertyName(node.callee) === 'repeat' && t.isNumericLiteral(node.arguments[0]);
}
