import {printType} from '../../builder/annotations.js';
import {expression} from '../../builder/construct.js';

export const satisfiesOperator = expression({
  name: 'satisfies-operator',
  typescript: true,
  build(scope, type) {
    return `${scope.operand(type)} satisfies ${printType(type)}`;
  },
});
