import {condition} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {declareConst, thenMutate} from '../../builder/declarations.js';
import {changeable} from '../../builder/regions.js';
import {BOOLEAN, nullable, NUMBER} from '../../builder/types.js';

export const weakCollection = statement({
  name: 'weak-collection',
  weight: 0.4,
  build(scope) {
    const {choices, program} = scope;
    const [weak, key] = [program.names.fresh('weak'), program.names.fresh('token')];
    const isMap = choices.chance(0.6);
    const target = isMap ? changeable(scope)?.type : undefined;
    const held = target ?? NUMBER;
    const lines = [
      `const ${key} = {};`,
      `const ${weak} = new ${isMap ? 'WeakMap' : 'WeakSet'}();`,
      `if (${condition(scope)}) ${weak}.${isMap ? `set(${key}, ${scope.value(held)})` : `add(${key})`};`,
    ];
    const read = isMap
      ? declareConst(scope, nullable(held), `${weak}.get(${key})`)
      : declareConst(scope, BOOLEAN, `${weak}.has(${key})`);
    return thenMutate(scope, [...lines, read].join('\n'));
  },
});
