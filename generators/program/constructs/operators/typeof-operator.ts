import {expression} from '../../builder/construct.js';
import {dataType} from '../../builder/draw-type.js';
import {nullable} from '../../builder/types.js';

export const typeofOperator = expression({
  name: 'typeof-operator',
  weight: 0.5,
  gives: ['string'],
  build(scope) {
    const {program} = scope;
    return `typeof ${scope.operand(nullable(dataType(program)))}`;
  },
});
