import {typeAnnotation} from '../constructs/typescript/type-annotation.js';
import {fieldList} from './constants.js';
import type {Program} from './program.js';
import {isPrimitive, type Type} from './types.js';

export function printType(type: Type): string {
  const params = (types: readonly Type[]): string =>
    types.map((each, index) => `p${index}: ${printType(each)}`).join(', ');
  switch (type.kind) {
    case 'node':
      return 'React.ReactNode';
    case 'nullable':
      return `(${printType(type.inner)}) | null | undefined`;
    case 'array':
      return isPrimitive(type.item) ? `(${printType(type.item)})[]` : `Array<${printType(type.item)}>`;
    case 'set':
      return `Set<${printType(type.item)}>`;
    case 'map':
      return `Map<string, ${printType(type.item)}>`;
    case 'object':
      return fieldList(type, printType);
    case 'function':
      return `(${params(type.params)}) => ${printType(type.returns)}`;
    case 'handler':
      return `(${params(type.params)}) => void`;
    case 'setter':
      return `(${params([type.state])}) => void`;
    default:
      return type.kind;
  }
}

/** A type annotation, or nothing. */
export function annotation(program: Program, type: Type): string {
  return program.draws(typeAnnotation, 0.5) ? `: ${printType(type)}` : '';
}
