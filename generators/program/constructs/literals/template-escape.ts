import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';

const ESCAPES = ['\\n', '\\`', '\\\\', '\\${}', '\\u00e9', '$'];

export const templateEscape = expression({
  name: 'template-escape',
  weight: 0.4,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    return `\`${choices.pick(ESCAPES)} \${${scope.value(primitiveType(choices))}}${choices.pick(ESCAPES)}\``;
  },
});
