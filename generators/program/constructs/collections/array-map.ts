import {expression} from '../../builder/construct.js';
import {someArray} from '../../builder/draw-type.js';
import {callback} from '../../builder/functions.js';
import {NUMBER} from '../../builder/types.js';

export const arrayMap = expression({
  name: 'array-map',
  weight: 4,
  gives: ['array'],
  build(scope, type) {
    const {choices} = scope;
    const list = someArray(scope);
    return `${scope.receiver(list)}.map(${callback(scope, choices.pick([[list.item], [list.item, NUMBER]]), type.item)})`;
  },
});
