import {fieldList} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';

export const objectLiteral = expression({
  name: 'object-literal',
  weight: 3,
  core: true,
  leaf: true,
  gives: ['object'],
  build(scope, type) {
    return fieldList(type, field => scope.value(field));
  },
});
