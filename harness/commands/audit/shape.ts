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
  /** What a constructor or a factory makes of arguments. `callee` is source text, such as `new Cart`. */
  | {kind: 'call'; callee: string; items: Shape[]}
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
  /** An object that a library makes, with many methods, such as a table. Only a parent can give a real one. */
  isHandle?: boolean;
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

/**
 * The variants of some props for which every required value can be made. Rendering without such a prop could show a
 * difference that no real caller would meet.
 */
export function possibleProps(shape: Shape): Shape | undefined {
  const variants = membersOf(shape).filter(variant => variant.kind !== 'unknown' && !impossibleField(variant));
  return variants.length > 0 ? unionOf(variants) : undefined;
}

export function hasHandle(shape: Shape): boolean {
  return fieldsOf(shape).some(({isHandle, optional}) => isHandle && !optional);
}

/** Changes or drops the fields of each variant. */
export function mapFields(shape: Shape, change: (field: Field) => Field | Field[]): Shape {
  return unionOf(
    membersOf(shape).map(member =>
      member.kind === 'object' ? {kind: 'object', fields: member.fields.flatMap(change)} : member,
    ),
  );
}

export function fieldsOf(shape: Shape): Field[] {
  return membersOf(shape).flatMap(member => (member.kind === 'object' ? member.fields : []));
}
