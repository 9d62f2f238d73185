import {statement} from '../../builder/construct.js';
import {declareConst} from '../../builder/declarations.js';
import {partlyConsumed} from '../../builder/iterators.js';
import {nullable} from '../../builder/types.js';

export const iteratorNext = statement({
  name: 'iterator-next',
  weight: 0.4,
  build(scope) {
    return partlyConsumed(scope, (iterator, item) => declareConst(scope, nullable(item), `${iterator}.next().value`));
  },
});
