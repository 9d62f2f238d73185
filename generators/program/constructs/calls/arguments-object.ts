import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const argumentsObject = expression({
  name: 'arguments-object',
  weight: 0.2,
  gives: ['number'],
  build(scope) {
    const {choices} = scope;
    return `(function () { return arguments.length; })(${scope.values(choices.some(0, 2, () => NUMBER))})`;
  },
});
