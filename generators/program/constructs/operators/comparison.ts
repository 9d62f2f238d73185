import {expression} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';

export const comparison = expression({
  name: 'comparison',
  weight: 2,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    const compared = textType(choices);
    return `${scope.operand(compared)} ${choices.pick(['<', '<=', '>', '>=', '===', '!=='])} ${scope.operand(compared)}`;
  },
});
