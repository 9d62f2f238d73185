import {expression} from '../../builder/construct.js';
import {primitiveType} from '../../builder/draw-type.js';
import {nullable, STRING} from '../../builder/types.js';

const TEXTS = ['', '', '-', ' ', 'x:'];

export const templateLiteral = expression({
  name: 'template-literal',
  weight: 2,
  gives: ['string'],
  build(scope) {
    const {choices} = scope;
    const parts = choices.some(
      0,
      3,
      () => `\${${scope.value(choices.chance(0.2) ? nullable(STRING) : primitiveType(choices))}}${choices.pick(TEXTS)}`,
    );
    return `\`${choices.pick(TEXTS)}${parts.join('')}\``;
  },
});
