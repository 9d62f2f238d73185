import {mutation} from '../../builder/construct.js';

export const arrayInsert = mutation({
  name: 'array-insert',
  build(scope, target) {
    const {choices} = scope;
    if (target.type.kind !== 'array') return undefined;
    const item = scope.value(target.type.item);
    return `${target.code}.${choices.pick([`unshift(${item})`, `splice(1, 0, ${item})`, `splice(0, 1, ${item})`, `fill(${item}, 1)`])}`;
  },
});
