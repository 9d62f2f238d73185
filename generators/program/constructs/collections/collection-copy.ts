import {expression} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const collectionCopy = expression({
  name: 'collection-copy',
  weight: 2,
  gives: ['set', 'map'],
  build(scope, type) {
    return `new ${type.kind === 'set' ? 'Set' : 'Map'}(${scope.value(borrowed(type))})`;
  },
});
