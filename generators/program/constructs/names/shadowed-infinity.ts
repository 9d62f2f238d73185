import {expression} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

/** A folded `1 / 0` may be printed as the name. */
export const shadowedInfinity = expression({
  name: 'shadowed-infinity',
  weight: 0.15,
  gives: ['boolean'],
  build(scope) {
    const {program} = scope;
    program.helper('Infinity', 'function Infinity() {}');
    return `${scope.operand(NUMBER)} < 1 / 0`;
  },
});
