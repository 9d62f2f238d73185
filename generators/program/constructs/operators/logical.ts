import {expression} from '../../builder/construct.js';

export const logical = expression({
  name: 'logical',
  weight: 2,
  branches: true,
  gives: ['boolean', 'number', 'string'],
  build(scope, type) {
    const {choices} = scope;
    return `${scope.operand(type)} ${choices.pick(['&&', '||'])} ${scope.operand(type)}`;
  },
});
