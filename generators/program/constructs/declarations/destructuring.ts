import {statement} from '../../builder/construct.js';
import {thenMutate} from '../../builder/declarations.js';
import {pattern} from '../../builder/patterns.js';

export const destructuring = statement({
  name: 'destructuring',
  weight: 5,
  build(scope) {
    const {choices, program} = scope;
    const type = scope.placeOf(['object', 'array'])?.type ?? choices.pick(program.shapes);
    const source = scope.value(type);
    return thenMutate(scope, `const ${pattern(scope, type)} = ${source};`);
  },
});
