import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const ENTITIES = ['&#32;', '&#10;', '&#9;', '\n&nbsp;\n', '\n&#32;a\n'];

export const jsxWhitespaceEntity = expression({
  name: 'jsx-whitespace-entity',
  weight: 0.3,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return `<i>${choices.pick(ENTITIES)}{${scope.value(STRING)}}${choices.pick(ENTITIES)}</i>`;
  },
});
