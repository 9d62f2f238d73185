import {mutation} from '../../builder/construct.js';

/** Only the first index: a later one could leave holes. */
export const indexWrite = mutation({
  name: 'index-write',
  build(scope, target) {
    return target.type.kind === 'array' ? `${target.code}[0] = ${scope.value(target.type.item)}` : undefined;
  },
});
