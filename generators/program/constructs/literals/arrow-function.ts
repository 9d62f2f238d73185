import {expression} from '../../builder/construct.js';
import {closureScope, lambda} from '../../builder/functions.js';
import {ownerOf} from '../../builder/relations.js';

export const arrowFunction = expression({
  name: 'arrow-function',
  weight: 4,
  core: true,
  leaf: true,
  gives: ['function'],
  build(scope, type) {
    return lambda(closureScope(scope, ownerOf(type)), type.params, type.returns);
  },
});
