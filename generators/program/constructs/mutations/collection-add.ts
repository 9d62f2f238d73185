import {mutation} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

export const collectionAdd = mutation({
  name: 'collection-add',
  weight: 4,
  core: true,
  build(scope, target) {
    const {code, type} = target;
    if (type.kind === 'set') return `${code}.add(${scope.value(type.item)})`;
    return type.kind === 'map' ? `${code}.set(${scope.values([STRING, type.item])})` : undefined;
  },
});
