import {expression} from '../../builder/construct.js';
import {arrayOf, BORROWED} from '../../builder/types.js';

export const setLiteral = expression({
  name: 'set-literal',
  weight: 3,
  core: true,
  leaf: true,
  gives: ['set'],
  build(scope, type) {
    const {choices} = scope;
    return choices.chance(0.3) ? 'new Set()' : `new Set(${scope.value(arrayOf(type.item, BORROWED))})`;
  },
});
