import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {nullable} from '../../builder/types.js';

export const looseEquality = expression({
  name: 'loose-equality',
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    return `${scope.operand(nullable(primitiveType(choices)))} ${choices.pick(['==', '!='])} ${scope.operand(primitiveType(choices))}`;
  },
});
