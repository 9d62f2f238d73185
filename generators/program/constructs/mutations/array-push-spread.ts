import {mutation} from '../../builder/construct.js';
import {borrowed} from '../../builder/types.js';

export const arrayPushSpread = mutation({
  name: 'array-push-spread',
  weight: 0.5,
  build(scope, target) {
    if (target.type.kind !== 'array') return undefined;
    return `${target.code}.push(...${scope.receiver(borrowed(target.type))}.slice(0, 2))`;
  },
});
