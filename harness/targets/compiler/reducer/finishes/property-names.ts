import * as t from '@babel/types';
import {type Draft, reduction} from '../../../../shrink/draft.js';
import {globalName, hostTag, isMember, propertyName} from '../../../../syntax/names.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {endOf, parentOf, startOf} from '../../../../syntax/tree.js';
import type {Edit} from '../../../types.js';
import {componentOf, rendersOf} from '../fixture.js';

const PROP_NAMES = ['a', 'b', 'c', 'd', 'e'];
const FIELD_NAMES = ['p', 'q', 'r', 's', 't'];

/** Names that mean something to React or to the language. */
const MEANINGFUL = /^(children|key|ref|current|next|toJSON|use[A-Z].*|[A-Z_].*)$/;

/** Names props `a`, `b`… in order of first use, and other properties `p`, `q`… */
export const propertyNames = reduction('property names', function* (draft) {
  // A case that imports a component must keep the names of props that this component reads.
  if (draft.all('ImportDeclaration').some(({source}) => source.value !== 'react')) return;
  const places = new Map<string, t.Node[]>();
  for (const node of draft.nodes) {
    const name = t.isJSXAttribute(node) ? draft.text(node.name) : propertyName(node);
    if (name !== undefined) places.set(name, [...(places.get(name) ?? []), node]);
  }
  const strings = new Set(draft.all('StringLiteral').map(({value}) => value));
  const free = [...places].filter(([name, nodes]) => !strings.has(name) && isOwn(name, nodes));
  const props = new Set(rendersOf(draft.file).flatMap(render => render.properties.map(propertyName)));
  const parameter = componentOf(draft.file)?.params[0];
  const kept = [...places.keys()].filter(name => !free.some(([other]) => other === name));
  const pools = [PROP_NAMES, FIELD_NAMES].map(names => names.filter(name => !kept.includes(name)));
  const inOrder = free.toSorted(([, a], [, b]) => firstUse(a) - firstUse(b));
  yield {
    batch: inOrder.map(([name, nodes], index) => {
      const isProp = props.has(name) || nodes.some(node => parentOf(node) === parameter);
      const next = pools[isProp ? 0 : 1]?.shift() ?? `p${index + 1}`;
      return nodes.map(node => renamedKey(draft, node, next));
    }),
  };
});

function isOwn(name: string, nodes: t.Node[]): boolean {
  const isStandard = [Array, String, Map, Set, RegExp, Error, Function, Number].some(type => name in type.prototype);
  const isRead = nodes.some(isMember);
  const isForeign = (node: t.Node): boolean =>
    isMember(node)
      ? globalName(node) !== undefined
      : t.isJSXAttribute(node) && (name === 'value' || !!hostTag(parentOf(parentOf(node))));
  const isDefined = nodes.some(node => !isMember(node));
  return (
    t.isValidIdentifier(name, false) &&
    !MEANINGFUL.test(name) &&
    !(isRead && (isStandard || (!isDefined && /^(value|done|raw|index|groups)$/.test(name)))) &&
    !nodes.some(isForeign)
  );
}

function firstUse(nodes: t.Node[]): number {
  const useOf = (node: t.Node): t.Node => {
    const value = t.isObjectProperty(node) && t.isObjectPattern(parentOf(node)) ? node.value : undefined;
    return bindingOf(t.isAssignmentPattern(value) ? value.left : value)?.references[0] ?? node;
  };
  return Math.min(...nodes.map(node => startOf(useOf(node))));
}

function renamedKey(draft: Draft, node: t.Node, name: string): Edit {
  const key = isMember(node) ? node.property : t.isJSXAttribute(node) ? node.name : (node as t.ObjectMember).key;
  const isShorthand = t.isObjectProperty(node) && node.shorthand;
  return {start: startOf(key), end: endOf(key), text: isShorthand ? `${name}: ${draft.text(key)}` : name};
}
