/** What a type allows, as far as values can be made for it. */
export type Shape =
  | {kind: 'string' | 'number' | 'date' | 'node' | 'element'}
  /** One value, as source text. */
  | {kind: 'constant'; code: string}
  | {kind: 'union'; members: Shape[]}
  | {kind: 'array' | 'set' | 'record' | 'promise'; item: Shape}
  | {kind: 'map'; key: Shape; item: Shape}
  | {kind: 'tuple'; items: Shape[]}
  | {kind: 'object'; fields: Field[]}
  /** `argument` is the first parameter; `result` is absent when nothing is expected back. */
  | {kind: 'callback'; argument?: Shape; result?: Shape; isAsync?: boolean}
  /** A value from the user's arbitrary. */
  | {kind: 'given'; arbitrary: import('fast-check').Arbitrary<unknown>}
  /** No value can be made, as for a class with private state. */
  | {kind: 'unknown'};

export interface Field {
  name: string;
  shape: Shape;
  optional: boolean;
  /** The type says too little or too much, so its values may not be what the component expects. */
  guessed?: boolean;
}

export function constant(code: string): Shape {
  return {kind: 'constant', code};
}

export function unionOf(members: Shape[]): Shape {
  const known = members.filter(member => member.kind !== 'unknown');
  if (known.length === 0) return {kind: 'unknown'};
  return known.length === 1 ? (known[0] as Shape) : {kind: 'union', members: known};
}

export const BOOLEAN: Shape = unionOf([constant('false'), constant('true')]);

/** The alternatives of a shape: itself, unless it is a union. */
export function membersOf(shape: Shape): Shape[] {
  return shape.kind === 'union' ? shape.members.flatMap(membersOf) : [shape];
}

/** A required field for which no value can be made. */
export function impossibleField(shape: Shape): Field | undefined {
  return fieldsOf(shape).find(field => !field.optional && field.shape.kind === 'unknown');
}

export function withoutField(shape: Shape, name: string): Shape {
  const without = (member: Shape): Shape => ({
    kind: 'object',
    fields: fieldsOf(member).filter(field => field.name !== name),
  });
  return unionOf(membersOf(shape).map(without));
}

export function fieldsOf(shape: Shape): Field[] {
  return membersOf(shape).flatMap(member => (member.kind === 'object' ? member.fields : []));
}
