import {statement} from '../../builder/construct.js';
import {thenMutate} from '../../builder/declarations.js';
import {likelyType} from '../../builder/draw-type.js';
import {changeable} from '../../builder/regions.js';

export const tupleDestructuring = statement({
  name: 'tuple-destructuring',
  build(scope) {
    const {choices} = scope;
    const types = choices.some(
      2,
      3,
      () => (choices.chance(0.4) ? changeable(scope)?.type : undefined) ?? likelyType(scope),
    );
    const source = scope.values(types);
    return thenMutate(scope, `const [${types.map(type => scope.declare(type)).join(', ')}] = [${source}];`);
  },
});
