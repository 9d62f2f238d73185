import path from 'node:path';
import fc from 'fast-check';
import type {Choices} from '../../../generators/choices.js';
import {InputError} from '../../case/errors.js';
import type {Component} from './component.js';
import {printLiteral} from './sequence/literal.js';
import type {Fields} from './sequence/types.js';
import {leaf} from './sequence/values.js';
import {constant, type Field, fieldsOf, membersOf, type Shape, unionOf} from './shape.js';
import type {AuditProps, PropArbitraries} from './types.js';

/** Where a component's props come from. */
export interface PropSource {
  shape: Shape;
  /** Props that the user's arbitrary draws together. */
  whole?: (choices: Choices) => Fields;
  /** The first render has no props, as a story needs none. */
  startsEmpty?: boolean;
}

export function readArbitraries(props: AuditProps | undefined): PropArbitraries {
  const arbitraries = typeof props === 'function' ? props(fc) : (props ?? {});
  if (!isObject(arbitraries)) throw new InputError('props: expected arbitraries by component name');
  for (const [name, given] of Object.entries(arbitraries)) {
    if (isArbitrary(given)) continue;
    const wrong = isObject(given) ? Object.entries(given).find(([, value]) => !isArbitrary(value))?.[0] : '';
    if (wrong === undefined) continue;
    throw new InputError(
      `props.${name}${wrong && `.${wrong}`}: expected a fast-check arbitrary, such as fc.constant(…)`,
    );
  }
  return arbitraries;
}

/** The keys under which the config may name a component, the most exact first. */
function keysOf({file, name}: Component): string[] {
  return [`${path.relative('.', file).replaceAll(path.sep, '/')}#${name}`, name];
}

/** The props that the types give, with the user's arbitraries in place of some or all. */
export function propSourceOf(component: Component, arbitraries: PropArbitraries): PropSource {
  const key = keysOf(component).find(name => Object.hasOwn(arbitraries, name));
  const given = key === undefined ? undefined : arbitraries[key];
  if (given === undefined) return {shape: component.props};
  if (isArbitrary(given))
    return {shape: component.props, whole: choices => fieldsFrom(choices.draw(given), component.name)};
  const fields = Object.entries(given).map(([name, arbitrary]): Field => ({
    name,
    shape: {kind: 'given', arbitrary},
    optional: false,
  }));
  const variants = membersOf(component.props).map((variant): Shape => ({
    kind: 'object',
    fields: [...fieldsOf(variant).filter(({name}) => !Object.hasOwn(given, name)), ...fields],
  }));
  return {shape: unionOf(variants)};
}

function fieldsFrom(props: unknown, component: string): Fields {
  if (!isObject(props)) throw new InputError(`props.${component}: the arbitrary must give an object of props`);
  const entries = Object.entries(props).map(([name, value]) => {
    const code = printLiteral(value, name);
    return {name, value: leaf(code), shape: constant(code), optional: false};
  });
  return {kind: 'fields', entries};
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

// Not `instanceof`: the project may have its own copy of fast-check.
function isArbitrary(value: unknown): value is fc.Arbitrary<unknown> {
  return isObject(value) && 'generate' in value && typeof value.generate === 'function';
}
