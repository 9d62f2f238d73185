import {expression} from '../../builder/construct.js';
import {callback} from '../../builder/functions.js';
import {arrayOf, BOOLEAN, BORROWED, isCallable} from '../../builder/types.js';

export const arrayFind = expression({
  name: 'array-find',
  weight: 2,
  gives: ['nullable'],
  build(scope, type) {
    const {choices} = scope;
    if (isCallable(type)) return undefined;
    return `${scope.receiver(arrayOf(type.inner, BORROWED))}.${choices.pick(['find', 'find', 'findLast'])}(${callback(scope, [type.inner], BOOLEAN)})`;
  },
});
