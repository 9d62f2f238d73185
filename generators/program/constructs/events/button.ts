import {expression} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {HANDLER} from '../../builder/types.js';

export const button = expression({
  name: 'button',
  weight: 3,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return `<button onClick={${scope.value(HANDLER)}}>{${scope.value(textType(choices))}}</button>`;
  },
});
