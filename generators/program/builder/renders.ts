import {nanProp} from '../constructs/components/nan-prop.js';
import {negativeZeroProp} from '../constructs/components/negative-zero-prop.js';
import type {Props} from './components.js';
import {constantOf, fieldList, otherConstant} from './constants.js';
import {lambda, moduleScope} from './functions.js';
import type {Program} from './program.js';
import {mentions} from './text.js';
import type {ObjectType, Type} from './types.js';

const MIN_RENDERS = 9;
const MAX_RENDERS = 14;

/**
 * The props of each render, as object literals. Most steps change one prop, so that each dependency is tested alone.
 * Objects are module-level constants: what did not change keeps its identity, or no cache would ever be hit.
 */
export function drawRenders(program: Program, props: Props, source: string): string[] {
  const {choices} = program;
  const used = Object.entries(props).filter(([name]) => mentions(source, name));
  const pools = used.map(([name, type]) => ({name, values: valuesOf(program, name, type), at: 0}));
  const print = (): string => {
    const given = pools.map(({name, values, at}) => `${name}: ${values[at % values.length]}`);
    return `{${given.filter(entry => !entry.endsWith(': undefined')).join(', ')}}`;
  };
  const renders = [print()];
  const count = choices.integer(Math.min(MIN_RENDERS + pools.length, MAX_RENDERS), MAX_RENDERS);
  let queue: typeof pools = [];
  while (renders.length < count) {
    const changes = choices.pick([0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2]);
    for (let change = 0; change < changes; change++) {
      if (queue.length === 0) queue = choices.shuffle(pools);
      const pool = queue.pop();
      // A step back gives A, B, A.
      if (pool) pool.at += pool.at > 0 && choices.chance(0.15) ? -1 : 1;
    }
    renders.push(print());
  }
  return renders;
}

function valuesOf(program: Program, name: string, type: Type): string[] {
  const {choices} = program;
  const named = (code: string): string => program.constant(`${name}Value`, code);
  switch (type.kind) {
    case 'boolean':
      return choices.shuffle(['true', 'false']);
    case 'number':
      if (program.draws(negativeZeroProp, 0.15)) return ['0', '-0', '1'];
      return choices.shuffle(['0', '1', '2', '3', program.draws(nanProp, 0.4) ? 'NaN' : '-1']).slice(0, 4);
    case 'string':
      return choices.shuffle(["''", "'a'", "'b'", "'ab'", "'B 2'", "'7'"]).slice(0, 4);
    case 'nullable': {
      // Two values side by side, so that a change of the value alone is seen.
      const there = valuesOf(program, name, type.inner).slice(0, 3);
      const [first, second] = choices.shuffle(['null', 'undefined']) as [string, string];
      return choices.chance(0.5) ? [...there, first, second] : [first, ...there, second];
    }
    case 'object':
      return objectValues(program, type, named);
    case 'function':
      return choices.some(2, 2, () => named(lambda(moduleScope(program), type.params, type.returns)));
    case 'handler':
      return ['first', 'second'].map(tag => named(`value => console.log('${tag}', value)`));
    case 'node':
      return [named('<b>one</b>'), "'two'", 'null'];
    default:
      return choices.some(3, 3, () => named(constantOf(choices, type)));
  }
}

/** Each object differs from the one before in one field, and shares the others with it. */
function objectValues(program: Program, type: ObjectType, named: (code: string) => string): string[] {
  const {choices} = program;
  const fields = new Map(Object.entries(type.fields).map(([key, field]) => [key, constantOf(choices, field)]));
  const values = [named(fieldList(type, (_, key) => fields.get(key) as string))];
  for (const [key, field] of choices.shuffle(Object.entries(type.fields))) {
    values.push(named(`{...${values.at(-1)}, ${key}: ${otherConstant(choices, field, fields.get(key))}}`));
  }
  return values;
}
