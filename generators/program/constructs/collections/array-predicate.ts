import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';
import {BOOLEAN} from '../../builder/types.js';

export const arrayPredicate = expression({
  name: 'array-predicate',
  gives: ['number', 'boolean'],
  build(scope, type) {
    const {choices} = scope;
    const list = someArray(scope);
    const method = type.kind === 'number' ? 'findIndex' : choices.pick(['some', 'every']);
    return `${scope.receiver(list)}.${method}(${callback(scope, [list.item], BOOLEAN)})`;
  },
});
