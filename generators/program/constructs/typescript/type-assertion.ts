import {printType} from '../../builder/annotations.js';
import {expression} from '../../builder/construct.js';

export const typeAssertion = expression({
  name: 'type-assertion',
  weight: 2,
  typescript: true,
  build(scope, type) {
    const {choices} = scope;
    return `${scope.operand(type)} ${choices.pick(['as', 'as', 'as unknown as'])} ${printType(type)}`;
  },
});
