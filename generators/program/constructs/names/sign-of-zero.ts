import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const signOfZero = expression({
  name: 'sign-of-zero',
  weight: 0.15,
  gives: ['boolean'],
  build(scope) {
    const {program} = scope;
    const test = program.helper('isMinusZero', 'const isMinusZero = value => Object.is(value, -0);');
    return `${test}(${scope.value(NUMBER)})`;
  },
});
