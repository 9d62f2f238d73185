import * as t from '@babel/types';
import {hostTag} from '../../../../syntax/names.js';
import {shallowCopy} from './access.js';
import type {Machine} from './machine.js';
import {ANY, fieldOf, reachable, type Thing, type Value} from './values.js';

/** An element freezes what it is given, and a component of the case then renders with just that. */
export function evaluateJsx(machine: Machine, node: t.JSXElement | t.JSXFragment): Value {
  const opening = t.isJSXElement(node) ? node.openingElement : undefined;
  const isHost = hostTag(node) !== undefined;
  const type = isHost ? [] : machine.evaluate(opening?.name);
  const props = machine.make('object');
  for (const attribute of opening?.attributes ?? []) {
    if (t.isJSXSpreadAttribute(attribute)) shallowCopy(machine, attribute, machine.evaluate(attribute.argument), props);
    else props.hold(t.isJSXIdentifier(attribute.name) ? attribute.name.name : ANY, machine.evaluate(attribute.value));
  }
  for (const child of node.children) props.hold('children', machine.evaluate(child));
  machine.freeze(fieldOf([props]));
  if (isHost || !opening) checkChildren(machine, node, props.fields.get('children') ?? []);

  for (const [name, value] of props.fields) {
    const isText = name === 'key' || (isHost && !/^(on[A-Z].*|ref|children|\*)$/.test(name));
    // React drops an attribute that is a function, but not one that holds a function.
    if (isText) machine.stringify(node, name === 'key' ? value : value.filter(thing => !thing.code));
  }
  if (isHost) {
    // React calls a ref function again whenever it is a new function, which compiled code makes less often.
    machine.later(
      'unstable effect',
      (props.fields.get('ref') ?? []).filter(thing => thing.born === 'render'),
      [],
    );
  } else {
    machine.context.hold(ANY, props.fields.get('value') ?? []);
    if (type.some(thing => thing.code && thing.born === 'render'))
      machine.report(node, 'creates a component in render');
    renderLater(machine, type, [props]);
  }
  return [machine.make('element')];
}

function checkChildren(machine: Machine, node: t.Node, children: Value): void {
  const isArray = (thing: Thing): boolean => thing.kind === 'array';
  const parts = reachable(children, isArray);
  // React uses an iterator up, so what shows depends on how often the element renders.
  if (parts.some(thing => thing.kind === 'cursor')) machine.report(node, 'renders an iterator');
  // React would follow an array that holds itself until the memory runs out.
  if (parts.filter(isArray).some(array => reachable(fieldOf([array]), isArray).includes(array))) {
    machine.report(node, 'renders an array that holds itself');
  }
}

export function renderLater(machine: Machine, component: Value, props: Value): void {
  const parameters = [[machine.make('props'), ...props], [machine.make('ref', [machine.make('mutable')])]];
  machine.later('render', component, parameters, result => machine.freeze(result));
}
