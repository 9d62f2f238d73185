/**
 * A group of local values that may alias one another. While it is open they may be changed and may not escape; once it
 * is closed they may go to JSX, hooks and handlers, and never change again. This keeps the Rules of React.
 */
export interface Region {
  open: boolean;
}

/** In a wanted type: the value is only read, here and now, so any owner will do. */
export const BORROWED: Region = {open: true};

export interface CollectionType {
  /** A map's keys are strings. */
  kind: 'array' | 'set' | 'map';
  item: Type;
  owner?: Region;
}

export interface ObjectType {
  kind: 'object';
  fields: Record<string, Type>;
  owner?: Region;
}

/** May be called during render. It sees the values of `owner`, and changes them if it `mutates`. */
export interface FunctionType {
  kind: 'function';
  params: Type[];
  returns: Type;
  owner?: Region;
  mutates?: boolean;
}

/** What a generated expression holds. Without an open `owner` a value is shared, and so read-only. */
export type Type =
  | {kind: 'number'}
  | {kind: 'string'}
  | {kind: 'boolean'}
  | {kind: 'node'}
  | {kind: 'unknown'}
  | {kind: 'nullable'; inner: Type}
  | {kind: 'handler'; params: Type[]}
  | {kind: 'setter'; state: Type}
  | CollectionType
  | ObjectType
  | FunctionType;

export type Kind = Type['kind'];
export type TypeOf<K extends Kind> = Type & {kind: K};

export const NUMBER: Type = {kind: 'number'};
export const STRING: Type = {kind: 'string'};
export const BOOLEAN: Type = {kind: 'boolean'};
/** Anything that React renders. */
export const NODE: Type = {kind: 'node'};
/** Any shared data: it can be shown and logged, and nothing else. */
export const UNKNOWN: Type = {kind: 'unknown'};
export const HANDLER: Type = {kind: 'handler', params: []};

export function nullable(inner: Type): Type {
  return inner.kind === 'nullable' ? inner : {kind: 'nullable', inner};
}

export function present(type: Type): Type {
  return type.kind === 'nullable' ? type.inner : type;
}

export function arrayOf(item: Type, owner?: Region): CollectionType {
  return {kind: 'array', item, owner};
}

export function objectOf(fields: Record<string, Type>, owner?: Region): ObjectType {
  return {kind: 'object', fields, owner};
}

export function borrowed<T extends CollectionType | ObjectType>(type: T): T {
  return {...type, owner: BORROWED};
}

export function isPrimitive(type: Type): boolean {
  return ['number', 'string', 'boolean'].includes(present(type).kind);
}

export function isCollection(type: Type): type is CollectionType {
  return 'item' in type;
}

export function isCallable(type: Type): boolean {
  return ['function', 'handler', 'setter'].includes(present(type).kind);
}

/** For an expression that only hands a value on. */
export const KINDS_WITH_FUNCTIONS: readonly Kind[] = [
  'number',
  'string',
  'boolean',
  'node',
  'unknown',
  'nullable',
  'array',
  'set',
  'map',
  'object',
  'function',
  'handler',
];
