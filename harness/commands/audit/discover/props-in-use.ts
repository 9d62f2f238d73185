import * as t from '@babel/types';
import {nodesOf} from '../../../syntax/tree.js';
import type {AppCode} from '../app-code/index.js';
import {liftAttributes, referenceTo, startsTheApp} from '../app-code/lift.js';
import type {Definition} from '../app-code/module.js';
import type {Component} from '../component.js';
import {constant, type Field, fieldsOf, mapFields, membersOf, type Shape, unionOf} from '../shape.js';
import {propTypesOf} from './prop-types.js';
import {usageOfProps} from './usage.js';

const MAX_PLACES = 12;
const MAX_VALUES = 4;
const LITERAL = /^(?:"|-?\d)/;

/**
 * A component's props, with what its types leave open filled in from the app: from PropTypes, from what the component
 * does with each prop, and from the values that the app's own JSX passes.
 */
export function withPropsInUse(component: Component, definition: Definition | undefined, code: AppCode): Shape {
  if (!definition) return component.props;
  const renderer = rendererOf(component, code);
  const typed = fieldsOf(component.props);
  const isUntyped =
    renderer !== undefined &&
    !/\.tsx?$/.test(renderer.module.file) &&
    (typed.length === 0 || typed.some(({guessed}) => guessed));
  const declared = isUntyped ? propTypesOf(renderer.definition) : [];
  const used =
    renderer && (isUntyped || typed.some(({guessed}) => guessed))
      ? usageOfProps(renderer.node, renderer.module, code)
      : [];
  const better = (field: Field): Field => {
    if (!field.guessed || field.shape.kind === 'unknown') return field;
    const [fromUse, fromTypes] = [used, declared].map(fields => fields.find(({name}) => name === field.name));
    if (!fromTypes) return fromUse ? {...fromUse, optional: field.optional || (isUntyped && fromUse.optional)} : field;
    // PropTypes often leave out `isRequired` for a prop that the component cannot do without.
    const optional = fromTypes.optional && (fromUse?.optional ?? true);
    return {...fromTypes, optional, shape: fromTypes.guessed && fromUse ? fromUse.shape : fromTypes.shape};
  };
  const all = new Map(
    [...declared, ...(isUntyped ? used : [])].map(field => [field.name, {...field, optional: false, guessed: true}]),
  );
  for (const field of typed) all.delete(field.name);
  const known: Shape = isUntyped ? {kind: 'object', fields: [...typed, ...all.values()]} : component.props;
  return withPassedValues(mapFields(known, better), definition, code);
}

function rendererOf(
  {body}: Component,
  code: AppCode,
): {node: t.Node; module: Definition['module']; definition?: Definition} | undefined {
  const module = body && code.module(body.file);
  const isRenderer = (node: t.Node): boolean =>
    (t.isFunction(node) || t.isClass(node)) &&
    node.loc?.end.line === body?.lastLine &&
    (node.loc?.start.line ?? 0) >= (body?.firstLine ?? 0);
  const node = module && nodesOf(module.tree).find(isRenderer);
  return node && {node, module, definition: module.definitionAround(node)};
}

/** The app's own values take the place of those that we cannot make, and join the strings and numbers that we can. */
function withPassedValues(props: Shape, definition: Definition, code: AppCode): Shape {
  const isOpen = ({shape, guessed, isHandle}: Field): boolean =>
    Boolean(guessed || isHandle) || shape.kind === 'string' || shape.kind === 'unknown';
  if (!fieldsOf(props).some(field => isOpen(field) && !field.optional)) return props;
  const places = code
    .elementsOf(definition)
    .filter(({module}) => !/\.(?:test|spec)\./.test(module.file))
    .slice(0, MAX_PLACES)
    .map(({element, module}) => liftAttributes(element, module, code));
  const needed = fieldsOf(props).filter(field => !field.optional && (field.shape.kind === 'unknown' || field.isHandle));
  // A schema or a list of columns goes with the props beside it, which we would have to make up.
  const isIndependent =
    needed.length === 1 && !fieldsOf(props).some(field => !field.optional && dependsOnOthers(field));
  return mapFields(props, field => {
    const values = [...new Set(places.flatMap(attributes => attributes.get(field.name) ?? []))].slice(0, MAX_VALUES);
    const namesake = needed.includes(field) && values.length === 0 ? namesakeOf(field.name, code) : undefined;
    if (namesake) return {name: field.name, optional: false, shape: constant(referenceTo(namesake))};
    if (!isOpen(field) || values.length === 0) return field;
    if (needed.includes(field))
      return isIndependent ? {name: field.name, optional: false, shape: unionOf(values.map(constant))} : field;
    const literals = values.filter(value => LITERAL.test(value)).map(constant);
    return literals.length > 0 ? {...field, shape: unionOf([...literals, field.shape])} : field;
  });
}

/** A service is often made once, exported as `authService`, and handed down under that name. One word is too common. */
function namesakeOf(name: string, code: AppCode): Definition | undefined {
  if (!/^[a-z]+[A-Z]\w*$/.test(name)) return undefined;
  const modules = code
    .modulesWith(`export const ${name} `)
    .filter(module => !code.isForTests(module.file) && !startsTheApp(module));
  return modules.length === 1 ? modules[0]?.definitions.get(name) : undefined;
}

function dependsOnOthers({shape}: Field): boolean {
  return membersOf(shape).some(
    member => (member.kind === 'callback' && member.result !== undefined) || member.kind === 'array',
  );
}
