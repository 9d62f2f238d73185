import {functionProp} from '../constructs/components/function-prop.js';
import {handlerProp} from '../constructs/components/handler-prop.js';
import {nodeProp} from '../constructs/components/node-prop.js';
import {propDefault} from '../constructs/components/prop-default.js';
import {propsInBody} from '../constructs/components/props-in-body.js';
import {propsObject} from '../constructs/components/props-object.js';
import {propsRest} from '../constructs/components/props-rest.js';
import {reassignedProp} from '../constructs/components/reassigned-prop.js';
import {annotation} from './annotations.js';
import type {Props} from './components.js';
import {defaultOf} from './constants.js';
import {containerType, primitiveType, textType} from './draw-type.js';
import type {Program} from './program.js';
import {regionFor} from './regions.js';
import type {Scope} from './scope.js';
import {arrayOf, BOOLEAN, isPrimitive, NODE, nullable, NUMBER, objectOf, type Type, UNKNOWN} from './types.js';

export function drawProps(program: Program, count: number): Props {
  const {choices, names} = program;
  const types = [choices.pick([NUMBER, BOOLEAN]), ...choices.some(count - 1, count - 1, () => propType(program))];
  return Object.fromEntries(types.map(type => [names.of(type), type]));
}

function propType(program: Program): Type {
  const {choices, shapes} = program;
  if (program.draws(functionProp, 0.12)) {
    const type: Type = {kind: 'function', params: [NUMBER], returns: textType(choices)};
    return choices.chance(0.4) ? nullable(type) : type;
  }
  if (program.draws(handlerProp, 0.08)) return {kind: 'handler', params: [UNKNOWN]};
  if (program.draws(nodeProp, 0.06)) return NODE;
  const shape = choices.pick(shapes);
  const primitive = primitiveType(choices);
  return choices.pick([
    primitive,
    primitive,
    primitive,
    nullable(primitive),
    shape,
    nullable(shape),
    nullable(shape),
    containerType(program),
    arrayOf(NUMBER),
  ]);
}

/** Brings props into a component's scope: as `props.x`, or destructured in the parameter or in the body. */
export function receiveProps(scope: Scope, props: Props): {params: string; prologue: string[]} {
  const {program} = scope;
  const annotated = annotation(program, objectOf(props));
  const traits = {given: true, small: scope.at.frame.role === 'entry'};
  const entries = Object.entries(props);
  if (program.draws(propsObject, 0.6)) {
    for (const [name, type] of entries) scope.declare(type, {...traits, code: `props.${name}`});
    return {params: `props${annotated}`, prologue: []};
  }
  const named = program.draws(propsRest, 0.3) ? entries.slice(0, -1) : entries;
  const parts = named.map(([name, type]) => {
    const binding = isPrimitive(type) && program.draws(reassignedProp, 0.15) ? regionFor(scope) : undefined;
    scope.declare(type, {...traits, code: name, binding, given: !binding, uncaptured: !!binding});
    return type.kind === 'nullable' && program.draws(propDefault, 0.7)
      ? `${name} = ${defaultOf(scope.choices, type)}`
      : name;
  });
  for (const [name, type] of entries.slice(named.length)) {
    scope.declare(type, {...traits, code: `rest.${name}`});
    parts.push('...rest');
  }
  const list = `{${parts.join(', ')}}`;
  if (program.draws(propsInBody, 0.3)) return {params: `props${annotated}`, prologue: [`let ${list} = props;`]};
  return {params: `${list}${annotated}`, prologue: []};
}
