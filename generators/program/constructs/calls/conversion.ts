import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {nullable} from '../../builder/types.js';

const CONVERSIONS = {
  number: ['Number', 'parseInt', 'parseFloat'],
  string: ['String'],
  boolean: ['Boolean', 'isNaN', 'isFinite'],
};

export const conversion = expression({
  name: 'conversion',
  gives: ['number', 'string', 'boolean'],
  build(scope, type) {
    const {choices} = scope;
    return `${choices.pick(CONVERSIONS[type.kind])}(${scope.value(nullable(primitiveType(choices)))})`;
  },
});
