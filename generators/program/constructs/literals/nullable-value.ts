import {expression} from '../../builder/construct.js';

export const nullableValue = expression({
  name: 'nullable-value',
  weight: 3,
  core: true,
  leaf: true,
  gives: ['nullable'],
  build(scope, type) {
    const {choices} = scope;
    return choices.chance(0.2) ? choices.pick(['null', 'undefined']) : scope.value(type.inner);
  },
});
