import {mutation} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const collectionRemove = mutation({
  name: 'collection-remove',
  weight: 2,
  core: true,
  build(scope, target) {
    const {choices} = scope;
    const {code, type} = target;
    if (type.kind !== 'set' && type.kind !== 'map') return undefined;
    if (choices.chance(0.25)) return `${code}.clear()`;
    return `${code}.delete(${scope.value(type.kind === 'map' ? STRING : type.item)})`;
  },
});
