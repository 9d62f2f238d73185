import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const computedMethodKey = expression({
  name: 'computed-method-key',
  weight: 0.2,
  gives: ['unknown'],
  build(scope) {
    const {choices} = scope;
    const key = scope.placeOf(['string'])?.code ?? constantOf(choices, STRING);
    return `Object.keys({[${key}]() {}})`;
  },
});
