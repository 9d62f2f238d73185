import type {Choices} from '../../choices.js';
import type {Program} from './program.js';
import {isData, isShared} from './relations.js';
import type {Scope} from './scope.js';
import {
  arrayOf,
  BOOLEAN,
  borrowed,
  type CollectionType,
  isCollection,
  nullable,
  NUMBER,
  objectOf,
  type ObjectType,
  type Region,
  STRING,
  type Type,
} from './types.js';

export function drawShapes(choices: Choices): ObjectType[] {
  const scalar = (): Type =>
    choices.pick([NUMBER, STRING, NUMBER, STRING, BOOLEAN, nullable(NUMBER), nullable(STRING)]);
  const flat = objectOf({id: NUMBER, name: scalar(), ...(choices.chance(0.3) && {level: scalar()})});
  const part = choices.pick([flat, nullable(flat), nullable(flat), arrayOf(NUMBER), arrayOf(flat)]);
  const nested = objectOf({title: scalar(), part, ...(choices.chance(0.3) && {tags: arrayOf(STRING)})});
  const deep = objectOf({main: choices.pick([nested, nullable(nested)]), width: scalar()});
  return [flat, nested, choices.pick([flat, deep])];
}

export function primitiveType(choices: Choices): Type {
  return choices.pick([NUMBER, NUMBER, STRING, STRING, BOOLEAN]);
}

export function textType(choices: Choices): Type {
  return choices.pick([NUMBER, STRING]);
}

export function containerType({choices, shapes}: Program): CollectionType | ObjectType {
  const shape = choices.pick(shapes);
  const flat = shapes[0] as Type;
  const item = choices.pick([NUMBER, NUMBER, STRING, flat, flat, arrayOf(NUMBER)]);
  const kind = choices.pick(['array', 'array', 'array', 'array', 'object', 'object', 'object', 'map', 'set'] as const);
  if (kind === 'object') return shape;
  // A set tells its items apart by identity, and state can hold on to an earlier render's array.
  return {kind, item: kind === 'set' && item.kind === 'array' ? NUMBER : item};
}

export function dataType(program: Program): Type {
  const {choices} = program;
  const type = choices.chance(0.5) ? primitiveType(choices) : containerType(program);
  return choices.chance(0.2) ? nullable(type) : type;
}

/** The type of a value that the scope can probably make something of. */
export function likelyType(scope: Scope): Type {
  const seen = scope.choices.chance(0.55) ? scope.place(({type}) => isData(type) && isShared(type)) : undefined;
  return seen?.type ?? dataType(scope.program);
}

/** Gives a type to a region. Some of its parts may stay shared, as in a local list of props. */
export function ownedBy(choices: Choices, type: Type, owner: Region): Type {
  const part = (inner: Type): Type => (choices.chance(0.8) ? ownedBy(choices, inner, owner) : inner);
  if (type.kind === 'nullable') return nullable(ownedBy(choices, type.inner, owner));
  if (isCollection(type)) return {...type, item: part(type.item), owner};
  if (type.kind !== 'object') return type;
  return objectOf(Object.fromEntries(Object.entries(type.fields).map(([key, field]) => [key, part(field)])), owner);
}

/** An array to read from: mostly of a type that is in scope. */
export function someArray(scope: Scope, accepts: (item: Type) => boolean = () => true): CollectionType {
  return borrowed(scope.placeOf(['array'], ({item}) => accepts(item))?.type ?? arrayOf(NUMBER));
}
