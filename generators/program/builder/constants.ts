import type {Choices} from '../../choices.js';
import {arrow} from './text.js';
import {isPrimitive, type ObjectType, present, type Type} from './types.js';

// Few values, the same in props and in literals, so that comparisons go both ways.
const NUMBERS = ['0', '0', '1', '1', '2', '2', '3', '5', '-1', '0.5'];
const STRINGS = ["''", "'a'", "'a'", "'b'", "'ab'", "'B 2'", "'7'"];
export const MAP_KEYS = ["'a'", "'b'", "''"];

/** A literal that reads no variable. */
export function constantOf(choices: Choices, type: Type): string {
  const items = (item: Type): string[] => choices.some(0, isPrimitive(item) ? 3 : 2, () => constantOf(choices, item));
  switch (type.kind) {
    case 'number':
    case 'unknown':
      return choices.pick(NUMBERS);
    case 'string':
    case 'node':
      return choices.pick(STRINGS);
    case 'boolean':
      return choices.pick(['true', 'false']);
    case 'nullable':
      return choices.chance(0.4) ? choices.pick(['null', 'undefined']) : constantOf(choices, type.inner);
    case 'array':
      return `[${items(type.item).join(', ')}]`;
    case 'set':
      return `new Set([${items(type.item).join(', ')}])`;
    case 'map':
      return `new Map([${items(type.item)
        .map((item, index) => `[${MAP_KEYS[index]}, ${item}]`)
        .join(', ')}])`;
    case 'object':
      return fieldList(type, field => constantOf(choices, field));
    case 'function':
      return arrow('', constantOf(choices, type.returns));
    case 'handler':
    case 'setter':
      return '() => {}';
  }
}

export function fieldList(type: ObjectType, write: (field: Type, key: string) => string): string {
  const fields = Object.entries(type.fields).map(([key, field]) => `${key}: ${write(field, key)}`);
  return `{${fields.join(', ')}}`;
}

/** A default value, in the forms that Babel 1.0.0 accepts there. */
export function defaultOf(choices: Choices, type: Type): string {
  const code = constantOf(choices, present(type));
  return code.includes('new ') ? 'undefined' : code;
}

/** A literal that is not `before`. */
export function otherConstant(choices: Choices, type: Type, before: string | undefined): string {
  const code = constantOf(choices, type);
  return code === before ? otherConstant(choices, type, before) : code;
}
