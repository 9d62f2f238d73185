import {expression} from '../../builder/construct.js';
import {NODE} from '../../builder/types.js';

export const childrenAttribute = expression({
  name: 'children-attribute',
  weight: 0.4,
  gives: ['node'],
  build(scope) {
    return `<span children={${scope.value(NODE)}} />`;
  },
});
