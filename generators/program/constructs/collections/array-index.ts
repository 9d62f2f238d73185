import {expression} from '../../builder/construct.js';
import {arrayOf, BORROWED, isCallable, NUMBER} from '../../builder/types.js';

export const arrayIndex = expression({
  name: 'array-index',
  weight: 3,
  gives: ['nullable'],
  build(scope, type) {
    const {choices} = scope;
    if (isCallable(type)) return undefined;
    const list = scope.receiver(arrayOf(type.inner, BORROWED));
    const index = choices.chance(0.5) ? choices.pick(['0', '1']) : scope.value(NUMBER);
    return choices.pick([`${list}[${index}]`, `${list}.at(${index})`, `${list}.at(-1)`]);
  },
});
