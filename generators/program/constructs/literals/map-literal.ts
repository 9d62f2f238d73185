import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const mapLiteral = expression({
  name: 'map-literal',
  weight: 3,
  core: true,
  leaf: true,
  gives: ['map'],
  build(scope, type) {
    const {choices} = scope;
    const entries = choices.some(0, 2, () => `[${scope.values([STRING, type.item])}]`);
    return entries.length === 0 ? 'new Map()' : `new Map([${entries.join(', ')}])`;
  },
});
