import * as t from '@babel/types';
import {entryProperty, withoutTypes} from '../../../case/parse.js';
import {calleeName, globalName, hostTag, isBlankText, isCall, isJsx} from '../../../syntax/names.js';
import {scopesOf} from '../../../syntax/scope.js';
import {nodesOf, ownNodesOf, returnedBy} from '../../../syntax/tree.js';
import {attributeOf, isDataCall, reactNameOf, renderFunctionOf} from './components.js';
import type {Part} from './parts.js';
import {resourcesOf} from './resources.js';
import {type Frame, lookUp, resourceOf, textOf} from './values.js';

/** Components can multiply a page without bound. What lies past these limits is left out. */
const MAX_STEPS = 50_000;
const MAX_DEPTH = 600;

/** The page that a case renders, read from its source without running it. */
export function outlineOf(file: t.File): Part[] {
  scopesOf(file);
  const owner = renderFunctionOf(entryProperty(file, 'fn')?.value);
  return owner ? new Expansion().render({owner, resources: resourcesOf(file)}) : [];
}

class Expansion {
  private steps = 0;
  private depth = 0;

  render(frame: Frame): Part[] {
    const own = ownNodesOf(frame.owner);
    const embedded = new Set(own.flatMap(node => (t.isJSXExpressionContainer(node) ? [node.expression] : [])));
    // A promise that is a child waits where it stands, not in its component.
    const calls = own
      .filter(node => isDataCall(node))
      .filter(call => !(embedded.has(call) && isDataCall(call, 'promise')));
    const parts = this.all(returnedBy(frame.owner), frame);
    return calls.reduceRight((children, call) => [waitFor(call, frame, frame.element ?? call, children)], parts);
  }

  private all(nodes: readonly (t.Node | null | undefined)[], frame: Frame): Part[] {
    if (this.steps++ > MAX_STEPS || this.depth > MAX_DEPTH) return [];
    this.depth++;
    const parts = nodes.flatMap(node => (node ? this.expand(withoutTypes(node), frame) : []));
    this.depth--;
    return parts;
  }

  private expand(node: t.Node, frame: Frame): Part[] {
    if (t.isJSXElement(node)) return [this.element(node, frame)];
    if (t.isJSXExpressionContainer(node) && isDataCall(node.expression, 'promise')) {
      return [waitFor(node.expression, frame, node, this.all([node.expression], frame))];
    }
    const inner = innerNodesOf(node);
    if (inner) return this.all(inner, frame);
    const closure = lookUp(node, frame);
    if (closure) return this.all(closure.nodes, closure.frame);
    const value = t.isJSXText(node) ? node.value.replace(/\s*\n\s*/g, ' ') : textOf(node, frame);
    return [{kind: 'text', node, value, children: []}];
  }

  private element(node: t.JSXElement, frame: Frame): Part {
    const children = (): Part[] => this.all(node.children, frame);
    const tag = hostTag(node);
    if (tag) return {kind: 'element', node, tag, attributes: attributesOf(node, frame), children: children()};
    const name = reactNameOf(node) ?? 'component';
    if (name === 'Suspense') {
      const fallback = this.all([attributeOf(node, 'fallback')?.value], frame);
      return {kind: 'boundary', node, fallback, children: children()};
    }
    const owner = renderFunctionOf(node.openingElement.name);
    // We assume that a component just renders its children when it is declared elsewhere, or is recursive.
    if (!owner || isRunning(owner, frame)) return {kind: 'wrapper', node, name, children: children()};
    return {kind: 'wrapper', node, name, children: this.render({...frame, owner, element: node, caller: frame})};
  }
}

/** The expressions whose output is that of `node`. Undefined if it is text, or a name. */
function innerNodesOf(node: t.Node): readonly (t.Node | null | undefined)[] | undefined {
  if (t.isJSXFragment(node)) return node.children;
  if (t.isJSXExpressionContainer(node)) return [node.expression];
  if (t.isArrayExpression(node)) return node.elements;
  if (t.isSpreadElement(node)) return [node.argument];
  if (t.isConditionalExpression(node)) return [node.consequent, node.alternate];
  if (t.isLogicalExpression(node)) return node.operator === '&&' ? [node.right] : [node.left, node.right];
  if (t.isFunction(node)) return returnedBy(node);
  if (t.isNewExpression(node) && calleeName(node) === 'Set') return node.arguments;
  if (isCall(node) && ['map', 'flatMap', 'from'].includes(calleeName(node) ?? '')) return node.arguments.slice(-1);
  // Such as `createPortal`, `Promise.resolve` or a helper that sorts.
  const given = isCall(node) ? node.arguments.filter(argument => nodesOf(argument).some(isJsx)) : [];
  if (given.length > 0) return given;
  const isNothing = t.isNullLiteral(node) || t.isBooleanLiteral(node) || t.isJSXEmptyExpression(node);
  return isNothing || isBlankText(node) || globalName(node) === 'undefined' ? [] : undefined;
}

function waitFor(call: t.CallExpression, frame: Frame, node: t.Node, children: Part[]): Part {
  const resource = resourceOf(call, frame);
  return {kind: 'wait', node, key: resource?.key, rejects: resource?.rejects ?? false, children};
}

function attributesOf(node: t.JSXElement, frame: Frame): Map<string, string | undefined> {
  const attributes = node.openingElement.attributes.filter(attribute => t.isJSXAttribute(attribute));
  return new Map(
    attributes.flatMap(({name, value}) => (t.isJSXIdentifier(name) ? [[name.name, textOf(value, frame)]] : [])),
  );
}

function isRunning(owner: t.Function, frame: Frame | undefined): boolean {
  return frame !== undefined && (frame.owner === owner || isRunning(owner, frame.caller));
}
