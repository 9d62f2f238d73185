import {mutation} from '../../builder/construct.js';

export const arrayRemove = mutation({
  name: 'array-remove',
  weight: 1.5,
  core: true,
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'array') return undefined;
    return `${target.code}.${choices.pick(['pop()', 'pop()', 'shift()', 'splice(1, 1)', 'length = 0'])}`;
  },
});
