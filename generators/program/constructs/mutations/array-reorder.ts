import {mutation} from '../../builder/construct.js';
import {isPrimitive} from '../../builder/types.js';

export const arrayReorder = mutation({
  name: 'array-reorder',
  weight: 0.7,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'array') return undefined;
    return `${target.code}.${isPrimitive(target.type.item) && choices.chance(0.5) ? 'sort' : 'reverse'}()`;
  },
});
